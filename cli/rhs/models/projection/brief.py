"""The projection's first page: the question, the answer, the cost, how sure, and three caveats."""

from math import isclose

from rhs.model_interface.parts import Brief, KeyFigure
from rhs.model_interface.views import Scenario, Views
from rhs.models.projection import lead, municipalities, returns, sureness
from rhs.models.projection.amounts import net_amounts, with_municipalities
from rhs.models.projection.views import JOINT
from rhs.report import phrases, places, targets
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, in_language
from rhs.wording.words import Words

PEOPLE = Query("dim_area", "sum(persons)")
SPENDING = Query(
    "fct_projection_cash_flows",
    "min(year) as first_spent, max(year) as last_spent, sum(programme_cost), currency",
    f"{JOINT} and perspective = 'public' and programme_cost > 0",
)
CAVEATS = Query(
    "fct_projection_caveats", "caveat, caveat_sv", "concerns_targets is not false", "sort_order"
)
MOST_CAVEATS = 3


def title(scenario: Scenario, words: Words) -> str:
    rows = scenario.view("target").rows
    if not rows:
        return words.text("title_no_change", place=places.named(scenario, words))
    key = "title_fall" if all(row["target_fall"] > 0 for row in rows) else "title_change"
    named = targets.named(rows, words)
    return phrases.capitalised(words.text(key, named=named, place=places.named(scenario, words)))


def first_page(scenario: Scenario, views: Views, words: Words) -> Brief:
    fades = any(targets.fades(row, scenario["last_year"]) for row in scenario.view("target").rows)
    first = words.text("brief_fades" if fades else "brief_lasts")
    general = words.text("brief_general_caveats").split("\n")
    has_programme = bool(returns.programmes(scenario))
    essential = [words.text(caveat) for caveat in scenario.essential_caveats()]
    # Where the whole answer may hang on such a caveat, it stands next to the answer.
    leading = essential if has_programme or len(scenario.view("target").rows) == 1 else []
    caveats = dict.fromkeys([first, *essential, *source_caveats(scenario, words), *general])
    return Brief(
        question=_question(scenario, words),
        remarks=leading + municipalities.elder_care(scenario, words),
        answer=(_spending if has_programme else _terms)(scenario, words)
        + _gaps(scenario, words)
        + places.whose_region(scenario, words),
        cost=None if has_programme else _room(scenario, words),
        how_sure=_how_sure(scenario, words),
        assumptions=sureness.assumption_table(scenario),
        caveats=[caveat for caveat in caveats if caveat not in leading][:MOST_CAVEATS],
    )


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    """Life and the payers' money, over all the reported years. A verdict has its own money and QALYs."""
    row = with_municipalities(scenario, views["total"].rows[-1])
    within = lead.within(row, words)
    if peak := lead.peak_of_deaths(row, scenario):
        year = words.year(peak["horizon_year"])
        deaths = phrases.counted("key_peak", peak["deaths_postponed"], words, year=year)
    else:
        deaths = phrases.counted("key_deaths", row["deaths_postponed"], words)
    label = words.text("key_life", within=within)
    years = phrases.counted("key_years", row["life_years_gained"], words)
    if judged := returns.programmes(scenario).judged:
        whose = "key_undiscounted" if judged[0].risk_factor == "joint" else "key_all_targets"
        return [KeyFigure(label, years, [deaths, words.text(whose)])]
    life = KeyFigure(
        label, years, [deaths, phrases.counted("key_qalys", row["qalys_gained"], words)]
    )
    saving, *parts = _saving(row, words)
    region = KeyFigure(words.text("key_region", within=within), saving, parts)
    return [life, region, *municipalities.key_figure(row, within, words)]


def source_caveats(scenario: Scenario, words: Words) -> list[str]:
    column = in_language("caveat", words.language)
    return [row[column] for row in scenario.read(CAVEATS).rows]


