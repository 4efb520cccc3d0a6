"""A plan's answer in plain sentences."""

from rhs.model_interface.parts import Paragraphs
from rhs.model_interface.views import Scenario
from rhs.models.programmes import buying, ranking, sureness, terms
from rhs.models.programmes.reading import Plan
from rhs.report import phrases, places
from rhs.tabular.tables import RATES
from rhs.wording.words import Words


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    plan = Plan.of(scenario)
    named = {row["programme"] for row in plan.bought}
    is_ranking = len(plan.league) > 1 or not plan.bought
    return [
        _choice(plan, words) if plan.years else [],
        _result(plan, words) if plan.bought else [],
        [*ranking.summary(plan, words) * is_ranking, *terms.beside_ranking(plan, words)],
        sureness.sentences(plan, words),
        [*basis(scenario, plan, words), *own_costs(plan, words)],
        *([note] for note in terms.caveats(plan, words, lambda row: row["essential_for"] in named)),
    ]


def in_short(scenario: Scenario, words: Words) -> Paragraphs:
    """A plan with no account and no ranking. A ranking is short as it is."""
    plan = Plan.of(scenario)
    if not plan.bought:
        return paragraphs(scenario, words)
    account = buying.account(plan, words)
    starred = terms.caveats(plan, words, lambda row: row["essential_for"] == "plan")
    return [
        _choice(plan, words),
        [sentence for sentence in _result(plan, words) if sentence not in account],
        sureness.sentences(plan, words),
        [*terms.beside_ranking(plan, words), *starred, *basis(scenario, plan, words)],
    ]


def basis(scenario: Scenario, plan: Plan, words: Words) -> list[str]:
    return [*terms_of(scenario, plan, words), *places.whose_region(scenario, words)]


def terms_of(scenario: Scenario, plan: Plan, words: Words) -> list[str]:
    """What the figures are, and what they lack."""
    later = words.text("terms_later") * any(plan.league[0][rate] for rate in RATES)
    said = words.text(
        "terms", horizon=terms.horizon(plan, words), later=later, basis=scenario.basis(words)
    )
    lacks_added_years = plan.league[0]["basis"] != "net"
    return [said, *[words.text("terms_before_added_years")] * lacks_added_years]


def own_costs(plan: Plan, words: Words) -> list[str]:
    priced = [row for row in plan.bought or plan.league if row["cost_per_participant"] is not None]
    borrowed = [terms.name(row, words) for row in priced if not row["has_own_cost"]]
    if not borrowed:
        return []
    if len(borrowed) == len(priced):
        return [words.text("own_costs_none")]
    return [words.text("own_costs_some", names=terms.some(borrowed, words))]


def _choice(plan: Plan, words: Words) -> list[str]:
    unspent = [] if plan.budget is None else [f"{buying.unspent(plan, words)}."]
    return [*buying.what(plan, words), *unspent, *buying.left_out(plan, words)]


def _result(plan: Plan, words: Words) -> list[str]:
    years, qalys = buying.health(plan, words)
    horizon = phrases.capitalised(terms.horizon(plan, words))
    return [
        words.text("gains", horizon=horizon, years=years, qalys=qalys),
        *buying.account(plan, words),
        words.text("region_value", value=terms.value(plan.totals["medical"], words)),
        *[f"{words.text('without_others_costs')}."] * plan.is_paid_by_others,
        *buying.other_payers(plan, words),
    ]
