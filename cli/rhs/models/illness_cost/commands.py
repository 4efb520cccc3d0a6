"""rhs import claims, and rhs import costs, which takes their estimates on to the impact model."""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Literal

import typer

from rhs.console import import_options as io
from rhs.console.changing import Writing
from rhs.console.options import DecimalOption
from rhs.console.progress import say

Column = Annotated[str | None, typer.Option(help="The column's name, if it is not a usual one.")]


Negative = Literal["refuse", "zero", "drop"]
Time = Literal["first_year", "later", "any"]


@dataclass(frozen=True)
class Settings:
    """Columns of illness_cost_inputs."""

    price_year: Annotated[int, typer.Option(help="The year whose prices the costs are in.")]
    currency: Annotated[str, typer.Option(help="The currency of the costs.")] = "SEK"
    age_column: Column = None
    sex_column: Column = None
    cost_column: Column = None
    death_column: Column = None
    male_code: Annotated[str | None, typer.Option(help="The code for men, if sex is coded.")] = None
    female_code: Annotated[
        str | None, typer.Option(help="The code for women, if sex is coded.")
    ] = None
    negative_costs: Annotated[
        Negative, typer.Option(help="What to do with a person whose cost is below zero.")
    ] = "refuse"
    minimum_cell_size: Annotated[int, typer.Option(min=3, help="Smaller cells are withheld.")] = 10


def claims(
    *,
    file: Annotated[
        Path, typer.Argument(help="CSV or Parquet, one row per person.", show_default=False)
    ],
    scenario: io.Scenario,
    disease: Annotated[
        list[str],
        typer.Option(help="NAME, NAME=COLUMN or NAME=COLUMN:YEARS_COLUMN. May be repeated."),
    ],
    settings: Settings,
    decimal: DecimalOption = None,
    writing: Writing,
) -> None:
    """Set a cost-of-illness scenario up on a person-level file, which stays where it is."""
    from rhs.models.illness_cost.claims import Claims, import_claims

    row = asdict(settings) | {"decimal_mark": decimal, "currency": settings.currency.upper()}
    with writing.session() as session:
        edits = import_claims(
            session.inputs, Claims(file, scenario, disease, row), session.workspace
        )
        for edit in edits[1:]:
            for shown in edit.rows.drop(columns="scenario_id").to_dict("records"):
                print(", ".join(f"{k}: {v}" for k, v in shown.items() if isinstance(v, str | int)))
        session.commit(edits, only_for=edits[0].rows["scenario_id"].iloc[0])


def costs(
    *,
    scenario: Annotated[str, typer.Argument(help="A built cost-of-illness scenario.")],
    parameter_set: Annotated[str, typer.Option(help="A set of your own, new or not.")],
    based_on: Annotated[
        str | None, typer.Option(help="For a new set. By default rhs_2012.")
    ] = None,
    country: Annotated[
        str | None, typer.Option(help="Take the costs as transferred to this country.")
    ] = None,
    with_comorbidity: Annotated[
        bool,
        typer.Option("--with-comorbidity", help="Take the cost in people with another disease."),
    ] = False,
    time: Annotated[
        Time | None, typer.Option(help="By default the first year, where it is known.")
    ] = None,
    exchange_rate: Annotated[
        float | None,
        typer.Option(min=0, help="The rate that converts the costs into the set's currency."),
    ] = None,
    writing: Writing,
) -> None:
    """Turn estimated or transferred costs into a parameter set for the impact model."""
    from rhs.models.illness_cost.costs import Costs, import_costs
    from rhs.warehouse.results import open_results
    from rhs.warehouse.status import current_scenarios

    asked = Costs(parameter_set, based_on, country, with_comorbidity, time, exchange_rate)
    with writing.session() as session, open_results(session.workspace) as results:
        (built,) = current_scenarios(
            session.workspace, results, [scenario], lambda said_already: None
        )
        session.commit(*import_costs(session.inputs, results, built, asked, say))
