"""Seeded scenarios of every sign and size: each sentence's direction and figures, held to the marts."""

import random
import re
from functools import cache

import pytest
from pytest import approx

from rhs.report import views
from support import every_sign as built_cases

SHAPES = list(built_cases.cases(random.Random(0)))
NAMES = [f"{model}_{shape}" for model in built_cases.SETS for shape in SHAPES]
NAMES += [*built_cases.TYPED, "projection_lifetime", "projection_elder"]
PROJECTIONS = [name for name in NAMES if not name.startswith("impact")]
SIZES = {"": 1, "million": 1e6, "miljoner": 1e6, "billion": 1e9, "miljarder": 1e9}
NUMBER = {"en": r"\d[\d,]*(?:\.\d+)?", "sv": r"\d[\d\xa0]*(?:,\d+)?"}
MONEY = {"en": r"SEK {n}(?: [mb]illion)?", "sv": r"{n}(?: milj\w+)? kronor"}
# Each phrase in English and Swedish, with the sign that it gives to its figure.
BALANCE = [
    ("a gain of {m}", "ett överskott på {m}", 1),
    ("exceed the cost by {m}", "överstiger kostnaden med {m}", 1),
    ("a loss of {m}", "ett underskott på {m}", -1),
]
PER_QALY = [("Each QALY gained costs [a-z ]+ {m}", "Varje vunnen QALY kostar [a-zä ]+ {m}", 1)]
QALYS = [("gained is {n} QALYs", "vinsten är {n} QALY", 1), ("lost: {n} QALYs", "med {n} QALY", -1)]
YEARS = [
    ("about {n} years of life are gained", "vinns omkring {n} levnadsår", 1),
    ("about {n} years of life are lost", "förloras omkring {n} levnadsår", -1),
]
REGION = [
    ("care saves {m} net", "sjukvård sparar {m} netto", 1),
    ("care spends {m} more net", "sjukvård betalar {m} mer netto", -1),
]
DISEASES = [
    ("{m} less on the diseases", "{m} mindre för sjukdomarna", 1),
    ("{m} more on the diseases", "{m} mer för sjukdomarna", -1),
]
MUNICIPALITIES = [
    ("municipalities save {m} net", "Kommunerna sparar {m} netto", 1),
    ("municipalities spend {m} more net", "Kommunerna betalar {m} mer netto", -1),
]
ADDED_YEARS = [
    ("{m} less on elder care", "{m} mindre för äldreomsorg", 1),
    ("{m} more on elder care", "{m} mer för äldreomsorg", -1),
    ("{m} less on other care", "{m} mindre för annan vård", 1),
    ("{m} more on other care", "{m} mer för annan vård", -1),
]
CASES = [
    ("about {n} new cases are avoided", "undviks omkring {n} nya fall", 1),
    ("about {n} new cases are added", "tillkommer omkring {n} nya fall", -1),
]
SAVED = [("{m} is saved", "{m} sparas", 1), ("costs rise by {m}", "kostnaderna ökar med {m}", -1)]
YEAR_RANGE = [
    ("result is {n}(?: to {n})? years of life gained", "resultatet {n}(?: till {n})? vunna", 1),
    ("result is {n}(?: to {n})? years of life lost", "resultatet {n}(?: till {n})? förlorade", -1),
]
PARTIES = {"The region": "medical", "The municipalities": "municipal", "The public purse": "public"}
PARTIES["Sickness insurance"] = "sickness_insurance"

pytestmark = pytest.mark.parametrize("language", ["en", "sv"])


def read(text, language):
    digits = re.search(NUMBER[language], text)[0].replace("\xa0", "")
    number = float(digits.replace(",", "" if language == "en" else "."))
    size = next((SIZES[word] for word in text.split() if word in SIZES), 1)
    return number * size * (-1 if text[0] in "-−" else 1)


def said(text, phrases, language):
    """The figures of some phrases, signed, in the order of the text."""
    number = NUMBER[language]
    parts = {"n": f"({number})", "m": f"({MONEY[language].format(n=number)})"}
    found = [
        (match.start(), sign * read(figure, language))
        for *both, sign in phrases
        for match in re.finditer(both[language == "sv"].format(**parts), text)
        for figure in filter(None, match.groups())
    ]
    return [figure for _, figure in sorted(found)]


def close(values, least=0.05):
    """Three digits are within half a per cent. A count has a last digit of its own."""
    return approx(list(values), rel=0.0051, abs=least)


def mart(space, name, table, where="true"):
    model = "impact" if name.startswith("impact") else "projection"
    return space.query(f"from marts.fct_{model}_{table} where scenario_id = '{name}' and {where}")


