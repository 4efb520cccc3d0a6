"""The region's and the municipalities' net savings and their two parts, in words."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.tabular.tables import Row
from rhs.wording.words import Words, adding_up


def with_municipalities(scenario: Scenario, total: Row) -> Row:
    """A row of the view total, with the municipalities' figures for the same years if they have a net."""
    own = scenario.view("municipal", total["horizon_year"]).where(risk_factor="joint").rows
    return {"municipal_net_saved": None} | total | next(iter(own), {})


def net_amounts(row: Row, payer: str, keys: Sequence[str], words: Words) -> list[str]:
    """The net saving, that on the diseases, and the cost of added years.

    They are rounded so that they add up, and alike for both payers.
    """
    payers = [name for name in ("medical", "municipal") if row[f"{name}_net_saved"] is not None]
    digits, parts = adding_up(
        [[row[f"{name}_cost_saved"], -row[f"{name}_added_years_cost"]] for name in payers]
    )
    saved, lost = parts[payers.index(payer)]
    return [
        phrases.amount(key, value, row["currency"], words, digits)
        for key, value in zip(keys, (saved + lost, saved, -lost), strict=True)
    ]
