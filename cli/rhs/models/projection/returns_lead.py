"""Whether each programme pays: the verdicts, and in sentences for those who pay, the purse and society."""

from dataclasses import replace

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases, verdicts
from rhs.report.verdicts import Balance
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

RETURNS = Query("fct_projection_returns", order="risk_factor != 'joint', risk_factor, perspective")
PAYERS = ("medical", "municipal", "sickness_insurance")


def judged(scenario: Scenario) -> dict[str, list[Balance]]:
    """Each effect that gets a verdict, with the parties that it is about. Empty with no programme."""
    targeted = [row["risk_factor"] for row in scenario.view("target").rows]
    found = {}
    for factor in verdicts.judged_effects(_costs(scenario), targeted):
        balances = _balances(scenario, factor)
        found[factor] = verdicts.judged_parties(
            [balances[name] for name in PAYERS], balances["public"]
        )
    return found


def judgements(scenario: Scenario, words: Words) -> list[Verdict]:
    found, terms = [], verdicts.terms_of(scenario, words)
    for factor, parties in judged(scenario).items():
        purse = _balances(scenario, factor)["public"]
        name = verdicts.programme_name(factor, False, words)
        verdict = verdicts.verdict(name, parties, [purse], terms, words)
        turns = _turns(scenario, factor, parties[0], words)
        found.append(replace(verdict, headline=[*verdict.headline, *turns]))
    return found


def chances(scenario: Scenario, factor: str, parties: list[Balance], words: Words) -> list[str]:
    """With costs missing, a draw in which the savings are the larger does not show that it pays."""
    drawn = scenario.view("return_interval").where(risk_factor=factor, measure="net_present_value")
    intervals = {
        balance.who(words): row
        for balance in parties
        for row in drawn.where(perspective=balance.party).rows
        if not balance.missing
    }
    return phrases.chances_to_pay(intervals, words)


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    basis = {"years": phrases.years(scenario, words), "basis": scenario.basis(words)}
    if programmes := [_programme(scenario, factor, words) for factor in _costs(scenario)]:
        programmes[-1].append(words.text("lead_returns_basis", **basis))
        return programmes
    return [
        [
            words.text(
                "lead_present_value",
                saving=phrases.amount(
                    "lead_saving", row["discounted_cost_saved"], row["currency"], words
                ),
                counting=words.text(f"basis_{row['basis']}"),
                **basis,
            )
        ]
        for row in scenario.view("return").where(risk_factor="joint", perspective="medical").rows
        if row["cost_discount_rate"] and row["discounted_cost_saved"] is not None
    ]


def _turns(scenario: Scenario, factor: str, party: Balance, words: Words) -> list[str]:
    """A verdict that another of the stated assumptions would reverse must not look firm."""
    rows = scenario.view("assumption").where(risk_factor=factor).rows
    values = [row[f"{party.party}_net_present_value"] for row in rows]
    if party.missing or party.net is None or None in values:
        return []
    is_turned = any((value < 0) != (party.net < 0) for value in values)
    return [words.signed("verdict_turns", party.net, who=party.who(words))] if is_turned else []


def _costs(scenario: Scenario) -> dict[str, float]:
    wholes = scenario.read(RETURNS).where(perspective="public").rows
    costs = {row["risk_factor"]: row["discounted_programme_cost"] for row in wholes}
    return {factor: cost for factor, cost in costs.items() if cost}


def _rows(scenario: Scenario, factor: str) -> dict[str, Row]:
    return {
        row["perspective"]: row for row in scenario.read(RETURNS).where(risk_factor=factor).rows
    }


def _balances(scenario: Scenario, factor: str) -> dict[str, Balance]:
    rows = _rows(scenario, factor)

    def missing(name: str) -> str:
        if rows[name]["basis"] == "net":
            return ""
        has_elder_care = rows["municipal"]["discounted_added_years_cost"] is not None
        bears_it = name in ("municipal", "public", "society")
        return "missing_elder_care" if bears_it and not has_elder_care else "missing_added_years"

    return {
        name: verdicts.balance_of(
            row,
            party=name,
            disease_saved=row["discounted_disease_cost_saved"],
            added_cost=row["discounted_added_years_cost"],
            missing=missing(name),
        )
        for name, row in rows.items()
    }


def _programme(scenario: Scenario, factor: str, words: Words) -> list[str]:
    rows, balances = _rows(scenario, factor), _balances(scenario, factor)
    purse, society = balances["public"], rows["society"]
    payers = sorted((balances[n] for n in PAYERS if balances[n].spent), key=lambda b: -b.spent)
    sentences = [verdicts.programme_cost(factor, purse, words)]
    for payer in payers:
        is_all = payer.spent > purse.spent - 0.5
        share = words.text("lead_all_of_it") if is_all else words.money(payer.spent, payer.currency)
        sentences.append(_return("lead_payer_return", rows[payer.party], payer, words, share))
    sentences.append(_return("lead_purse_return", rows["public"], purse, words))
    if society["icer"] is not None and society["discounted_qalys"] > 0:
        counting = words.text(f"basis_{society['basis']}")
        money = words.money(society["icer"], purse.currency)
        sentences.append(words.text("lead_cost_per_qaly", money=money, counting=counting))
    return sentences + chances(scenario, factor, [*payers, purse], words)


def _return(key: str, row: Row, balance: Balance, words: Words, share: str = "") -> str:
    who = words.text(f"who_{balance.party}")
    if balance.net is None:
        return phrases.capitalised(words.text(f"{key}_unknown", who=who, share=share))
    sentence = words.text(
        key,
        who=who,
        share=share,
        gets_back=phrases.gets_back(row["return_per_unit"], balance.currency, words),
        counting=words.text(f"basis_{row['basis']}"),
        balance=balance.result(words),
        even=balance.breaks_even(words),
    )
    return phrases.capitalised(sentence)
