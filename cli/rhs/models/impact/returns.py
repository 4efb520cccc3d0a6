"""The impact model's returns, as the balances that every model's sentences are made of."""

from rhs.model_interface.parts import Verdict
from rhs.model_interface.views import Scenario
from rhs.report.returns.balance import Balance, balance_of
from rhs.report.returns.programmes import JOINT, Programme, Programmes, verdict_terms
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words


def programmes(scenario: Scenario) -> Programmes:
    """With one risk factor, the joint programme would only repeat that factor's."""
    has_several = len({row["risk_factor"] for row in scenario.view("risk_factor").rows}) > 1
    returns, intervals = scenario.view("return"), scenario.view("return_interval")
    found = []
    for factor in dict.fromkeys(row["risk_factor"] for row in returns.rows):
        if has_several or factor != JOINT:
            rows = returns.where(risk_factor=factor).rows
            balances = {row["payer"]: _balance(row, intervals) for row in rows}
            purse = balances.pop("all")
            found.append(Programme(factor, list(balances.values()), purse))
    return Programmes.of(scenario, found)


def verdicts(scenario: Scenario, words: Words) -> list[Verdict]:
    spending = programmes(scenario)
    terms = [*verdict_terms(scenario, words), words.text("verdict_no_added_years")]
    return [spending.verdict(programme, terms, words) for programme in spending.judged]


def _balance(row: Row, intervals: Table) -> Balance:
    """Elder care is most of what longer lives cost a municipality and the purse. This model has none."""
    return balance_of(
        row,
        intervals.where(risk_factor=row["risk_factor"], payer=row["payer"]).rows,
        party="public" if row["payer"] == "all" else row["payer"],
        disease_saved=row["discounted_cost_saved"],
        added_cost=None,
        missing="missing_elder_care" if row["payer"] in ("municipal", "all") else "",
    )
