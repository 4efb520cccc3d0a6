"""The projection's answer: years of life, deaths postponed and the region's net, then who else saves."""

from collections.abc import Collection, Sequence

from rhs.model_interface.parts import Paragraphs
from rhs.model_interface.views import LIFETIME, Scenario
from rhs.models.projection import municipalities, returns, sureness
from rhs.models.projection.amounts import net_amounts, with_municipalities
from rhs.models.projection.views import VIEWS
from rhs.report import phrases, targets
from rhs.report.returns.programmes import verdict_terms
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

MOST_NAMED, ADULT = 3, 18
YOUNGEST = Query("fct_projection_life_expectancy", "min(start_age)")
WANED = 0.9  # Below this part of their peak, the deaths postponed are told by the peak.


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    """With a programme all the money is told as present values, so that it can be set against the cost."""
    totals = [with_municipalities(scenario, row) for row in scenario.view("total").rows]
    has_programme = bool(returns.programmes(scenario))
    others = [] if has_programme else _other_payers(scenario, totals[-1], words)
    joint = [words.text("lead_joint")] * (len(scenario.view("risk_factor").rows) > 1)
    return [
        supposed(scenario, words),
        *(_horizon(scenario, row, words) for row in totals),
        [words.text(caveat) for caveat in scenario.essential_caveats()],
        municipalities.elder_care(scenario, words),
        others,
        *returns.paragraphs(scenario, words),
        joint + not_counted(scenario, words) + _deaths_only(scenario, words),
        sureness.floor(scenario, words),
        sureness.assumptions(scenario, words) + sureness.added_years(scenario, words),
    ]


def in_short(scenario: Scenario, words: Words) -> Paragraphs:
    """The last horizon, and what it must not be read without."""
    total = with_municipalities(scenario, scenario.view("total").rows[-1])
    has_programme = bool(returns.programmes(scenario))
    has_money = total["currency"] and not has_programme
    terms = [words.text("lead_terms", year=total["price_year"])] if has_money else []
    unsure = [words.text("elder_care_unsure")] * bool(municipalities.elder_care(scenario, words))
    return [
        verdict_terms(scenario, words) if has_programme else [],
        supposed(scenario, words)[:1],
        [*_horizon(scenario, total, words), *terms],
        [*map(words.text, scenario.essential_caveats()), *unsure],
        sureness.floor(scenario, words)[:1] + sureness.assumptions(scenario, words),
    ]


def _horizon(scenario: Scenario, row: Row, words: Words) -> list[str]:
    intervals = scenario.view("main_intervals").where(horizon_year=row["horizon_year"])
    drawn = {interval["measure"]: interval for interval in intervals.rows}
    life = _life(row, drawn, scenario, words)
    if returns.programmes(scenario):
        return [life]
    return [life, _region(row, drawn, words), *municipalities.net_sentence(row, words)]


def supposed(scenario: Scenario, words: Words, today: Sequence[str] = ()) -> list[str]:
    """A target follows an age band, and not the people who are in it today."""
    if not (changes := targets.changes(scenario, VIEWS["target"], words)):
        return [words.text("lead_no_change")]
    (youngest,) = scenario.read(YOUNGEST).rows
    children = words.text("lead_children") if (youngest["start_age"] or 0) < ADULT else ""
    return [
        words.text("lead_suppose", changes=words.listed(changes)),
        *today,
        words.text("lead_follows_ages", children=children),
    ]


def within(row: Row, words: Words) -> str:
    first, last = row["first_year"], row["horizon_year"]
    if first > 1:
        return phrases.span(first, last, words)
    key = {1: "within_one_year", LIFETIME: "within_a_lifetime"}.get(last, "within_years")
    return words.text(key, years=last, last=words.year(last))


