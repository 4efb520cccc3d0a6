"""The metabolic model's answer: what the payer gets back, and then society's verdict."""

from collections.abc import Sequence

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.report.returns import verdicts
from rhs.report.returns.balance import Balance, chances_to_pay, gets_back
from rhs.tabular.tables import Row
from rhs.wording.words import Words

# The payers that other models have too, by their names there.
PARTIES = {
    "county_council": "medical",
    "municipality": "municipal",
    "society": "rest",
    "everybody": "society",
}


def judgements(scenario: Scenario, words: Words) -> list[Verdict]:
    rows = scenario.view("perspective").rows
    if not rows or not rows[0]["programme_cost"]:
        return []
    (whole,) = scenario.view("cost_effectiveness").rows
    payer, *others = (_balance(row, whole["qalys_gained_each"]) for row in rows)
    terms = [
        words.text("verdict_each", basis=scenario.basis(words)),
        words.text("verdict_no_payer_care"),
    ]
    return [verdicts.verdict(words.text("the_programme"), [payer], others, terms, words)]


def _balance(row: Row, qalys: float) -> Balance:
    """Only society can be given the costs of added years here, so elder care reaches no public payer."""
    return Balance(
        party=PARTIES.get(row["perspective"]) or row["perspective"],
        currency=row["currency"],
        spent=row["programme_cost"],
        disease_saved=row["disease_cost_saved"],
        net=row["net_present_value"],
        health=qalys,
        cost_per_health=row["icer"],
        is_per_person=True,
        missing="missing_elder_care" if row["perspective"] in ("municipality", "public") else "",
    )


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    def rows(view: str) -> Sequence[Row]:
        return scenario.view(view).rows

    basis = words.text("lead_per_person", basis=scenario.basis(words))
    if not (compared := rows("cost_effectiveness")):
        return [[*_profiles(rows("profile"), words), basis]]
    (row,) = compared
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
    fewest, most = (words.number(qalys[end], 1) for end in (0, -1))
    key = "one" if len(rows) == 1 else "many"
    return [
        words.text(
            f"lead_profile_costs_{key}", count=len(rows), amount=phrases.from_to(low, high, words)
        ),
        words.text(f"lead_profile_qalys_{key}", amount=phrases.from_to(fewest, most, words)),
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
            outcome = gets_back(row["return_per_unit"], currency, words)
        sentences.append(words.text(f"lead_{kind}_each", who=who, outcome=outcome))
        interval = drawn.get(f"{kind}_return_per_unit")
        if interval and not _balance(row, verdict["qalys_gained_each"]).missing:
            chances[who] = interval["probability_pays"]
    return sentences + chances_to_pay(chances, words)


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
