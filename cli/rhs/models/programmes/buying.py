"""What a plan buys, costs and leaves out, in sentences."""

from collections.abc import Sequence

from rhs.models.programmes import terms
from rhs.models.programmes.reading import Plan
from rhs.report import phrases
from rhs.tabular.tables import Row
from rhs.wording.words import Words, adding_up

REASONS = ("not_worth", "alternative", "budget")


def participants(rows: Sequence[Row], words: Words) -> str:
    return terms.spread((row["participants"] for row in rows), words.number, words)


def yearly_cost(rows: Sequence[Row], plan: Plan, words: Words) -> str | None:
    costs = [row["programme_cost"] for row in rows]
    if None in costs:
        return None
    return terms.spread(costs, lambda cost: words.money(cost, plan.currency), words)


def what(plan: Plan, words: Words) -> list[str]:
    if not plan.bought:
        return [words.text("buys_nothing")]
    is_throughout = all(len(plan.intakes(row)) == len(plan.years) for row in plan.bought)
    parts = [
        words.text(
            "buys_part",
            name=terms.name(row, words),
            number=participants(plan.intakes(row), words),
            when="" if is_throughout else terms.when(plan.intakes(row), words),
        ).strip()
        for row in plan.bought
    ]
    cost = yearly_cost(plan.years, plan, words)
    return [
        words.text(
            "buys_throughout" if is_throughout else "buys",
            when=phrases.capitalised(terms.when(plan.years, words)),
            parts=terms.some(parts, words),
        ),
        words.text("costs_yearly", money=cost) if cost else words.text("costs_unknown"),
    ]


def unspent(plan: Plan, words: Words) -> str:
    left = terms.spread(
        (row["unspent"] for row in plan.years), lambda sum_: words.money(sum_, plan.currency), words
    )
    key = "unspent" if any(round(row["unspent"]) for row in plan.years) else "unspent_nothing"
    return words.text(key, money=left, budget=words.money(plan.budget or 0, plan.currency))


def left_out(plan: Plan, words: Words) -> list[str]:
    """With a budget, the places that it did not take. With none, those that it would not have."""
    if plan.budget is None:
        dear = [terms.name(row, words) for row in plan.bought if row["is_cost_effective"] is False]
        return [words.text("above_threshold", names=terms.some(dear, words))] if dear else []
    sentences = []
    for reason in REASONS:
        parts = [
            _left_part(row, plan, words)
            for row in plan.offered
            if any(intake["reason_left_out"] == reason for intake in plan.intakes(row))
        ]
        if parts:
            sentences.append(words.text(f"left_{reason}", parts=terms.some(parts, words)))
    return sentences or [words.text("left_nothing")]


def _left_part(row: Row, plan: Plan, words: Words) -> str:
    key = "left_partly" if row in plan.bought else "left_wholly"
    places = (intake["places_left_out"] for intake in plan.intakes(row))
    return words.text(
        key, name=terms.name(row, words), number=terms.spread(places, words.number, words)
    )


def health(plan: Plan, words: Words) -> tuple[str, str]:
    """The years of life, and the QALYs."""
    return (
        phrases.counted("gains_years", plan.total("life_years_gained"), words),
        phrases.counted("gains_qalys", plan.total("qalys_gained"), words),
    )


def account(plan: Plan, words: Words) -> list[str]:
    """The present values behind the region's cost per QALY, rounded so that they add up."""
    row = plan.totals["medical"]
    if row["net_present_value"] is None:
        return []
    added = row["discounted_added_years_cost"]
    digits, ((cost, unsaved, more),) = adding_up(
        [[row["discounted_programme_cost"], -row["discounted_disease_cost_saved"], added or 0]]
    )

    def amount(key: str, value: float) -> str:
        return phrases.amount(key, value, plan.currency, words, digits)

    parts = [amount("account_cost", cost), amount("account_saved", -unsaved)]
    parts += [] if added is None else [amount("plan_added", more)]
    return [
        words.text(
            "account",
            parts=words.listed(parts),
            net=amount("account_net", cost + unsaved + more),
            qalys=phrases.counted("account_qalys", row["discounted_qalys"], words),
        )
    ]


def other_payers(plan: Plan, words: Words) -> list[str]:
    """Longer lives mean more elder care, which is no cost of the region's."""
    elder_care = plan.totals["municipal"]["discounted_added_years_cost"]
    public = terms.value(plan.totals["public"], words)
    if plan.totals["public"]["net_present_value"] is None:
        return []
    if elder_care is None:
        return [words.text("public_without_elder_care", value=public)]
    care = phrases.amount("elder_care", elder_care, plan.currency, words)
    return [words.text("public_with_elder_care", care=care, value=public)]
