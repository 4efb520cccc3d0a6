"""rhs new"""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from rhs.console.changing import Writing
from rhs.console.making import make_and_tell
from rhs.console.options import DecimalOption, in_panel
from rhs.console.progress import say
from rhs.models import MODELS

if TYPE_CHECKING:
    from rhs.new_scenario.draft import NewProgramme

DEFAULT_ORIGIN = "stockholm"
WHERE, WHAT, COST, OTHER = (
    "Where and how long",
    "What changes",
    "What it costs",
    "Other data or method",
)
TARGETED = " or ".join(model.name for model in MODELS.values() if model.has_targets)


@dataclass(frozen=True)
class Scope:
    area: Annotated[
        list[str] | None,
        in_panel(
            WHERE,
            "NAME",
            'A county, such as Norrbotten, "Region Skåne", VGR or 25, or another area of the '
            "population. May be repeated. Sverige is all.",
        ),
    ] = None
    horizon: Annotated[
        str | None,
        in_panel(
            WHERE,
            "YEARS",
            "How many years to count, such as 10, or the last year, such as 2040, or lifetime in a "
            "model that follows people.",
            "--horizon",
            "--last-year",
        ),
    ] = None


@dataclass(frozen=True)
class Targets:
    reduce: Annotated[
        list[str] | None,
        in_panel(
            WHAT,
            "FACTOR=SIZE",
            "A reduction in prevalence, which replaces the risk factor's targets: smoking=2pp is two "
            "percentage points lower, and obesity=10% a tenth lower. May be repeated.",
        ),
    ] = None
    only: Annotated[
        bool,
        in_panel(
            WHAT, "", "Drop the targets and programmes that --reduce does not name.", "--only"
        ),
    ] = False
    by_year: Annotated[
        int | None,
        in_panel(
            WHAT,
            "YEAR",
            "When --reduce is reached, such as 5 or 2030. By default in the last year, or for a "
            "model that follows people for decades, in that of the copied targets.",
            min=1,
        ),
    ] = None


@dataclass(frozen=True)
class Spending:
    programme_cost: Annotated[
        str | None,
        in_panel(
            COST,
            "SUM",
            "A programme's cost in each year, in the results' prices: 5000000, "
            '"2,5 mkr" or "500 tkr". It replaces the copied programmes.',
        ),
    ] = None
    programme_years: Annotated[
        str | None,
        in_panel(
            COST,
            "YEARS",
            "How long it is paid: 5 is years 1 to 5. Or a span, such as 3-7 or 2027-2031. The "
            "reduction starts with it.",
        ),
    ] = None
    programme_payer: Annotated[
        str | None,
        in_panel(
            COST,
            "PAYER",
            "Who pays: region (the default), kommun, sickness_insurance or other.",
            "--programme-payer",
            "--payer",
        ),
    ] = None

    def programme(self) -> "NewProgramme | None":
        from rhs.new_scenario.draft import NewProgramme

        cost, years, payer = self.programme_cost, self.programme_years, self.programme_payer
        if cost is None and years is None and payer is None:
            return None
        if cost is None or years is None:
            raise typer.BadParameter(
                'A programme needs its yearly cost and its years, as in --programme-cost "5 mkr" '
                "--programme-years 5."
            )
        return NewProgramme(cost, years, payer)


@dataclass(frozen=True)
class Basis:
    population_id: Annotated[str | None, in_panel(OTHER, "NAME", "Use another population.")] = None
    base_year: Annotated[
        int | None,
        in_panel(
            OTHER,
            "YEAR",
            "The calendar year at whose end the population was counted. Year 1 is the next.",
            min=1900,
            max=2200,
        ),
    ] = None
    parameter_set: Annotated[str | None, in_panel(OTHER, "NAME", "Use another parameter set.")] = (
        None
    )
    model: Annotated[
        str | None, in_panel(OTHER, "NAME", f"Ask another model the same question: {TARGETED}.")
    ] = None
    borrow_prevalence: Annotated[
        bool,
        in_panel(
            OTHER,
            "",
            "Where the population has no prevalence, use the copied scenario's as a stand-in.",
            "--borrow-prevalence",
        ),
    ] = False


def new(
    *,
    name: Annotated[str, typer.Argument(help="Name of the new scenario.")],
    origin: Annotated[
        str | None,
        typer.Option(
            "--from",
            metavar="SCENARIO",
            help=f"The scenario to copy: sweden is Sweden today. By default {DEFAULT_ORIGIN}, the "
            "published report for 2012.",
        ),
    ] = None,
    description: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The title of its report.")
    ] = None,
    scope: Scope,
    targets: Targets,
    spending: Spending,
    basis: Basis,
    writing: Writing,
    decimal: DecimalOption = None,
) -> None:
    """Start a scenario as a copy of another.

    What you do not name stays as it is there. For two points less smoking in one county:

    rhs new smokefree --from sweden --area Norrbotten --reduce smoking=2pp --only

    For a budget case, add: --programme-cost "5 mkr" --programme-years 5

    For a programme with a known number of participants, use rhs plan instead.
    """
    from rhs.new_scenario.copying import new_scenario
    from rhs.new_scenario.draft import NewScenario

    if targets.only and not targets.reduce:
        raise typer.BadParameter(
            "It needs --reduce, as in --reduce obesity=2pp.", param_hint="--only"
        )
    asked = NewScenario(
        name,
        DEFAULT_ORIGIN if origin is None else origin,
        population_id=basis.population_id,
        parameter_set=basis.parameter_set,
        reductions=targets.reduce or (),
        by_year=targets.by_year,
        borrow_prevalence=basis.borrow_prevalence,
        only=targets.only,
        areas=scope.area or (),
        horizon=scope.horizon,
        programme=spending.programme(),
        model=basis.model,
        description=description,
        base_year=basis.base_year,
    )
    if origin is None:
        say(
            f"Copying {DEFAULT_ORIGIN}, the replica of the published report for 2012. For a county "
            "today, give --from sweden --area COUNTY."
        )
    make_and_tell(partial(new_scenario, asked, MODELS), writing, decimal)
