"""The municipalities' net figure, and what a reader must know of the elder care in it."""

from rhs.model_interface.parts import KeyFigure
from rhs.model_interface.views import Scenario
from rhs.models.projection.amounts import net_amounts
from rhs.models.projection.views import JOINT
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

RETURNS = Query("fct_projection_returns", where=f"{JOINT} and perspective = 'municipal'")


def key_figure(total: Row, within: str, words: Words) -> list[KeyFigure]:
    if total["municipal_net_saved"] is None:
        return []
    keys = ["key_medical_net_saved", "lead_diseases", "lead_elder_care"]
    saving, *parts = net_amounts(total, "municipal", keys, words)
    return [KeyFigure(words.text("key_municipalities", within=within), saving, parts)]


def net_sentence(total: Row, words: Words) -> list[str]:
    if total["municipal_net_saved"] is None:
        return []
    keys = ["lead_municipalities_save", "lead_diseases", "lead_elder_care"]
    saves, diseases, added = net_amounts(total, "municipal", keys, words)
    return [words.text("lead_net", saves=saves, interval="", diseases=diseases, added=added)]


def elder_care(scenario: Scenario, words: Words) -> list[str]:
    """What the health gained costs the municipalities, and why that is unsure."""
    rows = [row for row in scenario.read(RETURNS).rows if row["discounted_added_years_cost"]]
    return [
        text for row in rows for text in [*_per_qaly(row, words), words.text("elder_care_unsure")]
    ]


def _per_qaly(row: Row, words: Words) -> list[str]:
    has_programme = row["discounted_programme_cost"] is not None
    cost = row["icer" if has_programme else "care_cost_per_qaly"]
    if cost is None or round(row["discounted_qalys"], 6) <= 0:
        return []
    is_discounted = row["cost_discount_rate"] or row["health_discount_rate"]
    sentence = words.text(
        "elder_care_per_qaly",
        money=words.money(cost, row["currency"]),
        basis=words.text("as_present_values") if is_discounted else "",
    )
    # Beside a programme, one payer's part of the cost must not be held against the whole threshold.
    has_yardstick = row["currency"] == "SEK" and not has_programme
    return [sentence, *[words.text("usual_threshold")] * has_yardstick]
