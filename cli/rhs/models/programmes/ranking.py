"""What the league table says, in sentences."""

from itertools import pairwise

from rhs.models.programmes import terms
from rhs.models.programmes.reading import Plan
from rhs.report import phrases
from rhs.tabular.tables import Row
from rhs.wording.words import Words


def paid_by_region(plan: Plan) -> list[Row]:
    """The ranked programmes whose cost the region's figures hold."""
    return [row for row in plan.ranked if row["payer"] == "medical"]


def worth_it(plan: Plan) -> list[Row]:
    return [row for row in paid_by_region(plan) if row["is_cost_effective"]]


def summary(plan: Plan, words: Words) -> list[str]:
    priced = paid_by_region(plan)
    if not priced or plan.threshold is None:
        return [words.text("ranking_none"), *unranked(plan, words)]
    counts = words.text(
        "ranking_counts",
        worth=len(worth_it(plan)),
        priced=len(priced),
        threshold=words.money(plan.threshold, plan.currency),
    )
    best = words.text(
        "ranking_best" if priced[1:] else "ranking_only",
        name=terms.name(priced[0], words),
        value=terms.value(priced[0], words),
    )
    return [*[counts] * bool(priced[1:]), best, *alternatives(plan, words), *unranked(plan, words)]


def unranked(plan: Plan, words: Words) -> list[str]:
    prices = [
        words.text(
            "price_of" if row["highest_price"] > 0 else "price_of_none",
            name=terms.name(row, words),
            money=words.money(row["highest_price"], plan.currency),
        )
        for row in plan.league
        if not row["league_rank"] and row["highest_price"] is not None
    ]
    return [words.text("ranking_unpriced", prices=terms.some(prices, words))] if prices else []


def alternatives(plan: Plan, words: Words) -> list[str]:
    """People take only one of them, so each is judged by what it adds to the next cheaper."""
    groups: dict[str, list[Row]] = {}
    for row in plan.ranked:
        if row["alternatives"]:
            groups.setdefault(row["alternatives"], []).append(row)
    return [
        sentence
        for rows in list(groups.values())[: terms.MOST_NAMED]
        if rows[1:]
        for sentence in _steps(rows, plan, words)
    ]


def _steps(rows: list[Row], plan: Plan, words: Words) -> list[str]:
    named = terms.some([terms.name(row, words) for row in rows], words)
    efficient = sorted((row for row in rows if not row["dominance"]), key=lambda r: r["net_cost"])
    steps = [
        words.text(
            "alternatives_step",
            name=terms.name(dearer, words),
            other=terms.name(cheaper, words),
            money=words.money(dearer["incremental_cost_per_qaly"], plan.currency),
        )
        for cheaper, dearer in pairwise(efficient[: terms.MOST_NAMED])
        if dearer["incremental_cost_per_qaly"] and dearer["net_cost"] > cheaper["net_cost"]
    ]
    beaten = [terms.name(row, words) for row in rows if row["dominance"]]
    if beaten:
        steps.append(words.text("alternatives_beaten", names=terms.some(beaten, words)))
    return [phrases.capitalised(words.text("alternatives_are", names=named)), *steps]
