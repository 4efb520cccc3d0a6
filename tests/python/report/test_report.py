"""The report, as a reader meets it in a browser."""

import re

import numpy as np
import pytest
from pytest import approx

from support import impact_reference
from support.awkward import GOTLAND, target
from support.impact_reference import MEASURES
from support.own_words import HOSTILE

OF_EACH_KIND = [
    "stockholm_decision",
    "stockholm_projection",
    "metabolic_programme",
    "obesity_lifetime",
    "synthetic_claims",
]
PLAINER = ["stockholm_cancer", "sweden_counties", "metabolic_published"]
CUT_LABELS = """[...document.querySelectorAll(".chart text")].filter((text) => {
    const [own, chart] = [text, text.closest("svg")].map((e) => e.getBoundingClientRect());
    const isOutside = own.left < chart.left - 1 || own.right > chart.right + 1 || own.top < chart.top - 1;
    return text.textContent.includes("…") || (own.width && getComputedStyle(text).opacity > 0 && isOutside);
}).map((text) => text.textContent)"""
LARGEST_WORDS = """() => {
    const sized = [...document.querySelectorAll("main *")]
        .filter((e) => [...e.childNodes].some((node) => node.nodeType === 3 && node.data.trim()))
        .map((e) => [parseFloat(getComputedStyle(e).fontSize), e.textContent]);
    const largest = Math.max(...sized.map(([size]) => size));
    return sized.filter(([size]) => size === largest).map(([, text]) => text);
}"""


def shown(page, factor):
    cells = page.locator(f"[data-factor={factor}] dd").all()
    return [float(cell.get_attribute("data-value")) for cell in cells]


@pytest.mark.parametrize(
    ("scenario", "language", "width"),
    [(name, "en", 1100) for name in [*OF_EACH_KIND, *PLAINER]]
    + [(name, "sv", 360) for name in [*OF_EACH_KIND, "sweden", *PLAINER[1:]]],
)
def test_every_chart_is_drawn_over_a_table(built, report, scenario, language, width):
    with report(built, scenario, language, width) as page:
        assert page.locator(".chart svg").count() == page.locator(".chart").count() > 0
        assert page.locator("section:has(.chart):not(:has(table))").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        text = page.locator("main").inner_text()
        assert not re.search(r"\b(None|nan|NaN|undefined|inf|page_\w+)\b|[{}]", text)
        row = built.query(f"from marts.dim_scenario where scenario_id = '{scenario}'").iloc[0]
        assert row.input_fingerprint in text
        assert page.locator(".caveat").count() == row.is_illustrative
        assert page.evaluate(CUT_LABELS) == []
        if language == "sv":
            labels = " ".join(page.locator(".chart text").all_text_contents())
            assert not re.search(r"[a-z]_[a-z]|\b(all|the|of|male|female|years|cost)\b", labels)


@pytest.mark.parametrize(
    ("build", "name", "width", "opening"),
    [
        ("every_sign", "drinking", 390, "Insatsen lönar sig inte för regionen: ett underskott"),
        ("every_sign", "late", 1100, "Insatsen lönar sig för regionen: ett överskott på 193"),
        ("every_sign", "impact_loss", 1100, "Insatsen lönar sig inte för regionen"),
        ("built", "metabolic_programme", 1100, "Insatsen lönar sig inte för regionen"),
        ("awkward", "dear", 390, "Insatsen lönar sig"),
    ],
)
def test_with_a_cost_the_largest_words_are_the_verdict(
    request, report, build, name, width, opening
):
    space = request.getfixturevalue(build)
    with space.scenario(name) as scenario:
        (verdict,) = scenario.verdicts(scenario.words("sv"))
    with report(space, name, "sv", width) as page:
        assert page.evaluate(LARGEST_WORDS) == verdict.headline
        assert verdict.headline[0].startswith(opening)
        assert page.evaluate(CUT_LABELS) == []


def test_a_result_that_no_assumption_moves_has_no_chart_of_them(every_sign, report):
    with report(every_sign, "drinking") as page:
        assert page.locator("#page_assumptions .chart").count() == 0
        assert "saved" not in page.inner_text("#page_assumptions table")
        assert page.locator("#page_assumptions table").count() == 1


def test_savings_from_before_a_programme_are_warned_of_at_the_top(every_sign, report):
    with report(every_sign, "projection_by_hand") as page:
        assert "its return is overstated" in page.locator(".caveat").last.inner_text()


def test_it_carries_the_notices_of_its_charts_and_says_what_a_burden_holds(built, report):
    with report(built, "stockholm") as page:
        notices = " ".join(page.text_content("footer pre").split())
        assert "counts for one year only" in page.inner_text("#page_attributable")
    for holder in ("University of Washington Interactive Data Lab", "Mike Bostock"):
        assert holder in notices
    assert "Redistributions of source code must retain the above copyright notice" in notices