@cache
def told(space, name, language):
    """The verdicts, and every sentence of the lead and the first page."""
    with space.scenario(name) as scenario:
        words = scenario.words(language)
        verdicts, sentences = scenario.verdicts(words), scenario.explanation(words)
        page = []
        if scenario.model.brief:
            tables = {"total": scenario.view("total")}
            brief = scenario.model.brief(scenario, tables, words)
            page = [*brief.question, *brief.remarks, *brief.answer, *brief.how_sure, *brief.caveats]
            for figure in scenario.model.key_figures(scenario, tables, words):
                page += [figure.figure, *figure.details]
    page += [part for verdict in verdicts for part in [*verdict.headline, *verdict.details]]
    return verdicts, " ".join(sentences), " ".join(page)


@pytest.mark.parametrize("name", NAMES)
def test_the_verdict_is_the_balance_after_the_cost(every_sign, name, language):
    verdicts, lead, page = told(every_sign, name, language)
    rows = mart(every_sign, name, "returns", "discounted_programme_cost > 0")
    assert len(verdicts) == (not rows.empty)
    if rows.empty:
        return
    is_own = "one_of_two" in name or "joint" not in set(rows.risk_factor)
    (judged,) = set(rows.risk_factor) - {"joint"} if is_own else {"joint"}
    rows = mart(every_sign, name, "returns", f"risk_factor = '{judged}'")
    rows = rows.set_index(rows.get("perspective", rows.get("payer")).replace("all", "public"))
    (verdict,), ((english,), *_) = verdicts, told(every_sign, name, "en")
    parties = rows.loc[[PARTIES[party] for party in english.account.parties]]
    headline = " ".join(english.headline).lower()
    named = parties[[party.lower() in headline for party in english.account.parties]]
    first, text = named.iloc[0], " ".join([*verdict.headline, *verdict.details])

    assert sorted(said(text, BALANCE, language)) == close(sorted(parties.net_present_value))
    is_whole = first.get("basis", "net" if first.name == "medical" else "") == "net"
    outcome = 0 if first.net_present_value < 0 else 1 if is_whole else 2
    openings = {
        "en": ["does not pay off", "^The programme pays off", "^It is not known"],
        "sv": ["lönar sig inte", "^Insatsen lönar sig för", "^Det är okänt"],
    }
    assert re.search(openings[language][outcome], verdict.headline[0])
    worst = named.nsmallest(1, "net_present_value").iloc[0]
    has_price = worst.net_present_value < 0 and worst.discounted_qalys > 1e-6
    assert said(" ".join(verdict.headline), PER_QALY, language) == close(
        [worst.icer] if has_price else []
    )
    assert said(text, QALYS, language) == close([first.discounted_qalys])

    for column, row in zip(
        zip(*verdict.account.rows.values(), strict=True), parties.itertuples(), strict=True
    ):
        *parts, balance = [read(cell, language) if re.search(r"\d", cell) else 0 for cell in column]
        size = 1e6 if re.search("mill|milj", verdict.account.caption) else 1
        assert sum(parts) == approx(balance, abs=1e-9)
        stated = [-row.discounted_programme_cost, row.net_present_value]
        assert [parts[-1] * size, balance * size] == approx(
            stated, abs=0.005 * max(map(abs, [*stated, *(p * size for p in parts)]))
        )
    assert not re.search(r"\bnet[:,.]|\bnetto\b|vanishes|försvinner", lead + page)


@pytest.mark.parametrize("name", PROJECTIONS)
def test_a_projections_sentences(every_sign, name, language):
    verdicts, lead, page = told(every_sign, name, language)
    rows = mart(every_sign, name, "summary", "risk_factor = 'joint'").set_index("horizon_year")
    rows = rows.loc[[10, rows.index.max()]]
    assert said(lead, YEARS, language) == close(rows.life_years_gained, 0.5)
    net, diseases, other = (
        said(lead, parts, language) for parts in (REGION + MUNICIPALITIES, DISEASES, ADDED_YEARS)
    )
    assert net == approx([a + b for a, b in zip(diseases, other, strict=True)])
    for payer, phrases in [("medical", REGION), ("municipal", MUNICIPALITIES)]:
        error = 0.005 * rows[[f"{payer}_cost_saved", f"{payer}_added_years_cost"]].abs().max().sum()
        stated = [] if verdicts else list(rows[f"{payer}_net_saved"])
        assert said(lead, phrases, language) == approx(stated, abs=error)
    has_saving = (
        not verdicts and min(rows.medical_net_saved.iloc[-1], rows.life_years_gained.iloc[-1]) > 0
    )
    assert bool(re.search("vanishes|försvinner", page)) == has_saving

    effect = "smoking" if "one_of_two" in name else "joint"
    years = mart(every_sign, name, "assumptions", f"risk_factor = '{effect}'").life_years_gained
    ends = said(lead, YEAR_RANGE, language)
    assert [min(ends), max(ends)] == close([years.min(), years.max()], 0.5)


