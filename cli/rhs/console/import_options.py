"""Options that the import commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

Sex = Literal["male", "female"]
SexCodes = Literal["scb", "fohm"]
Level = Literal["nation", "county", "municipality"]
ShareUnit = Literal["percent", "fraction"]


def _flag(name: str, text: str) -> object:
    return typer.Option(name, help=text, rich_help_panel="Assumptions")


File = Annotated[
    Path, typer.Argument(help="Text, a workbook, PC-Axis or JSON.", show_default=False)
]
Year = Annotated[
    str | None,
    typer.Option(help="The period to take, such as 2020 or 2026M01. By default the latest."),
]
Where = Annotated[
    list[str] | None,
    typer.Option(
        metavar="COLUMN=LABEL",
        help="Take only the rows with this label in this column. May be repeated.",
    ),
]
OneSex = Annotated[Sex | None, typer.Option(help="The file is for this sex, or use only this one.")]
Codes = Annotated[
    SexCodes | None, typer.Option(help="What bare sex codes mean: 1 is men (scb) or women (fohm).")
]
AgeGroups = Annotated[
    str | None,
    typer.Option(help="The groups to import into, if age_groups.csv has overlapping ones."),
]
Sheet = Annotated[str | None, typer.Option(help="The workbook's sheet.")]
Citation = Annotated[
    str | None, typer.Option("--source", help="How to cite the file. By default its title.")
]
Force = Annotated[
    bool,
    _flag(
        "--force", "Take figures that disagree with each other, or with what the workspace knows."
    ),
]
SplitBands = Annotated[
    bool,
    _flag("--split-bands", "Cut bands at an age limit in the proportions of age_structure.csv."),
]
FillAges = Annotated[bool, _flag("--fill-ages", "Let the nearest band stand in for missing ages.")]
ScaleAges = Annotated[
    bool,
    _flag(
        "--scale-ages",
        "For figures with no ages: scale the population's present age profile to meet each.",
    ),
]
AgeProfile = Annotated[
    str | None,
    typer.Option(
        metavar="POPULATION",
        help="As --scale-ages, with this population's age profile.",
        rich_help_panel="Assumptions",
    ),
]
Complement = Annotated[
    bool, _flag("--complement", "The file gives those without the risk factor, such as the active.")
]
AssumeSexes = Annotated[bool, _flag("--assume-sexes", "Accept figures that are not given by sex.")]
AllAreas = Annotated[bool, _flag("--all-areas", "Let the file's one area stand for every area.")]
Scenario = Annotated[
    str,
    typer.Option(
        "--scenario", "--scenario-id", help="The scenario, new or not.", show_default=False
    ),
]
