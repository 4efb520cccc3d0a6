"""The projection's returns, as the balances that every model's sentences are made of."""

from dataclasses import replace

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.report.returns.balance import Balance, balance_of
from rhs.report.returns.programmes import JOINT, Programme, Programmes, returns_terms, verdict_terms
from rhs.tabular.query import Query
from rhs.tabular.tables import Table
from rhs.wording.words import Words

RETURNS = Query(
    "fct_projection_returns",
    where="discounted_programme_cost is not null",
    order="risk_factor, perspective",
)
PAYERS = ("medical", "municipal", "sickness_insurance")


def programmes(scenario: Scenario) -> Programmes:
    returns, intervals = scenario.read(RETURNS), scenario.view("return_interval")
    found = []
    for factor in dict.fromkeys(row["risk_factor"] for row in returns.rows):
        balances = _balances(returns.where(risk_factor=factor), intervals.where(risk_factor=factor))
        payers = [balances[name] for name in PAYERS]
        found.append(Programme(factor, payers, balances["public"], balances["society"]))
    return Programmes.of(scenario, found)


def verdicts(scenario: Scenario, words: Words) -> list[Verdict]:
    spending, terms, found = programmes(scenario), verdict_terms(scenario, words), []
    for programme in spending.judged:
        verdict = spending.verdict(programme, terms, words)
        turns = _turns(scenario, programme, words)
        found.append(replace(verdict, headline=[*verdict.headline, *turns]))
    return found


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    """Each programme's returns, or with none the present value of what the region saves."""
    if told := programmes(scenario).paragraphs(words):
        return [*told[:-1], [*told[-1], returns_terms(scenario, words)]]
    return [
        [
            words.text(
                "lead_present_value",
                saving=phrases.amount(
                    "lead_saving", row["discounted_cost_saved"], row["currency"], words
                ),
                counting=words.text(f"basis_{row['basis']}"),
                years=phrases.years(scenario, words),
                basis=scenario.basis(words),
            )
        ]
        for row in scenario.view("return").where(risk_factor=JOINT, perspective="medical").rows
        if row["cost_discount_rate"] and row["discounted_cost_saved"] is not None
    ]


def _turns(scenario: Scenario, programme: Programme, words: Words) -> list[str]:
    """A verdict that one of the scenario analyses would reverse must not look firm."""
    party = programme.parties[0]
    rows = scenario.view("assumption").where(risk_factor=programme.risk_factor).rows
    values = [row[f"{party.party}_net_present_value"] for row in rows]
    if party.missing or party.net is None or None in values:
        return []
    is_turned = any((value < 0) != (party.net < 0) for value in values)
    return [words.signed("verdict_turns", party.net, who=party.who(words))] if is_turned else []


def _balances(returns: Table, intervals: Table) -> dict[str, Balance]:
    """One programme's balance from each perspective."""
    rows = {row["perspective"]: row for row in returns.rows}

    def missing(name: str) -> str:
        if rows[name]["basis"] == "net":
            return ""
        has_elder_care = rows["municipal"]["discounted_added_years_cost"] is not None
        bears_it = name in ("municipal", "public", "society")
        return "missing_elder_care" if bears_it and not has_elder_care else "missing_added_years"

    return {
        name: balance_of(
            row,
            intervals.where(perspective=name).rows,
            party=name,
            disease_saved=row["discounted_disease_cost_saved"],
            added_cost=row["discounted_added_years_cost"],
            missing=missing(name),
            counting=f"basis_{row['basis']}",
        )
        for name, row in rows.items()
    }
