"""rhs programmes, and rhs programmes add"""

from dataclasses import dataclass
from functools import partial
from typing import Annotated

import typer

from rhs.console.changing import Writing
from rhs.console.making import make_and_tell
from rhs.console.options import DecimalOption, FormatOption, WorkspaceOption, in_panel
from rhs.planning.asked import OwnProgramme
from rhs.storage.workspace import Workspace

EFFECT, COST, WORDS = "What it does", "What it costs", "How it is shown"


def listing(
    context: typer.Context,
    output: FormatOption = "table",
    workspace: WorkspaceOption = None,
    decimal: DecimalOption = None,
) -> None:
    """List the catalogue of programmes, each with its effect, cost, comparator and source."""
    if context.invoked_subcommand:
        if workspace or decimal:
            raise typer.BadParameter(f"Put the options after {context.invoked_subcommand}.")
        return
    from rhs.planning.catalogue import read_catalogue
    from rhs.report import catalogue
    from rhs.report.terminal import print_tables
    from rhs.wording.words import Words

    table = read_catalogue(Workspace.at(workspace), decimal)
    print_tables([catalogue.readable(table.rows, Words()) if output == "table" else table], output)


@dataclass(frozen=True, kw_only=True)
class Effect:
    risk_factor: Annotated[
        str, in_panel(EFFECT, "NAME", "What it is for: smoking, obesity, inactivity or alcohol.")
    ]
    success_rate: Annotated[
        str | None,
        in_panel(
            EFFECT,
            "SHARE",
            "The extra share of participants who are free of the risk factor after a year. If 20% "
            "succeed with it and 8% without, write 12%.",
        ),
    ] = None
    amount: Annotated[
        str | None,
        in_panel(EFFECT, "UNITS", "Or the mean fall in their level, such as 1.5 units of BMI."),
    ] = None
    persistence: Annotated[
        str,
        in_panel(
            EFFECT,
            "CURVE",
            "How long the effect lasts: lasting, relapse (as for smokers), or what is left in some "
            'years. 5=0 fades to nothing in year 5, and "2=70%,10=50%" stays at half from year 10.',
        ),
    ]
    limits: Annotated[
        str | None, in_panel(EFFECT, "LOW-HIGH", "The effect's 95% interval, such as 5%-19%.")
    ] = None
    ages: Annotated[
        str | None, in_panel(EFFECT, "SPAN", "The participants' ages. By default 18-84.")
    ] = None
    starting_level: Annotated[
        str | None,
        in_panel(
            EFFECT,
            "UNITS",
            "The level that an amount is taken from. By default the mean of all who have the risk "
            "factor.",
        ),
    ] = None
    utility_gain: Annotated[
        str | None,
        in_panel(EFFECT, "NUMBER", "Quality of life that comes directly, such as 0.02."),
    ] = None
    alternatives: Annotated[
        str | None,
        in_panel(
            EFFECT, "NAME", "A group of which people take only one, such as smoking_medicines."
        ),
    ] = None


@dataclass(frozen=True)
class Cost:
    cost: Annotated[
        str | None, in_panel(COST, "SUM", 'The whole cost of one participant, such as "3 000".')
    ] = None
    price_year: Annotated[
        int | None,
        in_panel(COST, "YEAR", "The year of its prices. By default the price index's last."),
    ] = None
    payer: Annotated[
        str | None,
        in_panel(COST, "PAYER", "region (the default), kommun, sickness_insurance or other."),
    ] = None


@dataclass(frozen=True)
class Description:
    label: Annotated[str | None, in_panel(WORDS, "TEXT", "Its name in a report.")] = None
    label_sv: Annotated[str | None, in_panel(WORDS, "TEXT", "The same in Swedish.")] = None
    comparator: Annotated[
        str | None, in_panel(WORDS, "TEXT", "What the effect is measured against.")
    ] = None
    source: Annotated[
        str | None,
        in_panel(WORDS, "TEXT", "Where the figures come from. With none, they are an assumption."),
    ] = None


def add(
    *,
    name: Annotated[str, typer.Argument(help="Name of the new programme, for rhs plan.")],
    effect: Effect,
    cost: Cost,
    description: Description,
    replace: Annotated[
        bool, typer.Option("--replace", help="Replace a programme of that name.")
    ] = False,
    writing: Writing,
    decimal: DecimalOption = None,
) -> None:
    """Add a programme of your own to the catalogue.

    With illustrative figures:

    rhs programmes add quitline --risk-factor smoking --success-rate 5% --cost 1500 --persistence relapse
    """
    from rhs.planning.adding import new_programme

    asked = OwnProgramme(
        name=name, replace=replace, **vars(effect), **vars(cost), **vars(description)
    )
    next_step = "rhs plan PLAN --programme {name}=PARTICIPANTS"
    make_and_tell(partial(new_programme, asked), writing, decimal, next_step)
