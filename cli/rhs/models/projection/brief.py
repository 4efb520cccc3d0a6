"""The projection's first page: the question, the answer, the cost, how sure, and three caveats."""

from dataclasses import replace
from math import isclose

from rhs.model import Brief, KeyFigure, Scenario, Views
from rhs.models.projection import lead, sureness
from rhs.models.projection.views import JOINT
from rhs.query import Query
from rhs.report import phrases, targets
from rhs.report.page.common import AREAS
from rhs.tables import MONEY_UNIT, Row, Table
from rhs.words import Words

PEOPLE = Query("dim_area", "sum(persons)")
SPENDING = Query(
    "fct_projection_cash_flows",
    "min(year) as first_spent, max(year) as last_spent, sum(programme_cost)",
    f"{JOINT} and perspective = 'public' and programme_cost > 0",
)
CAVEATS = Query("fct_projection_caveats", "caveat, caveat_sv", order="sort_order")
NATION = "Riket"  # As in intake/areas.py, which would import pandas at every start.
COUNTIES, MOST_NAMED, MOST_CAVEATS = 21, 3, 3


def title(scenario: Scenario, words: Words) -> str:
    rows = scenario.view("target").rows
    if not rows:
        return words.text("title_no_change", place=_place(scenario, words))
    key = "title_fall" if all(row["target_fall"] > 0 for row in rows) else "title_change"
    named = targets.named(rows, words)
    return phrases.capitalised(words.text(key, named=named, place=_place(scenario, words)))


def first_page(scenario: Scenario, views: Views, words: Words) -> Brief:
    own = source_caveats(scenario, words)
    general = words.text("brief_general_caveats").split("\n")
    return Brief(
        question=_question(scenario, words),
        answer=_terms(scenario, views["total"], words),
        cost=_cost(scenario, words),
        how_sure=_how_sure(scenario, words),
        assumptions=_assumptions(scenario.view("joint_assumptions")),
        caveats=[general[0], *own, *general[1:]][:MOST_CAVEATS],
    )


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    """Life and the region's money, over all the reported years."""
    row = views["total"].rows[-1]
    within = lead.within(row, words)
    if peak := lead.peak_of_deaths(row, scenario):
        deaths = phrases.counted(
            "key_peak", peak["deaths_postponed"], words, year=peak["horizon_year"]
        )
    else:
        deaths = phrases.counted("key_deaths", row["deaths_postponed"], words)
    life = KeyFigure(
        words.text("key_life", within=within),
        phrases.counted("key_years", row["life_years_gained"], words),
        [deaths, phrases.counted("key_qalys", row["qalys_gained"], words)],
    )
    parts = [
        phrases.amount(key, row[name], row["currency"], words)
        for key, name in [
            ("lead_diseases", "medical_cost_saved"),
            ("key_added", "medical_added_years_cost"),
        ]
        if row["medical_net_saved"] is not None
    ]
    label = words.text("key_region", within=within)
    return [life, KeyFigure(label, _saving(row, words), parts)]


def source_caveats(scenario: Scenario, words: Words) -> list[str]:
    column = "caveat_sv" if words.language == "sv" else "caveat"
    return [row[column] for row in scenario.read(CAVEATS).rows]


def _place(scenario: Scenario, words: Words) -> str:
    rows = scenario.read(AREAS).rows
    counties = [row for row in rows if row["county_code"]]
    if len(counties) == len(rows) == COUNTIES or [row["area"] for row in rows] == [NATION]:
        return words.text("place_nation")
    if 0 < len(rows) <= MOST_NAMED:
        return words.listed([row["area"] for row in rows])
    return words.text("place_counties" if counties == rows else "place_areas", number=len(rows))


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
        and row["persons_moved"]
        and isclose(row["target_fall"], row["last_year_fall"])
    ]
    asked = words.text(
        "brief_asked" if rows else "brief_no_change",
        people=words.roughly(people["persons"]),
        place=_place(scenario, words),
    )
    return [*lead.supposed(scenario, words), *today, asked]


