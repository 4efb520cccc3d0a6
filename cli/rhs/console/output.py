"""The options of a command that writes a file for people."""

from pathlib import Path
from typing import Annotated, Literal

import typer

Language = Literal["en", "sv"]
LanguageOption = Annotated[Language, typer.Option("--lang", help="English or Swedish.")]


def output_path(path: Path | None, scenario: str, suffixes: tuple[str, ...]) -> Path:
    path = path or Path(
        "".join(c if c.isalnum() or c in "-_" else "_" for c in scenario) + suffixes[0]
    )
    if path.suffix.lower() not in suffixes:
        raise typer.BadParameter(
            f"The name must end in {' or '.join(suffixes)}.", param_hint="--output"
        )
    return path
