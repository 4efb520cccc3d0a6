"""rhs import life-table"""

from dataclasses import asdict, dataclass
from functools import partial
from typing import Annotated

import typer

from rhs.console import import_options as io
from rhs.console.changing import RegisterReading, Selection, Writing, carry_out


@dataclass(frozen=True)
class Effects:
    annual_cost: Annotated[
        float | None, typer.Option(help="A person's yearly cost of care without prevention.")
    ] = None
    relative_morbidity_cost: Annotated[
        float | None, typer.Option(help="The yearly cost with prevention, divided by that without.")
    ] = None
    hazard_ratio: Annotated[
        float | None,
        typer.Option(help="The hazard ratio of death, with prevention against without."),
    ] = None
    weibull_shape: Annotated[
        float | None, typer.Option(help="The Weibull shape parameter. By default 1.")
    ] = None


def life_table(
    *,
    file: io.File,
    scenario: io.Scenario,
    start_age: Annotated[
        int, typer.Option(min=0, max=119, help="The age at which prevention starts.")
    ],
    end_age: Annotated[
        int | None,
        typer.Option(min=1, max=120, help="The age to stop at. By default the table's last."),
    ] = None,
    origin: Annotated[
        str | None, typer.Option("--from", help="Take the next four from this scenario, by age.")
    ] = None,
    effects: Effects,
    price_year: Annotated[
        int | None, typer.Option(help="The price year of the annual cost, which is in SEK.")
    ] = None,
    per: Annotated[
        int | None, typer.Option(min=1, help="1000 for per mille, if not stated.")
    ] = None,
    selection: Selection,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Make a life-extension scenario's periods from a life table and a starting age."""
    from rhs.models.life_extension.life_table import Life, import_life_table

    life = Life(scenario, start_age, end_age, origin, asdict(effects), price_year, per)
    importer = partial(import_life_table, life=life)
    carry_out(importer, file, selection.choices(), reading, writing, ["life_extension"])