@pytest.mark.parametrize("shape", SHAPES)
def test_the_impact_models_sentences(every_sign, shape, language):
    name = f"impact_{shape}"
    verdicts, lead, _ = told(every_sign, name, language)
    rows = mart(every_sign, name, "summary").query("horizon_year == horizon_year.max()")
    saved = mart(every_sign, name, "returns", "payer = 'all'").discounted_cost_saved
    assert sorted(said(lead, CASES, language)) == close(sorted(rows.cases_avoided), 0.5)
    assert sorted(said(lead, SAVED, language)) == close(
        sorted(saved if verdicts else rows.total_cost_saved)
    )


@pytest.mark.parametrize("name", NAMES)
def test_no_figure_reads_oddly(every_sign, name, language):
    _, lead, page = told(every_sign, name, language)
    text = f"{lead} {page}"
    assert not re.search(r"(?<![\d\w])[-−]\d|[{}]|\w_\w|None\b(?! of)|\bnan\b|  ", text), text
    assert not re.search(
        r"(?<![\d.,\xa0])(\d[\d.,\xa0]*) (?:to|and|till|och) \1(?![\d.,\xa0])", text
    )
    assert not re.search(r"\b0 (percentage|procentenhet)", text)
    drawn = mart(every_sign, name, "intervals")
    assert bool(re.search("95%|95.procent", text)) == (not drawn.empty)
    if re.search("chance|chansen", text):
        assert drawn.probability_pays.notna().any()
    with every_sign.scenario(name) as scenario:
        tables = views.available(scenario)
    for row in tables["break_even"].rows if "break_even" in tables else []:
        assert row["is_reachable"] or row["required_fall"] is None


@pytest.mark.parametrize("model", built_cases.SETS)
def test_targets_are_told_with_their_groups_and_path(every_sign, model, language):
    def has(shape, *both):
        _, lead, page = told(every_sign, f"{model}_{shape}", language)
        return both[language == "sv"] in lead + page

    assert has("band", "women and men aged 45–64", "kvinnor och män i åldern 45–64")
    assert has("two_bands", "women aged 18–44 and men aged 65–84", "18–44 och män i åldern 65–84")
    assert has("band", "today's children too", "även dagens barn") == (model == "projection")
    assert has("fade", "a change that fades", "en förändring som avtar")
    assert not has("fade", "to last", "bestå")
    assert has(
        "kommun", "elder care in added years is not", "äldreomsorg under vunna år ingår inte"
    )
    assert not has("kommun", "a gain", "överskott")


def test_a_municipality_whose_set_has_elder_care_is_not_told_that_it_lacks_it(every_sign, language):
    (verdict,), lead, page = told(every_sign, "projection_elder", language)
    assert re.search("a gain|ett överskott", verdict.headline[0])
    assert not re.search(
        "(?i)elder care in (the )?added years is not|äldreomsorg (under vunna år )?ingår",
        lead + page,
    )


def test_a_late_programme_saves_nothing_before_it_starts(every_sign, language):
    flows = mart(every_sign, "late", "cash_flows", "perspective = 'medical'").set_index("year")
    assert flows.disease_cost_saved[[1, 2]].tolist() == approx([0, 0], abs=1e-3)
    assert flows.balance[30] == approx(0.19e6, abs=0.005e6)
    others = mart(every_sign, "late", "assumptions").medical_net_present_value
    turns = "another assumption|annat antagande"
    assert others.min() < 0 and re.search(
        turns, told(every_sign, "late", language)[0][0].headline[-1]
    )
    assert not re.search(turns, told(every_sign, "drinking", language)[2])
    assert re.search("starting in 2028|med början 2028", told(every_sign, "late", language)[2])


def test_only_what_may_be_a_mistake_is_warned_of(every_sign, language):
    column = "message" if language == "en" else "message_sv"
    marts = ["impact_warnings", "impact_uncertainty_warnings", "projection_warnings"]
    rows = every_sign.query(" union all ".join(f"from marts.fct_{name}" for name in marts))
    rows = rows[rows.warning != "estimated_prevalence"]
    assert rows.groupby("warning").scenario_id.agg(sorted).to_dict() == {
        "reduction_before_programme": ["impact_by_hand", "projection_by_hand"],
        "nothing_varies": ["impact_loss"],
        "superseded_set": ["drinking", "late", "projection_elder", "projection_kommun"],
    }
    assert (
        rows[column][rows.warning == "reduction_before_programme"]
        .str.contains("(?:year|år) 6")
        .all()
    )
