"""Which of a model's views to show."""

from collections.abc import Sequence

from rhs.errors import RhsError, unknown
from rhs.model_interface.model import Model
from rhs.model_interface.views import View
from rhs.report.scenario import BuiltScenario
from rhs.tabular.tables import Table
from rhs.wording.years import from_base_year


def available(scenario: BuiltScenario, *, headline: bool = False) -> dict[str, Table]:
    """Every view that has rows for the scenario."""
    tables = {
        name: scenario.view(name)
        for name, view in scenario.model.views.items()
        if (view.in_headline if headline else not view.is_excerpt)
    }
    return {name: table for name, table in tables.items() if table.rows}


def headline(scenario: BuiltScenario) -> list[Table]:
    """Under a verdict its present values come first."""
    tables = list(available(scenario, headline=True).values())
    if scenario.verdicts(scenario.words()):
        tables.sort(key=lambda table: table.rates is None)
    return tables


def asked_for(scenario: BuiltScenario, names: Sequence[str], year: int | None = None) -> Table:
    """The view that --by and --year name."""
    view = _named(scenario.model, names)
    if year is not None:
        if not view.query.takes_year:
            raise RhsError("This table has no horizon to choose. Leave out --year.")
        typed, year = year, from_base_year(year, scenario.base_year)
        first, last = scenario["first_year"], scenario["last_year"]
        if not first <= year <= last:
            dated = f" ({base + first}–{base + last})" if (base := scenario.base_year) else ""
            raise RhsError(
                f"{scenario.name} has results for the years {first} to {last}{dated}, counted from "
                f"the base year, and not for {typed}."
            )
    table = scenario.shown(view, year)
    if not table.rows:
        raise RhsError(f"{scenario.name} has no such results. {view.how_to_get}".strip())
    return table


def _named(model: Model, names: Sequence[str]) -> View:
    known = {name: view for name, view in model.views.items() if not view.is_excerpt}
    for name in names:
        if name not in known:
            raise RhsError(unknown(f"--by for the {model.name} model:", name, known))
    if len(names) < 2:
        return known[names[0]] if names else next(iter(known.values()))
    if not model.breakdown:
        raise RhsError(
            f"The tables of the {model.name} model cannot be combined. Give --by one name."
        )
    if not set(names) <= set(model.breakdown.dimensions):
        raise RhsError(
            f"Only these can be combined in --by: {', '.join(model.breakdown.dimensions)}."
        )
    return model.breakdown.view(names)
