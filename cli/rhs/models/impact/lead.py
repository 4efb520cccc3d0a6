"""The impact model's answer: each programme's return, and then each target's effect."""

from collections.abc import Sequence

from rhs.model import Paragraphs, Scenario
from rhs.report import phrases, targets
from rhs.tables import Row
from rhs.words import Words

RETURN_TEXTS = {"other": "lead_outside_payer", "all": "lead_purse_return"}


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    def rows(view: str) -> Sequence[Row]:
        return scenario.view(view).rows

    totals = [row for row in rows("risk_factor") if row["horizon_year"] == scenario["last_year"]]
    totals.sort(key=lambda row: -abs(row["total_cost_saved"]))
    has_several = len(totals) > 1
    # With one risk factor the joint effect is that factor's own.
    returns = [row for row in rows("return") if has_several or row["risk_factor"] != "joint"]
    wholes = [row for row in returns if row["payer"] == "all" and row["discounted_programme_cost"]]
    wholes.sort(key=lambda row: (row["risk_factor"] != "joint", -row["discounted_programme_cost"]))
    chances = rows("return_interval")
    programmes = [_programme(whole, returns, chances, words) for whole in wholes]

    aims = {row["risk_factor"]: row for row in rows("target")}
    intervals = {
        row["risk_factor"]: row
        for row in rows("main_intervals")
        if row["measure"] == "total_cost_saved"
    }
    effects = []
    for row in [*totals, *(rows("joint") if has_several else [])]:
        factor = row.get("risk_factor", "joint")
        change = _change(factor, aims.get(factor), scenario["last_year"], words)
        effects.append([_effect(change, row, intervals.get(factor), words)])

    span = phrases.years(scenario, words)
    terms = [words.text("lead_effects_basis", years=span, year=totals[0]["price_year"])]
    if has_several:
        terms.append(words.text("lead_not_additive"))
    purse = [words.text("lead_public_purse")]
    if any(row["sickness_insurance_saved"] for row in totals):
        purse.append(words.text("lead_transfer"))
    if not programmes:
        return [*effects, terms + purse]
    basis = words.text("lead_returns_basis", years=span, basis=scenario.basis(words))
    return [*programmes, [basis, *purse], *effects, terms]


def _programme(
    whole: Row, returns: Sequence[Row], intervals: Sequence[Row], words: Words
) -> list[str]:
    """Those who pay come first, and then the public purse."""
    factor, currency = whole["risk_factor"], whole["currency"]
    payers = [
        row
        for row in returns
        if row["risk_factor"] == factor and row is not whole and row["discounted_programme_cost"]
    ]
    payers.sort(key=lambda row: -row["discounted_programme_cost"])
    sentences = [
        words.text(
            "lead_all_programmes" if factor == "joint" else "lead_one_programme",
            risk_factor=phrases.inside_sentence(factor, words),
            money=words.money(whole["discounted_programme_cost"], currency),
        )
    ]
    for row in [*payers, whole]:
        share = words.money(row["discounted_programme_cost"], currency)
        sentence = words.text(
            RETURN_TEXTS.get(row["payer"], "lead_payer_return"),
            who=words.text(f"who_{row['payer']}"),
            share=share if len(payers) > 1 else words.text("lead_all_of_it"),
            gets_back=phrases.gets_back(row["return_per_unit"], currency, words),
            balance=phrases.amount("lead_balance", row["net_present_value"], currency, words),
        )
        sentences.append(phrases.capitalised(sentence))
    drawn = {
        row["payer"]: row
        for row in intervals
        if (row["risk_factor"], row["measure"]) == (factor, "net_present_value")
    }
    names = [row["payer"] for row in [*payers, whole] if row["payer"] in drawn.keys() - {"other"}]
    return sentences + phrases.chances_to_pay(
        {words.text(f"who_{n}"): drawn[n] for n in names}, words
    )


def _change(factor: str, target: Row | None, last_year: int, words: Words) -> str:
    if factor == "joint":
        return words.text("lead_together")
    if target is None:
        return words.text("lead_for_factor", risk_factor=phrases.inside_sentence(factor, words))
    return targets.change(target, last_year, words)


def _effect(change: str, row: Row, interval: Row | None, words: Words) -> str:
    cases, currency = row["cases_avoided"], row["currency"]
    saved = phrases.amount("lead_saved", row["total_cost_saved"], currency, words)
    if interval and interval["upper_95"] - interval["lower_95"] > 1:
        ends = [interval["lower_95"], interval["upper_95"]]
        low, high = (
            words.money(end, currency)
            if ends[0] >= 0
            else phrases.amount("lead_balance", end, currency, words)
            for end in ends
        )
        saved += words.text("lead_interval", low=low, high=high)
    avoided = words.signed("lead_cases", cases, cases=words.roughly(abs(cases)))
    return words.text("lead_effect", change=change, cases=avoided, saved=saved)
