"""Two scenarios' results side by side."""

from collections.abc import Sequence

from rhs.errors import RhsError
from rhs.model_interface.model import Model
from rhs.quoting import shell
from rhs.report import views
from rhs.report.scenario import BuiltScenario
from rhs.tabular.query import Query
from rhs.tabular.tables import MONEY_UNIT, RATES, Row, Table
from rhs.wording.words import Words
from rhs.wording.years import from_base_year

SHARED_DIMENSIONS = ("risk_factor", "area", "year")


def compare_results(
    pair: Sequence[BuiltScenario], by: Sequence[str], year: int | None, *, with_money: bool
) -> list[Table]:
    model, other_model = (scenario.model for scenario in pair)
    if model is not other_model and not (model.yearly_effects and other_model.yearly_effects):
        raise RhsError(
            f"One is a {model.name} and one a {other_model.name} scenario, which share no result."
        )
    unit, words = _shared_unit(pair) if with_money else {}, shared_words(pair)
    year = None if year is None else from_base_year(year, words.base_year)
    if model is not other_model:
        tables = [_by_two_methods(pair, by, year)]
    elif by or year is not None:
        tables = [[views.asked_for(scenario, by, year) for scenario in pair]]
    else:
        tables = [[scenario.view(name) for scenario in pair] for name in model.compared]
    return [_side_by_side(a, b, unit, model, words) for a, b in tables if a.rows and b.rows]


def shared_words(pair: Sequence[BuiltScenario]) -> Words:
    """Years are calendar years only if they are the same ones in both."""
    one, other = pair
    base_year = one.base_year if one.base_year == other.base_year else None
    models = sorted({one.model.name, other.model.name})
    return Words("en", models, other.labels() | one.labels(), base_year)


def _by_two_methods(
    pair: Sequence[BuiltScenario], by: Sequence[str], year: int | None
) -> list[Table]:
    """Each risk factor's effects over the years that both report. What one lacks is left empty."""
    if not set(by) <= set(SHARED_DIMENSIONS):
        raise RhsError(f"Two models can be compared only by {', '.join(SHARED_DIMENSIONS)}.")
    first = max(1, *(scenario["first_year"] for scenario in pair))
    last = min(scenario["last_year"] for scenario in pair)
    if not first <= (last if year is None else year) <= last:
        spans = [f"{s.name} has the years {s['first_year']} to {s['last_year']}" for s in pair]
        raise RhsError(
            f"{', and '.join(spans)}. They can be compared only in years that both have."
        )
    last = last if year is None else year
    keys = list(dict.fromkeys(["risk_factor", *by]))
    span = {} if "year" in keys else {"first_year": first, "horizon_year": last}
    effects = [scenario.model.yearly_effects or ("", ()) for scenario in pair]
    measures = max((names for _, names in effects), key=len)
    tables = []
    for scenario, (mart, names) in zip(pair, effects, strict=True):
        columns = ", ".join([*keys, *(f"sum({name})" for name in names)])
        query = Query(mart, columns, "year between $first and $last", ", ".join(keys))
        rows = scenario.results.read(query, scenario.name, first=first, last=last).rows
        rows = [dict.fromkeys(measures) | row | span for row in rows]
        tables.append(Table("two_methods", [*keys, *span, *measures], rows, ["two_methods_note"]))
    return tables


def _shared_unit(pair: Sequence[BuiltScenario]) -> Row:
    one, other = (scenario.money_unit for scenario in pair)
    names = [scenario.name for scenario in pair]
    if one != other:
        stated = [
            f"{u['currency']} at {u['price_year']} prices" if u["currency"] else "no stated unit"
            for u in (one, other)
        ]
        advice = "To compare all but the money, give --without-money."
        if one["currency"] == other["currency"]:
            latest = max(one["price_year"], other["price_year"])
            both = " ".join(map(shell.quoted, names))
            advice = f"To restate both: rhs run {both} --price-year {latest}. {advice}"
        raise RhsError(f"{names[0]} is in {stated[0]}, and {names[1]} in {stated[1]}. {advice}")
    return one


def _side_by_side(one: Table, other: Table, unit: Row, model: Model, words: Words) -> Table:
    """Rows pair up only when all their labels agree, their spans of years included."""
    keys = [
        name
        for name in one.columns
        if not words.is_measure(name) and name not in {*MONEY_UNIT, *model.outcomes}
    ]
    if "measure" in keys:
        raise RhsError("That table cannot be compared. Show it for each scenario instead.")
    if len(one.rows) == len(other.rows) == 1:
        keys = [name for name in keys if name not in model.incidental]
    measures = [
        n for n in one.columns if words.is_measure(n) and (unit or words.kind(n) != "money")
    ]
    if one.rates and one.rates == other.rates:  # Otherwise the rates are compared, row by row.
        measures = [name for name in measures if name not in RATES]
        unit = unit | one.rates
    sides = [{tuple(row[key] for key in keys): row for row in table.rows} for table in (one, other)]
    rows = []
    for labels in dict.fromkeys([*sides[0], *sides[1]]):
        for measure in measures:
            a, b = (side.get(labels, {}).get(measure) for side in sides)
            if a is None and b is None:
                continue
            change = None if a is None or b is None else b - a
            figures = {"a": a, "b": b, "b_minus_a": change}
            figures["relative_difference"] = change / abs(a) if change is not None and a else None
            rows.append(
                dict(zip(keys, labels, strict=True)) | {"measure": measure} | figures | unit
            )
    return Table(
        one.title, list(rows[0]) if rows else [], rows, [*dict.fromkeys([*one.notes, *other.notes])]
    )
