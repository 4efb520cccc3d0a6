"""The tables that each model shows. The terminal, the report and the workbook all draw on them."""

from collections.abc import Mapping, Sequence

from rhs.errors import RhsError, unknown
from rhs.report.tables import Table
from rhs.report.views import decisions, illness_cost, impact, life_extension, metabolic
from rhs.report.views.view import View
from rhs.warehouse.results import Results, Row

Views = Mapping[str, Table]
# For each model, its views by the name that --by takes. The first is the default.
VIEWS: dict[str, dict[str, View]] = {
    "impact": impact.VIEWS | decisions.IMPACT,
    "metabolic": metabolic.VIEWS | decisions.METABOLIC,
    "life_extension": life_extension.VIEWS | decisions.LIFE_EXTENSION,
    "illness_cost": illness_cost.VIEWS,
}


def available(results: Results, scenario: Row, *, headline: bool = False) -> dict[str, Table]:
    """Every view that has rows for the scenario."""
    tables = {
        name: found.table(results, scenario)
        for name, found in VIEWS[scenario["model"]].items()
        if (found.in_headline if headline else not found.is_excerpt)
    }
    return {name: table for name, table in tables.items() if table.rows}


def rows(results: Results, scenario: Row, name: str) -> Sequence[Row]:
    """A view's rows, which are none where the scenario has no such results."""
    return VIEWS[scenario["model"]][name].table(results, scenario).rows


def headline(results: Results, scenario: Row) -> list[Table]:
    return list(available(results, scenario, headline=True).values())


def view(results: Results, scenario: Row, names: Sequence[str], year: int | None = None) -> Table:
    """The view that the user asks for."""
    model = scenario["model"]
    known = {name: found for name, found in VIEWS[model].items() if not found.is_excerpt}
    for name in names:
        if name not in known:
            raise RhsError(unknown(f"--by for the {model} model:", name, known))
    if len(names) > 1 and model == "impact" and set(names) <= set(impact.DIMENSIONS):
        found = impact.breakdown(names)
    elif len(names) > 1:
        raise RhsError(f"Only these can be combined in --by: {', '.join(impact.DIMENSIONS)}.")
    else:
        found = known[names[0]] if names else next(iter(known.values()))
    if year is not None:
        if not found.takes_year:
            raise RhsError("This table has no horizon to choose. Leave out --year.")
        if not scenario["first_year"] <= year <= scenario["last_year"]:
            raise RhsError(
                f"{scenario['scenario_id']} has results for the years {scenario['first_year']} to "
                f"{scenario['last_year']}, counted from the base year, and not for {year}."
            )
    table = found.table(results, scenario, year)
    if not table.rows:
        raise RhsError(f"{scenario['scenario_id']} has no such results. {found.how_to_get}".strip())
    return table
