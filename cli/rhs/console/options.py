"""Options that several commands share."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

Decimal = Literal["comma", "point"]
Format = Literal["table", "csv", "json"]
WorkspaceOption = Annotated[
    Path | None,
    typer.Option(
        "--workspace", "-w", metavar="DIR", help="The workspace. By default the current folder."
    ),
]
SparkOption = Annotated[
    str | None,
    typer.Option(
        metavar="DIR",
        help="Read what Spark built, and not rhs.duckdb: spark-warehouse, its marts.db, or a copy.",
    ),
]
DecimalOption = Annotated[
    Decimal | None,
    typer.Option(help="The decimal mark, for a file in which a number like 1,234 is ambiguous."),
]
FormatOption = Annotated[Format, typer.Option("--format", help="How to print the result.")]
ScenarioArgument = Annotated[str, typer.Argument(help="A built scenario.", show_default=False)]
DryRunOption = Annotated[bool, typer.Option("--dry-run", help="Show the changes, and write none.")]
ByOption = Annotated[
    list[str] | None,
    typer.Option(
        help="What to show: disease, area, payer, year and more, by model. An unknown name lists them."
    ),
]
YearOption = Annotated[
    int | None, typer.Option(help="The year to sum the results up to, such as 10 or 2035.")
]


def in_panel(panel: str, metavar: str, text: str, *names: str, **limits: Any) -> Any:
    return typer.Option(*names, metavar=metavar, help=text, rich_help_panel=panel, **limits)


def view_names(by: list[str] | None) -> list[str]:
    return [name.strip().lower().replace("-", "_") for part in by or [] for name in part.split(",")]