def _saving(row: Row, words: Words) -> str:
    measure = sureness.region_measure(row)
    if row[measure] is None:
        return words.text("lead_no_costs")
    return phrases.amount(f"key_{measure}", row[measure], row["currency"], words)


def _terms(scenario: Scenario, totals: Table, words: Words) -> list[str]:
    """The same within the years of a budget, and what the amounts are."""
    early = [
        words.text(
            "brief_early",
            within=phrases.capitalised(lead.within(row, words)),
            years=phrases.counted("key_years", row["life_years_gained"], words),
            saving=phrases.inside(_saving(row, words)),
        )
        for row in totals.rows[:-1]
        if row["medical_cost_saved"] is not None
    ]
    counties = [row for row in scenario.read(AREAS).rows if row["county_code"]]
    regions = [words.text("brief_regions")] if len(counties) > 1 else []
    return [*early, words.text("brief_terms", unit=words.unit(totals.rows[-1])), *regions]


def _cost(scenario: Scenario, words: Words) -> KeyFigure:
    """The programme and what it returns to those who pay, or else what one may cost."""
    rows = {
        row["perspective"]: row for row in scenario.view("return").where(risk_factor="joint").rows
    }
    public, region = rows.get("public"), rows.get("medical")
    if not public or not public["discounted_programme_cost"]:
        return KeyFigure(
            words.text("key_programme"), words.text("key_no_cost"), _room(region, words)
        )
    payers = [row for name, row in rows.items() if name not in ("public", "society")]
    shown = [row for row in payers if row["discounted_programme_cost"]]
    whole = public["discounted_programme_cost"]
    if not region or region["discounted_programme_cost"] < whole - 0.5:
        shown.append(public)
    (spent,) = scenario.read(SPENDING).rows
    span = phrases.span(spent["first_spent"], spent["last_spent"], words)
    basis = words.text("key_after_programme", rate=words.percent(public["cost_discount_rate"]))
    return KeyFigure(
        words.text("key_programme_years", years=span),
        words.money(spent["programme_cost"], public["currency"]),
        [basis, *(_return(row, words) for row in shown)],
    )


def _room(region: Row | None, words: Words) -> list[str]:
    if not region or region["discounted_cost_saved"] is None:
        return []
    saved = region["discounted_cost_saved"]
    room = words.signed(
        "key_room",
        saved,
        money=words.money(abs(saved), region["currency"]),
        rate=words.percent(region["cost_discount_rate"]),
    )
    return [room + _unless_net(region, words)]


def _return(row: Row, words: Words) -> str:
    who = words.cell("perspective", row["perspective"])
    if row["net_present_value"] is None:
        return f"{who}: {words.text('not_counted')}"
    year = row["break_even_year"]
    balance = phrases.amount("lead_balance", row["net_present_value"], row["currency"], words)
    even = "" if year is None else words.text("key_even", year=year)
    return f"{who}: {balance}{even}{_unless_net(row, words)}"


def _unless_net(row: Row, words: Words) -> str:
    return "" if row["basis"] == "net" else words.text("key_overstated")


def _how_sure(scenario: Scenario, words: Words) -> list[str]:
    first = sureness.intervals(scenario, words) or [words.text("sure_no_intervals")]
    if rows := scenario.view("joint_assumptions").rows:
        first += [words.text("sure_table"), *sureness.untested(rows, words)]
    return [" ".join(part) for part in (first, sureness.added_years(scenario, words)) if part]


def _assumptions(table: Table) -> Table | None:
    """Each assumption's years of life, the region's saving, and what a programme then returns."""
    if not table.rows:
        return None
    own = table.rows[0]
    values = ["medical_net_present_value", "public_net_present_value"]
    returns = [name for name in values if own[name] is not None][:1]
    columns = ["assumption", "life_years_gained", sureness.region_measure(own), *returns]
    return replace(table, columns=[*columns, *MONEY_UNIT], notes=[])
