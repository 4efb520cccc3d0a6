"""Two scenarios' results side by side."""

from collections.abc import Sequence

from rhs.errors import RhsError
from rhs.model import Model
from rhs.report import views
from rhs.report.scenario import BuiltScenario
from rhs.tables import MONEY_UNIT, RATES, Row, Table
from rhs.words import Words


def compare_results(
    pair: Sequence[BuiltScenario], by: Sequence[str], year: int | None, *, with_money: bool
) -> list[Table]:
    model, other_model = (scenario.model for scenario in pair)
    if model is not other_model:
        raise RhsError(
            f"One is a {model.name} and one a {other_model.name} scenario, which share no result."
        )
    unit, words = _shared_unit(pair) if with_money else {}, pair[0].words()
    if by or year is not None:
        tables = [[views.asked_for(scenario, by, year) for scenario in pair]]
    else:
        tables = [[scenario.view(name) for scenario in pair] for name in model.compared]
    return [_side_by_side(a, b, unit, model, words) for a, b in tables if a.rows and b.rows]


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
            advice = f"To restate both: rhs run {' '.join(names)} --price-year {latest}. {advice}"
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
    return Table(one.title, list(rows[0]) if rows else [], rows, one.notes)