def _question(scenario: Scenario, words: Words) -> list[str]:
    rows, (people,) = scenario.view("target").rows, scenario.read(PEOPLE).rows
    today = [
        phrases.counted(
            "brief_today",
            row["persons_moved"],
            words,
            share=words.cell("prevalence_today", row["prevalence_today"]),
            people=words.roughly(row["persons"]),
        )
        for row in rows
        if len(rows) == 1
        and round(row["persons_moved"] or 0, 3)
        and isclose(row["target_fall"], row["last_year_fall"])
    ]
    asked = words.text(
        "brief_asked" if rows else "brief_no_change",
        people=words.roughly(people["persons"]),
        place=places.named(scenario, words),
    )
    return [*lead.supposed(scenario, words, today), asked] if rows else [asked]


def _saving(row: Row, words: Words) -> list[str]:
    """The region's saving, and then its parts."""
    if row["medical_cost_saved"] is None:
        return [words.text("lead_no_costs")]
    if row["medical_net_saved"] is None:
        return [_whole_saving(row, words)]
    return net_amounts(
        row, "medical", ["key_medical_net_saved", "lead_diseases", "key_added"], words
    )


def _whole_saving(row: Row, words: Words) -> str:
    measure = sureness.region_measure(row)
    return phrases.amount(f"key_{measure}", row[measure], row["currency"], words)


def _terms(scenario: Scenario, words: Words) -> list[str]:
    """The same within the years of a budget, and what the amounts are."""
    *earlier, total = scenario.view("total").rows
    early = [
        words.text(
            "brief_early",
            within=phrases.capitalised(lead.within(row, words)),
            years=phrases.counted("key_years", row["life_years_gained"], words),
            saving=_whole_saving(row, words),
        )
        for row in earlier
        if row["medical_cost_saved"] is not None
    ]
    municipal = scenario.view("payer").where(payer="municipal", added_years_cost=None).rows
    elder_care = [words.text("brief_no_elder_care")] * len(municipal)
    return [*early, words.text("brief_terms", unit=words.unit(total)), *elder_care]


def _spending(scenario: Scenario, words: Words) -> list[str]:
    """What is paid before it is discounted."""
    (spent,) = scenario.read(SPENDING).rows
    paid = words.text(
        "brief_paid",
        money=words.money(spent["programme_cost"], spent["currency"]),
        years=phrases.span(spent["first_spent"], spent["last_spent"], words),
    )
    return [paid]


def _gaps(scenario: Scenario, words: Words) -> list[str]:
    """The savings that are missing for those who pay, and for the municipalities if they have a net."""
    judged = returns.programmes(scenario).judged
    parties = {party.party for programme in judged for party in programme.parties}
    if scenario.view("municipal").rows:
        parties.add("municipal")
    payers = [name for name in returns.PAYERS if name in parties or "public" in parties]
    return lead.not_counted(scenario, words, payers) if payers else []


def _room(scenario: Scenario, words: Words) -> KeyFigure:
    """What a programme may cost the region."""
    details = []
    for region in scenario.view("return").where(risk_factor="joint", perspective="medical").rows:
        if (saved := region["discounted_cost_saved"]) is not None:
            money, rate = words.money(abs(saved), region["currency"]), region["cost_discount_rate"]
            room = words.signed("key_room", round(saved), money=money, rate=words.percent(rate))
            details.append(
                room + ("" if region["basis"] == "net" else words.text("key_overstated"))
            )
    return KeyFigure(words.text("key_programme"), words.text("key_no_cost"), details)


def _how_sure(scenario: Scenario, words: Words) -> list[str]:
    first = sureness.intervals(scenario, words) or [words.text("sure_no_intervals")]
    if table := sureness.assumption_table(scenario):
        first += [words.text("sure_table"), *sureness.untested(table.rows, words)]
    return [" ".join(part) for part in (first, sureness.added_years(scenario, words)) if part]
