"""rhs import death-rates"""

from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from rhs.console import import_options as io
from rhs.console.changing import RegisterReading, Selection, Writing, carry_out


def death_rates(
    *,
    file: io.File,
    parameter_set: Annotated[str, typer.Option(help="A set of your own, new or not.")],
    based_on: Annotated[
        str | None, typer.Option(help="For a new set. By default sweden_2024_reviewed.")
    ] = None,
    cause: Annotated[str, typer.Option(help="A disease, such as liver_cirrhosis, or all.")] = "all",
    population_id: Annotated[
        str | None, typer.Option(help="The figures are numbers of deaths in this population.")
    ] = None,
    per: Annotated[
        int | None, typer.Option(min=1, help="1000 for per mille, if not stated.")
    ] = None,
    selection: Selection,
    assume_sexes: io.AssumeSexes = False,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Import a projection's death rates, from a life table or from numbers of deaths."""
    from rhs.models.projection.deaths.death_rates import DeathRates, import_death_rates

    if per and population_id:
        raise typer.BadParameter("Give --per for rates or --population-id for deaths, not both.")
    wanted = DeathRates(parameter_set, based_on, cause, population_id, per)
    choices = replace(selection.choices(), assume_sexes=assume_sexes)
    importer = partial(import_death_rates, wanted=wanted)
    carry_out(importer, file, choices, reading, writing, ["projection"])
