"""rhs.plan, rhs.programmes and rhs.add_programme"""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING

from rhs.api.arguments import Decimal, check_decimal, listed, whole_number
from rhs.api.making import made
from rhs.errors import RhsError
from rhs.new_scenario.result import NewResult
from rhs.planning.asked import NewPlan, OwnProgramme

if TYPE_CHECKING:
    import pandas as pd


def plan(
    name: str,
    *,
    programmes: Mapping[str, int | None] | None = None,
    costs: Mapping[str, float | str] | None = None,
    success_rates: Mapping[str, float | str] | None = None,
    budget: float | str | None = None,
    threshold: float | str | None = None,
    rank_all: bool = False,
    area: str | Sequence[str] = (),
    start: int | None = None,
    years: int | None = None,
    horizon: int | str | None = None,
    description: str | None = None,
    origin: str = "sweden_programmes",
    population_id: str | None = None,
    base_year: int | None = None,
    parameter_set: str | None = None,
    dry_run: bool = False,
    workspace: Path | str | None = None,
    decimal: Decimal | None = None,
) -> NewResult:
    """Make a plan, as `rhs plan` does. `rhs.run` then builds it, and returns its league table.

    Args:
        name: The name of the new plan.
        programmes: Each programme's participants a year, as in `{"cytisine": 1500}`. One with
            `None` is only ranked. With no programmes, the whole catalogue is.
        costs: Your own cost of one participant, by programme, in the results' prices.
        success_rates: Your own extra share who succeed, by programme: `0.06` or `"6%"`.
        budget: The most to spend in a year: `15e6` or `"15 mkr"`. The participants are then the
            most that can be reached.
        threshold: What a QALY is worth. By default SEK 500,000.
        rank_all: Rank the rest of the catalogue too.
        area: A county or another area of the population, or a list of them.
        start: The first year in which people take part, such as `2027`.
        years: For how many years people take part. By default 1.
        horizon: How many years to follow each participant. By default a lifetime.
        description: The title of its report.
        origin: A plan to copy, or a scenario of the projection model whose people and parameters
            to use, as `--from`.
        population_id: Another population to use.
        base_year: The calendar year at whose end the population was counted.
        parameter_set: Another parameter set to use.
        dry_run: Check and return the plan, and write nothing.
        workspace: The workspace's folder. By default the current one.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.

    Raises:
        RhsError: The name is taken, or the plan could not run. Nothing is then written.
    """
    from rhs.models import MODELS
    from rhs.planning.plan import new_plan

    asked = NewPlan(
        name=name,
        origin=origin,
        description=description,
        areas=listed(area),
        start=whole_number("start", start),
        years=whole_number("years", years),
        horizon=None if horizon is None else str(horizon),
        programmes=_pairs("programmes", programmes),
        costs=_pairs("costs", costs),
        success_rates=_pairs("success_rates", success_rates, _share),
        rank_all=rank_all,
        budget=_typed(budget),
        threshold=_typed(threshold),
        population_id=population_id,
        base_year=whole_number("base_year", base_year),
        parameter_set=parameter_set,
    )
    return made(partial(new_plan, asked, MODELS), workspace, dry_run, decimal)


def programmes(
    *, workspace: Path | str | None = None, decimal: Decimal | None = None
) -> "pd.DataFrame":
    """The catalogue, as `rhs programmes` lists it: a row for each programme, with its citation.

    Args:
        workspace: The workspace's folder. By default the current one.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.

    Raises:
        RhsError: The catalogue has faults.
    """
    import pandas as pd

    from rhs.planning.catalogue import read_catalogue
    from rhs.storage.workspace import Workspace

    check_decimal(decimal)
    table = read_catalogue(Workspace.at(workspace), decimal)
    return pd.DataFrame(list(table.rows), columns=list(table.columns))


