"""rhs.new"""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rhs.api.arguments import Decimal, check_decimal, ignore, listed, warn, whole_number
from rhs.errors import RhsError
from rhs.new_scenario.result import NewResult

if TYPE_CHECKING:
    from rhs.new_scenario.draft import NewProgramme
    from rhs.new_scenario.making import Drafting


def new(
    name: str,
    *,
    origin: str,
    description: str | None = None,
    area: str | Sequence[str] = (),
    horizon: int | str | None = None,
    reduce: Mapping[str, str] | None = None,
    only: bool = False,
    by_year: int | None = None,
    programme_cost: float | str | None = None,
    programme_years: int | str | None = None,
    programme_payer: str | None = None,
    population_id: str | None = None,
    base_year: int | None = None,
    parameter_set: str | None = None,
    model: str | None = None,
    borrow_prevalence: bool = False,
    dry_run: bool = False,
    workspace: Path | str | None = None,
    decimal: Decimal | None = None,
) -> NewResult:
    """Make a scenario as a copy of another, as `rhs new` does. `rhs.run` then builds it.

    What you do not name stays as it is in the copied scenario. The result's `notes` say what was
    kept and what was dropped. Its warnings are also given as Python warnings.

    Args:
        name: The name of the new scenario.
        origin: The scenario to copy, as `--from`: `"sweden"` is Sweden today.
        description: The title of its report.
        area: A county or another area of the population, or a list of them.
        horizon: How many years to count, or `"lifetime"` in a model that follows people.
        reduce: The reduction in prevalence of each risk factor, which replaces its targets:
            `{"smoking": "2pp"}` is two percentage points lower, and `"10%"` a tenth lower.
        only: Drop the targets and programmes of the risk factors that `reduce` does not name.
        by_year: The year in which the reduction is reached: `5`, counted from the base year, or `2030`.
        programme_cost: A programme's cost in each year, in the results' prices: `5e6` or
            `"5 mkr"`. It replaces the copied programmes.
        programme_years: How long it is paid: `5` is years 1 to 5. Or a span, such as `"3-7"` or
            `"2027-2031"`.
        programme_payer: `"region"` (the default), `"kommun"`, `"sickness_insurance"` or `"other"`.
        population_id: Another population to use.
        base_year: The calendar year at whose end the population was counted.
        parameter_set: Another parameter set to use.
        model: Another model with targets, to ask it the same question.
        borrow_prevalence: Where the population has no prevalence, use the copied scenario's.
        dry_run: Check and return the scenario, and write nothing.
        workspace: The workspace's folder. By default the current one.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.

    Raises:
        RhsError: The name is taken, or the scenario could not run. Nothing is then written.
            A message names an argument by its option, such as `--by-year` for `by_year`.
    """
    from rhs.models import MODELS
    from rhs.new_scenario.copying import new_scenario
    from rhs.new_scenario.draft import NewScenario

    asked = NewScenario(
        name,
        origin,
        population_id=population_id,
        parameter_set=parameter_set,
        reductions=_reductions(reduce, only),
        by_year=whole_number("by_year", by_year),
        borrow_prevalence=borrow_prevalence,
        only=only,
        areas=listed(area),
        horizon=None if horizon is None else str(horizon),
        programme=_programme(programme_cost, programme_years, programme_payer),
        model=model,
        description=description,
        base_year=whole_number("base_year", base_year),
    )
    return made(partial(new_scenario, asked, MODELS), workspace, dry_run, decimal)


def made(
    draft: "Drafting", workspace: Path | str | None, dry_run: bool, decimal: Decimal | None
) -> NewResult:
    from rhs.new_scenario.making import make
    from rhs.storage.workspace import Workspace

    check_decimal(decimal)
    result = make(Workspace.at(workspace), draft, dry_run=dry_run, decimal=decimal, on_wait=ignore)
    for warning in result.warnings:
        warn(warning)
    return result


def _reductions(reduce: Mapping[str, str] | None, only: bool) -> list[str]:
    example = 'as in reduce={"smoking": "2pp"}'
    if not isinstance(reduce, Mapping | None):
        raise RhsError(f"reduce takes a size for each risk factor, {example}.")
    if only and not reduce:
        raise RhsError(f"only needs reduce, {example}.")
    return [f"{factor}={size}" for factor, size in (reduce or {}).items()]


def _programme(
    cost: float | str | None, years: int | str | None, payer: str | None
) -> "NewProgramme | None":
    from rhs.new_scenario.draft import NewProgramme

    if cost is None and years is None and payer is None:
        return None
    if cost is None or years is None:
        raise RhsError(
            "A programme needs its yearly cost and its years, as in programme_cost=5e6, "
            "programme_years=5."
        )
    # Three decimals could be read as a group of thousands.
    return NewProgramme(cost if isinstance(cost, str) else f"{cost:.2f}", str(years), payer)
