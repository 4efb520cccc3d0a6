"""Whether each programme pays: the verdicts, and in sentences for those who pay and the public purse."""

from collections.abc import Sequence

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases, verdicts
from rhs.report.verdicts import Balance
from rhs.tabular.tables import Row
from rhs.wording.words import Words

RETURN_TEXTS = {"other": "lead_outside_payer", "all": "lead_purse_return"}


def programmes(scenario: Scenario) -> dict[str, Row]:
    """The public purse's row for each effect that has a cost. With one risk factor it is the joint one."""
    has_several = len({row["risk_factor"] for row in scenario.view("risk_factor").rows}) > 1
    rows = [
        row
        for row in scenario.view("return").where(payer="all").rows
        if row["discounted_programme_cost"] and (has_several or row["risk_factor"] != "joint")
    ]
    rows.sort(key=lambda row: (row["risk_factor"] != "joint", -row["discounted_programme_cost"]))
    return {row["risk_factor"]: row for row in rows}


def judgements(scenario: Scenario, words: Words) -> list[Verdict]:
    wholes, found = programmes(scenario), []
    costs = {factor: row["discounted_programme_cost"] for factor, row in wholes.items()}
    targeted = [row["risk_factor"] for row in scenario.view("target").rows]
    for factor in verdicts.judged_effects(costs, targeted):
        purse = _balance(wholes[factor])
        payers = [_balance(row) for row in _payers(scenario, factor) if row["payer"] != "other"]
        terms = [*verdicts.terms_of(scenario, words), words.text("verdict_no_added_years")]
        name = verdicts.programme_name(factor, len(targeted) < 2, words)
        judged = verdicts.judged_parties(payers, purse)
        found.append(verdicts.verdict(name, judged, [purse], terms, words))
    return found


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    return [_programme(scenario, whole, words) for whole in programmes(scenario).values()]


def _balance(row: Row) -> Balance:
    """Elder care is most of what longer lives cost a municipality and the purse. This model has none."""
    return verdicts.balance_of(
        row,
        party="public" if row["payer"] == "all" else row["payer"],
        disease_saved=row["discounted_cost_saved"],
        added_cost=None,
        missing="missing_elder_care" if row["payer"] in ("municipal", "all") else "",
    )


def _payers(scenario: Scenario, factor: str) -> Sequence[Row]:
    rows = scenario.view("return").where(risk_factor=factor).rows
    paying = [row for row in rows if row["payer"] != "all" and row["discounted_programme_cost"]]
    return sorted(paying, key=lambda row: -row["discounted_programme_cost"])


def _programme(scenario: Scenario, whole: Row, words: Words) -> list[str]:
    """Those who pay come first, and then the public purse."""
    factor, currency = whole["risk_factor"], whole["currency"]
    payers = _payers(scenario, factor)
    sentences = [verdicts.programme_cost(factor, _balance(whole), words)]
    intervals = scenario.view("return_interval").where(
        risk_factor=factor, measure="net_present_value"
    )
    chances = {}
    for row in [*payers, whole]:
        balance, who = _balance(row), words.text(f"who_{row['payer']}")
        share = words.money(balance.spent, currency)
        sentence = words.text(
            RETURN_TEXTS.get(row["payer"], "lead_payer_return"),
            who=who,
            share=share if len(payers) > 1 else words.text("lead_all_of_it"),
            gets_back=phrases.gets_back(row["return_per_unit"], currency, words),
            balance=balance.result(words),
        )
        sentences.append(phrases.capitalised(sentence))
        drawn = intervals.where(payer=row["payer"]).rows
        if drawn and row["payer"] != "other" and not balance.missing:
            chances[who] = drawn[0]
    return sentences + phrases.chances_to_pay(chances, words)