def test_it_opens_with_the_answer_in_either_language(built, report):
    with report(built, "stockholm") as page:
        assert "SEK 658 million" in page.locator(".lead").inner_text()
    with report(built, "stockholm", "sv") as page:
        assert "658 miljoner kronor" in page.locator(".lead").inner_text()
        text = page.locator("main").text_content()
        assert "Lungcancer" in text and "658\xa0000\xa0000" in text and "Lung cancer" not in text


def test_the_calculator_opens_on_the_scenarios_own_result(built, awkward, report):
    for space, name in [(built, "stockholm"), (awkward, "bad_news"), (awkward, "nobody")]:
        rows = space.query(f"from marts.fct_impact where scenario_id = '{name}'")
        with report(space, name) as page:
            for factor in ("obesity", "smoking", "inactivity", "alcohol"):
                own = rows[rows.risk_factor == factor][MEASURES].sum().tolist()
                assert shown(page, factor) == approx(own, rel=1e-9)
            assert (
                page.locator(".warning").count()
                == {"stockholm": 0, "bad_news": 2, "nobody": 1}[name]
            )
            if name == "bad_news":
                falls = [" ".join(text.split()) for text in page.locator(".fall").all_inner_texts()]
                assert falls[0].endswith("lower at most")
                assert falls[1] == "4.0 percentage points lower by year 20"
                assert falls[3] == "2.0 percentage points higher by year 1"
            assert "SEK -" not in page.locator("main").inner_text()


def test_a_slider_equals_a_run_of_those_targets(awkward, report, tmp_path):
    """Smoking scales Gotland's own path. Obesity has no target, and falls everywhere by year 1."""
    space = awkward.copy(tmp_path / "asked")
    space.change("targets", {"scenario_id": "gotland", "year": "3"}, value=-0.0185)
    space.change("targets", {"scenario_id": "gotland", "year": "8"}, value=-0.037)
    space.add("targets", target("obesity", 1, -0.004), scenario_id="gotland")
    run = impact_reference.results(space, "gotland")

    def expected(factor, area=None, horizon=10):
        rows = [
            v
            for k, v in run.items()
            if k[1] == factor and area in (None, k[0]) and k[-1] <= horizon
        ]
        return approx(np.sum(rows, axis=0).tolist(), rel=1e-9, abs=1e-6)

    with report(awkward, "gotland") as page:
        own = shown(page, "smoking")
        for factor, fall in [("smoking", "3.7"), ("obesity", "0.4")]:
            page.locator(f"[data-factor={factor}] input").fill(fall)
            assert shown(page, factor) == expected(factor)
        page.select_option("#horizon", "7")
        for area in ("Skåne län", GOTLAND):
            page.select_option("#area", label=area)
            for factor in ("smoking", "obesity"):
                assert shown(page, factor) == expected(factor, area, 7)
        saved = page.locator("[data-factor=smoking] [data-measure=total_cost_saved]")
        three_digits = float(f"{shown(page, 'smoking')[4]:.3g}")
        assert saved.inner_text() == f"{three_digits:,.0f}"
        page.click("#calculator button")
        assert page.input_value("#horizon") == "10" and page.input_value("#area") == "All areas"
        assert shown(page, "smoking") == approx(own)


def test_the_keyboard_moves_a_slider_but_not_below_no_prevalence(built, report):
    lowest = built.query(
        "select min(prevalence) from seeds.prevalence "
        "where population_id = 'stockholm_2012' and risk_factor = 'obesity'"
    ).iat[0, 0]
    with report(built, "stockholm") as page:
        page.focus("#calculator button")
        page.keyboard.press("Tab")
        one_point = shown(page, "obesity")[0] / 2
        page.keyboard.press("ArrowRight")
        assert shown(page, "obesity")[0] == approx(2.1 * one_point)
        page.keyboard.press("End")
        page.keyboard.press("ArrowRight")
        assert shown(page, "obesity")[0] == approx(100 * lowest * one_point)


@pytest.mark.parametrize("language", ["en", "sv"])
def test_the_tables_of_a_budget_case_fit_in_1000_pixels(awkward, report, language):
    with report(awkward, "joint", language, 1000) as page:
        tables = page.locator(
            ":is(#page_returns, #page_break_even, #page_return_intervals) > .scrolls"
        )
        assert tables.evaluate_all("all => all.map(t => t.scrollWidth - t.clientWidth)") == [
            0,
            0,
            0,
        ]


def test_stale_results_are_marked_at_the_top(rebuilt, report):
    rebuilt.change("targets", {"scenario_id": "stockholm", "year": "10"}, value=-0.03)
    with report(rebuilt, "stockholm") as page:
        assert page.locator("main > :first-child").inner_text().startswith("Stale")


def test_a_users_text_stays_text(own_words, report):
    with report(own_words, "mine") as page:
        assert page.locator("h1").inner_text() == page.title() == HOSTILE
        assert HOSTILE in page.locator("#area option").all_text_contents()
        assert HOSTILE in page.locator("#page_diseases td").all_text_contents()
        assert HOSTILE in page.locator("#page_inputs td").all_text_contents()
        assert page.locator("img").count() == 0
