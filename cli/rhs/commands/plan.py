"""rhs plan"""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

import typer

from rhs.console.changing import Writing
from rhs.console.making import make_and_tell
from rhs.console.options import DecimalOption, in_panel
from rhs.models import MODELS
from rhs.planning.asked import DEFAULT_ORIGIN, NewPlan

WHAT, WHERE, OTHER = "What to buy", "Where and when", "Other data"


@dataclass(frozen=True)
class Buying:
    programmes: Annotated[
        list[str] | None,
        in_panel(
            WHAT,
            "NAME=PEOPLE",
            "A programme and its participants each year, such as cytisine=1500. The name alone only "
            "ranks it. May be repeated. With none, the whole catalogue is ranked.",
            "--programme",
        ),
    ] = None
    costs: Annotated[
        list[str] | None,
        in_panel(
            WHAT,
            "NAME=SUM",
            "Your own cost of one participant, in the results' prices, such as cytisine=1800. May "
            "be repeated.",
            "--cost",
        ),
    ] = None
    success_rates: Annotated[
        list[str] | None,
        in_panel(
            WHAT,
            "NAME=SHARE",
            "Your own extra share who succeed, such as cytisine=6%. It has no interval, and is "
            "marked as assumed. May be repeated.",
            "--success-rate",
        ),
    ] = None
    budget: Annotated[
        str | None,
        in_panel(
            WHAT,
            "SUM",
            'The most to spend in a year, such as "15 mkr". The participants are then the most that '
            "can be reached, and the run chooses the mix. The word none drops a copied budget.",
        ),
    ] = None
    threshold: Annotated[
        str | None, in_panel(WHAT, "SUM", "What a QALY is worth. By default SEK 500,000.")
    ] = None
    rank_all: Annotated[
        bool, in_panel(WHAT, "", "Rank the rest of the catalogue too.", "--rank-all")
    ] = False


@dataclass(frozen=True)
class Scope:
    areas: Annotated[
        list[str] | None,
        in_panel(
            WHERE,
            "NAME",
            "A county, such as Norrbotten, or another area of the population. May be repeated. The "
            "participants are those of all the areas together.",
            "--area",
        ),
    ] = None
    start: Annotated[
        int | None,
        in_panel(WHERE, "YEAR", "The first year in which people take part, such as 2027."),
    ] = None
    years: Annotated[
        int | None, in_panel(WHERE, "YEARS", "For how many years people take part. By default 1.")
    ] = None
    horizon: Annotated[
        str | None,
        in_panel(WHERE, "YEARS", "How many years to follow each participant. By default lifetime."),
    ] = None


@dataclass(frozen=True)
class Basis:
    origin: Annotated[
        str,
        in_panel(
            OTHER,
            "SCENARIO",
            "A plan to copy, or a scenario of the projection model whose people and parameters to use.",
            "--from",
        ),
    ] = DEFAULT_ORIGIN
    population_id: Annotated[str | None, in_panel(OTHER, "NAME", "Use another population.")] = None
    base_year: Annotated[
        int | None,
        in_panel(OTHER, "YEAR", "The year at whose end that was counted.", min=1900, max=2200),
    ] = None
    parameter_set: Annotated[
        str | None, in_panel(OTHER, "NAME", "Use another of the projection model's parameter sets.")
    ] = None


def plan(
    *,
    name: Annotated[str, typer.Argument(help="Name of the new plan.")],
    description: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The title of its report.")
    ] = None,
    buying: Buying,
    scope: Scope,
    basis: Basis,
    writing: Writing,
    decimal: DecimalOption = None,
) -> None:
    """Plan which programmes to buy, and for how many people.

    The command rhs programmes lists what there is. For one county over five years:

    rhs plan north --area Norrbotten --start 2027 --years 5 --programme cytisine=1500

    To let it choose among several, add: --budget "15 mkr"
    """
    from rhs.planning.plan import new_plan

    options = vars(buying) | vars(scope) | vars(basis)
    given = {option: value for option, value in options.items() if value is not None}
    asked = NewPlan(name=name, description=description, **given)
    make_and_tell(partial(new_plan, asked, MODELS), writing, decimal)