def add_programme(
    name: str,
    *,
    risk_factor: str,
    persistence: str | Mapping[int, float],
    success_rate: float | str | None = None,
    amount: float | None = None,
    limits: tuple[float, float] | None = None,
    ages: tuple[int, int] | None = None,
    starting_level: float | None = None,
    utility_gain: float | None = None,
    alternatives: str | None = None,
    cost: float | str | None = None,
    price_year: int | None = None,
    payer: str | None = None,
    label: str | None = None,
    label_sv: str | None = None,
    comparator: str | None = None,
    source: str | None = None,
    replace: bool = False,
    dry_run: bool = False,
    workspace: Path | str | None = None,
    decimal: Decimal | None = None,
) -> NewResult:
    """Add a programme of your own to the catalogue, as `rhs programmes add` does.

    Args:
        name: The name of the new programme, for `rhs.plan`.
        risk_factor: What it is for, such as `"smoking"`.
        persistence: A curve such as `"lasting"` or `"relapse"`, or the fraction that is left in
            some years: `{5: 0}` fades to nothing in year 5.
        success_rate: The extra share who are free of the risk factor after a year: `0.12` or `"12%"`.
        amount: Or the mean fall in the participants' level, such as 1.5 units of BMI.
        limits: The two ends of the effect's 95% interval.
        ages: The youngest and the oldest participants' age. By default `(18, 84)`.
        starting_level: The level that an amount is taken from.
        utility_gain: Quality of life that comes directly from the change.
        alternatives: A group of which people take only one.
        cost: The whole cost of one participant.
        price_year: The year of its prices. By default the price index's last.
        payer: `"region"` (the default), `"kommun"`, `"sickness_insurance"` or `"other"`.
        label: Its name in a report.
        label_sv: The same in Swedish.
        comparator: What the effect is measured against.
        source: Where the figures come from. With none, they are an assumption.
        replace: Replace a programme of that name.
        dry_run: Check and return the programme, and write nothing.
        workspace: The workspace's folder. By default the current one.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.

    Raises:
        RhsError: The name is taken, or a value cannot be. Nothing is then written.
    """
    from rhs.planning.adding import new_programme

    if isinstance(persistence, Mapping):
        persistence = ";".join(f"{year}={_share(left)}" for year, left in persistence.items())
    asked = OwnProgramme(
        name=name,
        risk_factor=risk_factor,
        persistence=str(persistence),
        success_rate=_share(success_rate),
        amount=_typed(amount),
        limits=_ends(limits, _typed if success_rate is None else _share),
        ages=_ends(ages, _typed),
        starting_level=_typed(starting_level),
        utility_gain=_typed(utility_gain),
        alternatives=alternatives,
        cost=_typed(cost),
        price_year=whole_number("price_year", price_year),
        payer=payer,
        label=label,
        label_sv=label_sv,
        comparator=comparator,
        source=source,
        replace=replace,
    )
    return made(partial(new_programme, asked), workspace, dry_run, decimal)


def _typed(value: object) -> str | None:
    """A number as nobody could misread it. Three decimals could be a group of thousands."""
    if isinstance(value, Real) and not isinstance(value, bool):
        return f"{float(value):.12f}".removesuffix(".000000000000")
    return None if value is None else str(value)


def _share(value: object) -> str | None:
    """A program's 1 is everybody."""
    return "100%" if value == 1 else _typed(value)


def _ends(ends: object, write: Callable[[object], str | None]) -> str | None:
    if isinstance(ends, Sequence) and not isinstance(ends, str):
        return " to ".join(str(write(end)) for end in ends)
    return _typed(ends)


def _pairs(
    argument: str,
    values: Mapping[str, object] | None,
    write: Callable[[object], str | None] = _typed,
) -> list[str]:
    if not isinstance(values, Mapping | None):
        raise RhsError(f'{argument} takes a number for each programme, as in {{"cytisine": 1500}}.')
    return [
        name if value is None else f"{name}={write(value)}"
        for name, value in (values or {}).items()
    ]
