"""The metabolic model's answer: what the payer gets back, and then society's verdict."""

from collections.abc import Sequence

from rhs.model import Paragraphs, Scenario
from rhs.report import phrases
from rhs.tables import Row
from rhs.words import Words


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    def rows(view: str) -> Sequence[Row]:
        return scenario.view(view).rows

    basis = words.text("lead_per_person", basis=scenario.basis(words))
    if not (verdicts := rows("cost_effectiveness")):
        return [[*_profiles(rows("profile"), words), basis]]
    (row,) = verdicts
    lasts = row["effect_years"]
    duration = {None: "lead_lasts_for_life", 1: "lead_lasts_a_year"}.get(lasts, "lead_lasts")
    return [
        _payers(row, rows("perspective"), rows("interval"), words),
        _society(row, rows("at_threshold"), words),
        [words.text(duration, years=lasts), basis],
    ]


def _profiles(rows: Sequence[Row], words: Words) -> list[str]:
    costs, qalys = (sorted(row[name] for row in rows) for name in ("total_cost", "qalys"))
    low, high = (words.money(cost, rows[0]["currency"]) for cost in (costs[0], costs[-1]))
    key = "one" if len(rows) == 1 else "many"
    return [
        words.text(f"lead_profile_costs_{key}", count=len(rows), low=low, high=high),
        words.text(
            f"lead_profile_qalys_{key}",
            low=words.number(qalys[0], 1),
            high=words.number(qalys[-1], 1),
        ),
    ]


def _payers(
    verdict: Row, perspectives: Sequence[Row], intervals: Sequence[Row], words: Words
) -> list[str]:
    currency = verdict["currency"]
    if verdict["programme_cost"] is None:
        return []
    sentences = [
        words.text("lead_cost_each", money=words.money(verdict["programme_cost"], currency))
    ]
    drawn, chances = {row["measure"]: row for row in intervals}, {}
    for kind, row in zip(["payer", "public"], perspectives, strict=False):
        who = words.text(f"who_{row['perspective']}")
        if row["return_per_unit"] is None:
            outcome = phrases.amount("lead_saves", row["disease_cost_saved"], currency, words)
        else:
            outcome = phrases.gets_back(row["return_per_unit"], currency, words)
        sentences.append(words.text(f"lead_{kind}_each", who=who, outcome=outcome))
        if interval := drawn.get(f"{kind}_return_per_unit"):
            chances[who] = interval
    return sentences + phrases.chances_to_pay(chances, words)


def _society(row: Row, at_threshold: Sequence[Row], words: Words) -> list[str]:
    gain, currency = row["qalys_gained_each"], row["currency"]
    money = {name: words.money(row[name] or 0, currency) for name in ("icer", "threshold")}
    sentences = [
        words.text(
            "lead_society",
            saved=phrases.amount("lead_disease_saved", row["disease_cost_saved"], currency, words),
            health=words.signed(
                "lead_qalys", gain, qalys=words.cell("qalys_gained_each", abs(gain))
            ),
        ),
        words.text(f"lead_{row['verdict']}", **money),
    ]
    if at_threshold:
        chance = words.cell("probability", at_threshold[0]["probability_cost_effective"])
        sentences.append(words.text("lead_acceptability", chance=chance, **money))
    elif row["net_monetary_benefit"] is not None:
        key = "lead_worth" if row["net_monetary_benefit"] > 0 else "lead_not_worth"
        sentences.append(words.text(key, **money))
    return sentences