def peak_of_deaths(row: Row, scenario: Scenario) -> Row | None:
    """The horizon with the most deaths postponed, once those people have largely died after all."""
    horizons = scenario.view("horizon", row["horizon_year"]).rows
    peak = max(horizons, key=lambda earlier: abs(earlier["deaths_postponed"]))
    most = abs(peak["deaths_postponed"])
    return peak if round(most, 3) and abs(row["deaths_postponed"]) < WANED * most else None


def _life(row: Row, drawn: dict[str, Row], scenario: Scenario, words: Words) -> str:
    years = phrases.counted("lead_years", row["life_years_gained"], words)
    if interval := drawn.get("life_years_gained"):
        years += words.text(
            "lead_interval", range=sureness.years_range(phrases.limits(interval), words)
        )
    if peak := peak_of_deaths(row, scenario):
        year = words.year(peak["horizon_year"])
        deaths = phrases.counted("lead_peak", peak["deaths_postponed"], words, year=year)
    else:
        deaths = phrases.counted("lead_deaths", row["deaths_postponed"], words)
    life = words.text("lead_life", within=within(row, words), years=years, deaths=deaths)
    return phrases.capitalised(life)


def _region(row: Row, drawn: dict[str, Row], words: Words) -> str:
    if row["medical_cost_saved"] is None:
        return words.text("lead_no_costs")
    interval = ""
    if limits := drawn.get("net_cost_saved") or drawn.get("disease_cost_saved"):
        ends = phrases.money_range("range_saving", phrases.limits(limits), row["currency"], words)
        interval = words.text("lead_interval", range=ends)
    if row["medical_net_saved"] is None:
        saves = phrases.amount(
            "lead_region_saves", row["medical_cost_saved"], row["currency"], words
        )
        return words.text("lead_no_net", saves=saves, interval=interval)
    saves, diseases, added = net_amounts(
        row, "medical", ["lead_region_saves", "lead_diseases", "lead_added"], words
    )
    return words.text("lead_net", saves=saves, interval=interval, diseases=diseases, added=added)


def _other_payers(scenario: Scenario, total: Row, words: Words) -> list[str]:
    """What each saves: net if it has a net, and else on the diseases."""
    savings: dict[str, list[str]] = {}
    told = ["medical"] if total["municipal_net_saved"] is None else ["medical", "municipal"]
    for row in scenario.view("payer").rows:
        if row["payer"] not in told and row["disease_cost_saved"] is not None:
            has_net = row["net_cost_saved"] is not None
            saved = row["net_cost_saved" if has_net else "disease_cost_saved"]
            who, money = words.text(f"who_{row['payer']}"), words.money(abs(saved), row["currency"])
            savings.setdefault("basis_net" if has_net else "basis_before_added_years", []).append(
                words.signed("lead_payer", round(saved), who=who, money=money)
            )
    span = phrases.years(scenario, words)
    sentences = [
        words.text("lead_others", years=span, basis=words.text(basis), savings=words.listed(parts))
        for basis, parts in savings.items()
    ]
    terms = [words.text("lead_terms", year=total["price_year"])] if total["currency"] else []
    return sentences + terms


def not_counted(scenario: Scenario, words: Words, only: Collection[str] = ()) -> list[str]:
    """The payers that lack the cost of every disease, or of some."""
    diseases = [row for row in scenario.view("coverage").rows if _has_cases(row)]
    gaps = []
    for payer in only or [row["payer"] for row in scenario.view("payer").rows]:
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


def _has_cases(disease: Row) -> bool:
    """Results from before 0.7 do not say."""
    return disease["counted_as"] != "left_out" and disease["has_cases"] is not False


def _deaths_only(scenario: Scenario, words: Words) -> list[str]:
    coverage, sentences = scenario.view("coverage").where(has_cases=False, has_deaths=True), []
    for kind, key in [("event", "lead_deaths_only"), ("deaths_only", "lead_causes_of_death")]:
        rows = coverage.where(counted_as=kind).rows
        if names := [phrases.inside_sentence(row["disease"], words) for row in rows]:
            sentences.append(words.text(key, diseases=words.listed(names)))
    return sentences
