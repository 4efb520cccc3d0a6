"""How sure the projection's answer is, in sentences."""

from collections.abc import Sequence

from rhs.model import Scenario
from rhs.models.projection.views import LIFETIME
from rhs.report import phrases
from rhs.tables import Row
from rhs.words import Words

LEAST_CHANGE = 0.005


def region_measure(row: Row) -> str:
    """The region's saving: net, if it has one."""
    return "medical_cost_saved" if row["medical_net_saved"] is None else "medical_net_saved"


def assumptions(scenario: Scenario, words: Words) -> list[str]:
    """The lowest and the highest result, the scenario's own included."""
    if not (rows := scenario.view("joint_assumptions").rows):
        return []
    years = [row["life_years_gained"] for row in rows]
    ranges = [
        words.text("sure_years", low=words.roughly(min(years)), high=words.roughly(max(years)))
    ]
    measure = region_measure(rows[0])
    if savings := [row[measure] for row in rows if row[measure] is not None]:
        ranges.append(_money_range(measure, min(savings), max(savings), rows[0], words))
    return [words.text("sure_assumptions", ranges=words.listed(ranges)), *untested(rows, words)]


def untested(rows: Sequence[Row], words: Words) -> list[str]:
    """Assumptions that do not touch the years of life must not make them look sure."""
    changes = [
        abs(row["life_years_change"]) for row in rows if row["life_years_change"] is not None
    ]
    return [words.text("sure_untested")] if changes and max(changes) < LEAST_CHANGE else []


def intervals(scenario: Scenario, words: Words) -> list[str]:
    """The 95% intervals of the years of life and of the region's saving, where the draws vary them."""
    rows = scenario.view("main_intervals", scenario["last_year"]).rows
    ranges = []
    for row in filter(phrases.has_width, rows):
        low, high = row["lower_95"], row["upper_95"]
        if row["measure"] == "life_years_gained":
            ranges.append(
                words.text("sure_years", low=words.roughly(low), high=words.roughly(high))
            )
        elif row["perspective"]:
            is_net = row["measure"] == "net_cost_saved"
            measure = "medical_net_saved" if is_net else "medical_cost_saved"
            ranges.append(_money_range(measure, low, high, row, words))
    return [words.text("sure_draws", ranges=words.listed(ranges))] if ranges else []


def added_years(scenario: Scenario, words: Words) -> list[str]:
    """The cost of an added year at which the region's saving vanishes."""
    rows: Sequence[Row] = scenario.view("added_years", scenario["last_year"]).rows
    if not rows or rows[0]["life_years_gained"] <= 0 or rows[0]["medical_cost_saved"] is None:
        return []
    own, lifetime = rows[0], rows[-1]
    if own["vanishing_cost_per_year"] is None:
        return [words.text("sure_no_saving")]

    def money(row: Row, name: str = "vanishing_cost_per_year") -> str:
        return words.money(row[name], row["currency"])

    later = ""
    if own["horizon_year"] < LIFETIME == lifetime["horizon_year"]:
        if lifetime["vanishing_cost_per_year"] is None:
            later = words.text("sure_lifetime_none")
        else:
            later = words.text("sure_lifetime", money=money(lifetime))
    span = phrases.years(scenario, words)
    sentences = [words.text("sure_vanishes", years=span, money=money(own), later=later)]
    if own["cost_per_added_year"] is not None:
        sentences.append(words.text("sure_counted", money=money(own, "cost_per_added_year")))
    return sentences


def _money_range(measure: str, low: float, high: float, unit: Row, words: Words) -> str:
    if low >= 0:
        ends = [words.money(end, unit["currency"]) for end in (low, high)]
    else:
        ends = [phrases.amount("lead_saving", end, unit["currency"], words) for end in (low, high)]
    key = f"sure_{measure}" if low >= 0 else "sure_either_way"
    return words.text(key, low=ends[0], high=ends[1])
