"""The views of returns, cash flows and break-even. A model names its mart, and whose each row is."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from rhs.model_interface.views import Scenario, View
from rhs.report.uncertainty import HAS_WIDTH, INTERVAL, NEEDS_PROGRAMME_DRAWS
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

Arrange = Callable[[Sequence[Row], Scenario], Sequence[Row]]
FLOWS = "discounted_programme_cost, discounted_cost_saved"
RETURNS = f"{FLOWS}, net_present_value, return_per_unit, break_even_year, discounted_qalys, icer"


def returns(title: str, whose: Query, notes: Sequence[str], arrange: Arrange | None = None) -> View:
    return View(
        title,
        replace(whose, columns=f"{whose.columns}, {RETURNS}, {UNIT}"),
        notes,
        in_headline=True,
        how_to_get="Add its programme to programme_costs.csv, or give it a discount rate.",
        has_present_values=True,
        arrange=arrange,
    )


def cash_flows(title: str, whose: Query) -> View:
    """The balance year by year, of those who spend."""
    return View(
        title,
        replace(
            whose,
            columns=f"{whose.columns}, year, {FLOWS}, balance, {UNIT}",
            where=f"is_spender and {whose.where}",
            order=f"{whose.order}, year",
        ),
        how_to_get="Add its programme to programme_costs.csv.",
        has_present_values=True,
    )


def break_even(query: Query, method_note: str) -> View:
    return View(
        "break_even_change",
        query,
        [method_note],
        in_headline=True,
        how_to_get="It needs a target that moves prevalence. Run it with --budget SUM.",
        has_present_values=True,
        arrange=_within_reach,
    )


def return_intervals(whose: Query, notes: Sequence[str], arrange: Arrange | None = None) -> View:
    return View(
        "return_intervals",
        replace(
            whose,
            columns=f"{whose.columns}, {INTERVAL}, probability_pays",
            where=f"{whose.where} and probability_pays is not null and {HAS_WIDTH}",
            order=f"{whose.order}, measure",
        ),
        notes,
        in_headline=True,
        how_to_get=NEEDS_PROGRAMME_DRAWS,
        has_present_values=True,
        arrange=arrange,
    )


def _within_reach(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """A reduction that is larger than the prevalence allows is no figure to show."""
    needed = ("required_fall", "required_scale")
    return [
        row if row["is_reachable"] else row | {name: None for name in needed if name in row}
        for row in rows
    ]
