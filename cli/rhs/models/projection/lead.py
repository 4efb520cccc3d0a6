"""The projection's answer: years of life, deaths postponed and the region's net, then who else saves."""

from collections.abc import Sequence

from rhs.model import Paragraphs, Scenario
from rhs.models.projection import returns_lead, sureness
from rhs.report import phrases, targets
from rhs.tables import Row
from rhs.words import Words

MOST_NAMED = 3
WANED = 0.9  # Below this part of their peak, the deaths postponed are told by the peak.


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    intervals = scenario.view("main_intervals")
    totals = scenario.view("total").rows
    first, *later = (
        _horizon(row, intervals.where(horizon_year=row["horizon_year"]).rows, scenario, words)
        for row in totals
    )
    return [
        supposed(scenario, words) + first,
        *later,
        _other_payers(scenario, words)
        + _terms(scenario, totals[-1], words)
        + _not_counted(scenario, words),
        *returns_lead.paragraphs(scenario, words),
        sureness.assumptions(scenario, words) + sureness.added_years(scenario, words),
    ]


def supposed(scenario: Scenario, words: Words) -> list[str]:
    changes = targets.changes(scenario.view("target").rows, scenario["last_year"], words)
    return [words.text("lead_suppose", changes=words.listed(changes))] if changes else []


def within(row: Row, words: Words) -> str:
    first, last = row["first_year"], row["horizon_year"]
    if first > 1:
        return phrases.span(first, last, words)
    key = {1: "within_one_year", 110: "within_a_lifetime"}.get(last, "within_years")
    return words.text(key, years=last)


def peak_of_deaths(row: Row, scenario: Scenario) -> Row | None:
    """The horizon with the most deaths postponed, once those people have largely died after all."""
    horizons = scenario.view("horizon", row["horizon_year"]).rows
    peak = max(horizons, key=lambda earlier: abs(earlier["deaths_postponed"]))
    return peak if abs(row["deaths_postponed"]) < WANED * abs(peak["deaths_postponed"]) else None


def _horizon(row: Row, intervals: Sequence[Row], scenario: Scenario, words: Words) -> list[str]:
    drawn = {r["measure"]: r for r in intervals if phrases.has_width(r)}
    years = phrases.counted("lead_years", row["life_years_gained"], words)
    if limits := drawn.get("life_years_gained"):
        low, high = (words.roughly(limits[end]) for end in ("lower_95", "upper_95"))
        years += words.text("lead_years_interval", low=low, high=high)
    if peak := peak_of_deaths(row, scenario):
        deaths = phrases.counted(
            "lead_peak", peak["deaths_postponed"], words, year=peak["horizon_year"]
        )
    else:
        deaths = phrases.counted("lead_deaths", row["deaths_postponed"], words)
    has_programme = any(r["discounted_programme_cost"] for r in scenario.view("return").rows)
    before = words.text("lead_before_programme") if has_programme else ""
    life = words.text("lead_life", within=within(row, words), years=years, deaths=deaths)
    return [phrases.capitalised(life), _region(row, drawn, before, words)]


def _region(row: Row, drawn: dict[str, Row], before: str, words: Words) -> str:
    def amount(key: str, value: float) -> str:
        return phrases.amount(key, value, row["currency"], words)

    if row["medical_cost_saved"] is None:
        return words.text("lead_no_costs")
    interval = ""
    if limits := drawn.get("net_cost_saved") or drawn.get("disease_cost_saved"):
        ends = limits["lower_95"], limits["upper_95"]
        are_savings = min(*ends, limits["base_result"]) >= 0
        low, high = (
            words.money(end, row["currency"]) if are_savings else amount("lead_saving", end)
            for end in ends
        )
        interval = words.text("lead_interval", low=low, high=high)
    if row["medical_net_saved"] is None:
        saves = amount("lead_region_saves", row["medical_cost_saved"])
        return words.text("lead_no_net", saves=saves, interval=interval, before=before)
    return words.text(
        "lead_net",
        saves=amount("lead_region_saves", row["medical_net_saved"]),
        interval=interval,
        before=before,
        diseases=amount("lead_diseases", row["medical_cost_saved"]),
        added=amount("lead_added", row["medical_added_years_cost"]),
    )


def _other_payers(scenario: Scenario, words: Words) -> list[str]:
    """What each saves: net if it has a net, and else on the diseases."""
    savings: dict[str, list[str]] = {}
    for row in scenario.view("payer").rows:
        if row["payer"] != "medical" and row["disease_cost_saved"] is not None:
            has_net = row["net_cost_saved"] is not None
            saved = row["net_cost_saved" if has_net else "disease_cost_saved"]
            who, money = words.text(f"who_{row['payer']}"), words.money(abs(saved), row["currency"])
            savings.setdefault("basis_net" if has_net else "basis_before_added_years", []).append(
                words.signed("lead_payer", saved, who=who, money=money)
            )
    span = phrases.years(scenario, words)
    return [
        words.text("lead_others", years=span, basis=words.text(basis), savings=words.listed(parts))
        for basis, parts in savings.items()
    ]


def _not_counted(scenario: Scenario, words: Words) -> list[str]:
    """The payers that lack the cost of every disease, or of some."""
    diseases = [row for row in scenario.view("coverage").rows if row["counted_as"] != "left_out"]
    gaps = []
    for payer in (row["payer"] for row in scenario.view("payer").rows):
        who = words.text(f"who_{payer}")
        lacking = [row["disease"] for row in diseases if not row[f"has_{payer}_cost"]]
        if len(lacking) == len(diseases):
            gaps.append(who)
        elif len(lacking) > MOST_NAMED:
            some = words.text("lead_some_diseases", some=len(lacking), all=len(diseases))
            gaps.append(words.text("lead_gap", who=who, diseases=some))
        elif lacking:
            names = words.listed([phrases.inside_sentence(name, words) for name in lacking])
            gaps.append(words.text("lead_gap", who=who, diseases=names))
    return [words.text("lead_gaps", gaps="; ".join(gaps))] if gaps else []


def _terms(scenario: Scenario, total: Row, words: Words) -> list[str]:
    terms = [words.text("lead_terms", year=total["price_year"])] if total["currency"] else []
    if len(scenario.view("risk_factor").rows) > 1:
        terms.append(words.text("lead_joint"))
    return terms
