"""How sure a plan and a ranking are, in sentences."""

from collections.abc import Sequence

from rhs.models.programmes import terms
from rhs.models.programmes.reading import Plan
from rhs.report import phrases
from rhs.tabular.tables import Row
from rhs.wording.words import Words


def sentences(plan: Plan, words: Words) -> list[str]:
    if plan.bought:
        return [*_of_plan(plan.totals["medical"], words), *limits(plan.bought, words)]
    return [*_of_ranking(plan, words), *limits(plan.league, words)]


def _of_plan(row: Row, words: Words) -> list[str]:
    def ratios(low: str, high: str) -> str:
        return terms.ratio_range(row[low], row[high], row["currency"], words)

    found = []
    if row["probability_cost_effective"] is not None:
        interval = ratios("cost_per_qaly_lower", "cost_per_qaly_upper")
        chance = terms.chance(row["probability_cost_effective"], words)
        found.append(words.text("sure_interval", ratios=interval, chance=chance))
    elif row["discounted_qalys_lower"] is not None:
        ends = row["discounted_qalys_lower"], row["discounted_qalys_upper"]
        qalys = phrases.ranging("range_qalys", ends, words.roughly, words)
        found.append(words.text("sure_qalys", qalys=qalys))
    if row["lowest_cost_per_qaly"] is not None:
        analyses = ratios("lowest_cost_per_qaly", "highest_cost_per_qaly")
        found.append(words.text("sure_analyses", ratios=analyses))
    if row["lasting_cost_per_qaly"] is not None:
        lasting = ratios("lasting_cost_per_qaly", "lasting_cost_per_qaly")
        found.append(words.text("sure_lasting", ratios=lasting))
    return found


def _of_ranking(plan: Plan, words: Words) -> list[str]:
    """The programmes that may fall on either side of the threshold."""
    threshold = plan.threshold or 0

    def is_within(cost_per_qaly: float | None) -> bool:
        return cost_per_qaly is not None and cost_per_qaly <= threshold

    def crosses(row: Row, low: str, high: str) -> bool:
        return is_within(row[low]) and not is_within(row[high])

    groups = {
        "sure_either_side": [
            row for row in plan.ranked if crosses(row, "cost_per_qaly_lower", "cost_per_qaly_upper")
        ],
        "sure_by_assumption": [
            row
            for row in plan.ranked
            if crosses(row, "lowest_cost_per_qaly", "highest_cost_per_qaly")
        ],
        "sure_if_lasting": [
            row
            for row in plan.ranked
            if is_within(row["lasting_cost_per_qaly"]) and not row["is_cost_effective"]
        ],
    }
    return [
        words.text(key, names=terms.some([terms.name(row, words) for row in rows], words))
        for key, rows in groups.items()
        if rows
    ]


def limits(rows: Sequence[Row], words: Words) -> list[str]:
    """What the intervals leave out."""
    if all(row["discounted_qalys_lower"] is None for row in rows):
        return [words.text("sure_no_intervals")]
    fixed = [terms.name(row, words) for row in rows if row["effect_lower"] == row["effect_upper"]]
    return [
        words.text("sure_floor"),
        *([words.text("sure_fixed_effect", names=terms.some(fixed, words))] if fixed else []),
    ]
