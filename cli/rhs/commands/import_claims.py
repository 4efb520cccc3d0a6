"""rhs import claims, and rhs import costs, which takes their estimates on to the impact model."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rhs.commands import import_options as io
from rhs.commands.options import DecimalOption, DryRunOption, WorkspaceOption
from rhs.commands.progress import say
from rhs.workspace import Workspace

Column = Annotated[str | None, typer.Option(help="If it has no usual name.")]


class Negative(StrEnum):
    refuse = "refuse"
    zero = "zero"
    drop = "drop"


class Time(StrEnum):
    first_year = "first_year"
    later = "later"
    any = "any"


def claims(
    file: Annotated[
        Path, typer.Argument(help="CSV or Parquet, one row per person.", show_default=False)
    ],
    scenario: io.Scenario,
    disease: Annotated[
        list[str],
        typer.Option(help="NAME, NAME=COLUMN or NAME=COLUMN:YEARS_COLUMN. May be repeated."),
    ],
    price_year: Annotated[int, typer.Option(help="The year whose prices the costs are in.")],
    currency: str = "SEK",
    age_column: Column = None,
    sex_column: Column = None,
    cost_column: Column = None,
    death_column: Column = None,
    male_code: Annotated[str | None, typer.Option(help="If sex is a code.")] = None,
    female_code: Annotated[str | None, typer.Option(help="If sex is a code.")] = None,
    negative_costs: Negative = Negative.refuse,
    minimum_cell_size: Annotated[int, typer.Option(min=3, help="Smaller cells are withheld.")] = 10,
    decimal: DecimalOption = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Set a cost-of-illness scenario up on a person-level file, which stays where it is."""
    from rhs.editing.session import open_session
    from rhs.importers.claims import Claims, import_claims

    given = locals() | {"decimal_mark": decimal, "currency": currency.upper()}
    with open_session(Workspace.at(workspace), dry_run, say) as session:
        columns = session.inputs["illness_cost_inputs"].table.columns
        settings = {c.name: given.get(c.name) for c in columns if c.name != "file"}
        edits = import_claims(
            session.inputs, Claims(file, scenario, disease, settings), session.workspace
        )
        for edit in edits[1:]:
            for row in edit.rows.drop(columns="scenario_id").to_dict("records"):
                print(
                    ", ".join(
                        f"{key}: {value}"
                        for key, value in row.items()
                        if isinstance(value, str | int)
                    )
                )
        session.commit(edits, only_for=edits[0].rows["scenario_id"].iloc[0])


def costs(
    scenario: Annotated[str, typer.Argument(help="A built cost-of-illness scenario.")],
    parameter_set: Annotated[str, typer.Option(help="A set of your own, new or not.")],
    based_on: Annotated[
        str | None, typer.Option(help="For a new set. By default rhs_2012.")
    ] = None,
    country: Annotated[str | None, typer.Option(help="Take the costs transferred to it.")] = None,
    with_comorbidity: Annotated[
        bool,
        typer.Option("--with-comorbidity", help="Take the cost in people with another disease."),
    ] = False,
    time: Annotated[
        Time | None, typer.Option(help="By default the first year, where it is known.")
    ] = None,
    exchange_rate: Annotated[
        float | None, typer.Option(min=0, help="Into the set's currency.")
    ] = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Turn estimated or transferred costs into a parameter set for the impact model."""
    from rhs.editing.session import open_session
    from rhs.importers.costs import Costs, import_costs
    from rhs.report.scenario import current_scenarios
    from rhs.warehouse.results import open_results

    folder = Workspace.at(workspace)
    asked = Costs(
        parameter_set, based_on, country, with_comorbidity, time and time.value, exchange_rate
    )
    with open_session(folder, dry_run, say) as session, open_results(folder) as results:
        (built,) = current_scenarios(folder, results, [scenario], lambda said_already: None)
        session.commit(*import_costs(session.inputs, results, built, asked, say))
