"""Every generated page, by its path."""

from pathlib import Path

from rhs import project
from scripts.reference import commands, functions, marts, result_tables, seeds

FOLDER = project.ROOT / "docs" / "reference"
MARK = "<!-- Written by `make reference` from the project's source. Do not edit it here. -->"


def pages() -> dict[Path, str]:
    blocks = {
        "commands.md": commands.page(),
        "result-tables.md": result_tables.page(),
        "seeds.md": seeds.page(),
        "python.md": functions.page(),
        **marts.pages(),
    }
    return {FOLDER / name: "\n\n".join([MARK, *page]) + "\n" for name, page in blocks.items()}


def written() -> dict[Path, str]:
    """The generated pages as they stand on disk."""
    texts = {path: path.read_text(encoding="utf-8") for path in FOLDER.rglob("*.md")}
    return {path: text for path, text in texts.items() if text.startswith(MARK)}


def write() -> None:
    current = pages()
    for path in written().keys() - current.keys():
        path.unlink()
    for path, text in current.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
