"""rhs new"""

from typing import Annotated

import typer

from rhs.console.changing import Writing
from rhs.console.progress import say
from rhs.models import MODELS


def new(
    *,
    name: Annotated[str, typer.Argument(help="Name of the new scenario.")],
    origin: Annotated[str, typer.Option("--from", help="The scenario to copy.")] = "stockholm",
    population_id: Annotated[str | None, typer.Option(help="Use another population.")] = None,
    parameter_set: Annotated[str | None, typer.Option(help="Use another parameter set.")] = None,
    reduce: Annotated[
        list[str] | None,
        typer.Option(help="Replace a risk factor's targets: smoking=2pp, or obesity=10%."),
    ] = None,
    only: Annotated[
        bool,
        typer.Option("--only", help="Drop the targets and programmes that --reduce does not name."),
    ] = False,
    by_year: Annotated[
        int | None,
        typer.Option(
            min=1,
            max=100,
            help="When --reduce is reached. By default in the last year, or for a model that follows "
            "people for decades, in that of the copied targets.",
        ),
    ] = None,
    borrow_prevalence: Annotated[
        bool,
        typer.Option(
            "--borrow-prevalence",
            help="Where the population has no prevalence, use the copied scenario's as a stand-in.",
        ),
    ] = False,
    writing: Writing,
) -> None:
    """Start a scenario as a copy of another."""
    from rhs.editing.new_scenario import new_scenario
    from rhs.editing.scenario_copy import NewScenario

    if only and not reduce:
        raise typer.BadParameter(
            "It needs --reduce, as in --reduce obesity=2pp.", param_hint="--only"
        )
    asked = NewScenario(
        name, origin, population_id, parameter_set, reduce or (), by_year, borrow_prevalence, only
    )
    with writing.session() as session:
        session.commit(new_scenario(session.inputs, asked, MODELS, say), only_for=name.strip())
