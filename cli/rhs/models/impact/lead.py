"""The impact model's answer: each programme's return, and then each target's effect."""

from rhs.model_interface.parts import Paragraphs
from rhs.model_interface.views import Scenario
from rhs.models.impact import returns
from rhs.models.impact.views import VIEWS
from rhs.report import phrases, targets
from rhs.report.returns.programmes import returns_terms
from rhs.tabular.tables import Row
from rhs.wording.words import Words


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    """Beside a programme's balance the savings are present values too."""
    programmes = returns.programmes(scenario).paragraphs(words)
    totals = [*scenario.view("risk_factor").where(horizon_year=scenario["last_year"]).rows]
    totals.sort(key=lambda row: -abs(row["total_cost_saved"]))
    has_several = len(totals) > 1
    joint = [row | {"risk_factor": "joint"} for row in scenario.view("joint").rows if has_several]
    effects = [[_effect(scenario, row, bool(programmes), words)] for row in [*totals, *joint]]

    span = phrases.years(scenario, words)
    key = "lead_present_basis" if programmes else "lead_effects_basis"
    terms = [words.text(key, years=span, year=totals[0]["price_year"])]
    if has_several:
        terms.append(words.text("lead_not_additive"))
    purse = [words.text("lead_public_purse")]
    if any(row["sickness_insurance_saved"] for row in totals):
        purse.append(words.text("lead_transfer"))
    if not programmes:
        return [*effects, terms + purse]
    return [*programmes, [returns_terms(scenario, words), *purse], *effects, terms]


def in_short(scenario: Scenario, words: Words) -> Paragraphs:
    """Under verdicts, only what they rest on."""
    if not returns.verdicts(scenario, words):
        return paragraphs(scenario, words)
    return [[returns_terms(scenario, words), words.text("lead_no_added_years")]]


def _change(scenario: Scenario, factor: str, words: Words) -> str:
    if factor == "joint":
        return words.text("lead_together")
    for target in scenario.view("target").where(risk_factor=factor).rows:
        return targets.change(scenario, VIEWS["target"], target, words)
    return words.text("lead_for_factor", risk_factor=phrases.inside_sentence(factor, words))


def _effect(scenario: Scenario, total: Row, is_discounted: bool, words: Words) -> str:
    factor, currency = total["risk_factor"], total["currency"]
    measure, row = "total_cost_saved", total
    if is_discounted:
        measure = "discounted_cost_saved"
        (row,) = scenario.view("return").where(risk_factor=factor, payer="all").rows
    saved = phrases.amount("lead_saved", row[measure], currency, words)
    for interval in scenario.view("interval").where(risk_factor=factor, measure=measure).rows:
        ends = phrases.money_range("range_saving", phrases.limits(interval), currency, words)
        saved += words.text("lead_interval", range=ends)
    return words.text(
        "lead_effect",
        change=_change(scenario, factor, words),
        cases=phrases.counted("lead_cases", total["cases_avoided"], words),
        saved=saved,
    )
