"""What a plan's report, tables and exports say, for good results and for bad."""

import json
import re

import openpyxl
import pytest

import rhs
from rhs.report import views
from rhs.report.page.page import render
from support.plans import HOSTILE, PLANS

ONLY_DISEASE = "exercise, weight and alcohol are undervalued"
ASSUMED = "Physical activity on prescription. Assumed: the effect is gone by year 5"


def three_digits(value):
    return f"{float(f'{value:.3g}'):,.0f}"


def first_page_height(page):
    page.set_viewport_size({"width": 673, "height": 1001})
    page.emulate_media(media="print")
    box = page.locator("#brief").bounding_box()
    page.emulate_media(media="screen")
    return box["y"] + box["height"]


def test_the_first_page_has_the_answer_and_then_come_the_charts(plans, report):
    (total,) = plans.query(
        "from marts.fct_plan_returns where scenario_id = 'north' and perspective = 'medical'"
    ).itertuples()
    plan = plans.query("from marts.fct_plan where scenario_id = 'north'")
    with report(plans, "north") as page:
        text = " ".join(page.inner_text("#brief").split())
        for expected in [
            "Norrbottens län if they are bought over 2027–2031",
            f"{plan.life_years_gained.sum():.0f} years of life gained",
            f"SEK {three_digits(total.icer)} per QALY",
            f"Each year over 2027–2031 SEK {plan.programme_cost.sum() / 5e6:.2f} million",
            "Cytisine 1,500",
            "Physical activity on prescription* 4,000",
            f"SEK {three_digits(total.cost_per_qaly_lower)} to SEK "
            f"{three_digits(total.cost_per_qaly_upper)} per QALY",
            "and yet in the plan: physical activity on prescription*",
            "The region's own should replace them",
            "subsidised only with counselling",
            ONLY_DISEASE,
            ASSUMED,
        ]:
            assert expected in text
        sections = page.locator("section:has(.chart svg)").all()
        assert [section.get_attribute("id") for section in sections] == [
            "page_league",
            "page_budget",
            "page_over_time",
            "page_plane",
        ]
        assert ONLY_DISEASE in page.inner_text("#page_league")


@pytest.mark.parametrize("language", ["en", "sv"])
def test_the_first_page_prints_as_one_and_fits_a_phone(plans, built, report, language):
    for space, name in [(plans, "north_budget"), (built, "sweden_programmes")]:
        with report(space, name, language, 360) as page:
            assert page.evaluate("document.documentElement.scrollWidth") <= 360
            assert first_page_height(page) < 1001


@pytest.mark.parametrize("name", ["drawn", "losing", "saving", "tight"])
def test_awkward_charts_are_drawn_and_a_label_stays_text(plans, report, name):
    with report(plans, name) as page:
        assert page.locator(".chart").count() == page.locator(".chart > svg").count() > 1
        assert "NaN" not in page.inner_html("main")
        assert (HOSTILE in page.inner_text("#brief")) == (name == "drawn")


@pytest.mark.parametrize("language", ["en", "sv"])
@pytest.mark.parametrize("name", [*PLANS, "north_budget"])
def test_every_plan_has_its_words(plans, name, language):
    with plans.scenario(name) as scenario:
        words = scenario.words(language)
        page = render(scenario, language)
        prose = " ".join(
            [*scenario.lead(words), page[page.index("<h1>") : page.index('id="board"')]]
        )
        tables = views.available(scenario).values()
        cells = [words.cell_of(r, c) for t in tables for r in t.rows[:60] for c in t.shown_columns]
    prose = re.sub(r"<[^>]*>", " ", prose)
    assert not re.search(r"None(?! can)|\bnan\b|[a-z]_[a-z]|[ (][-−]\d", prose)
    assert not [
        cell for cell in cells if re.fullmatch("[a-z]+(_[a-z]+)+", cell) and "smok" not in cell
    ]


@pytest.mark.parametrize(
    ("name", "said", "unsaid"),
    [
        (
            "north_budget",
            [
                "The whole budget of SEK 15.0 million is used",
                "lack of money: bariatric surgery* for",
                "same people: varenicline",
                "not worth the threshold: physical activity",
            ],
            [],
        ),
        (
            "ample",
            ["SEK 7.96 million a year is left unspent", "weak for 250 more people a year"],
            ["lack of money"],
        ),
        (
            "nothing",
            ["The plan buys nothing", "SEK 1.00 million a year is left unspent"],
            ["gained"],
        ),
        (
            "unpriced",
            ["Its cost is not known", "not known, since a cost is missing", "worth at most"],
            ["net cost of"],
        ),
        ("losing", ["QALYs lost", "no gain in health, and no saving"], ["QALYs gained"]),
        (
            "saving",
            [
                "a net saving, with no loss of health",
                "other care in the added years is not counted",
            ],
            ["net cost of"],
        ),
        ("idle", ["0 years of life gained", "no statistical interval"], []),
        (
            "mixed",
            [
                "course for 12 to 30 people a year over 2032–2034 and in 2037",
                "Young. The region does not pay for it",
                "Course is an exception",
                "That leaves out what others pay",
            ],
            [],
        ),
        (
            "short",
            ["Within 6 years of taking part", "over years 1 to 3"],
            ["participants' lives", "counts for less"],
        ),
        ("checks", ["No programme can be ranked", "quit (worth at most"], ["buys"]),
    ],
)
def test_the_sentences_follow_the_result(plans, name, said, unsaid):
    with plans.scenario(name) as scenario:
        text = " ".join(scenario.lead(scenario.words()))
    assert [part for part in said if part not in text] == [], text
    assert [part for part in unsaid if part in text] == [], text
    assert ONLY_DISEASE in text


def test_an_assumption_is_labelled_wherever_its_result_shows(plans, tmp_path):
    with plans.scenario("north") as scenario:
        tables = views.available(scenario).values()
        assert {"league_rank", "reason_left_out", "area"} <= {c for t in tables for c in t.columns}
        for table in (t for t in tables if any("activity" in str(row) for row in t.rows)):
            assert any(ASSUMED in note for note in table.notes), table.title
        assert "totals rest on assumed values" in scenario.view("return").notes[-1]
    assert ASSUMED in plans.rhs("show", "north", "--by", "return", "--format", "csv").err
    exported = plans.rhs("export", "north", "-o", tmp_path / "north.csv")
    assert (
        ONLY_DISEASE in exported.text and "gone by year 5" in (tmp_path / "north.csv").read_text()
    )
    plans.rhs("export", "north", "-o", tmp_path / "north.xlsx", "--lang", "sv")
    book = openpyxl.load_workbook(tmp_path / "north.xlsx")
    for sheet in ("Sammanfattning", "Budget", "Detaljer"):
        text = " ".join(str(cell) for row in book[sheet].values for cell in row)
        assert "Antagande: effekten är borta år 5" in text and "Bara sjukdom räknas" in text
    with pytest.warns(UserWarning) as warned:
        league = rhs.results("north", workspace=plans.root)
    assert any(ASSUMED in str(warning.message) for warning in warned)
    assert set(league.programme[league.assumed.notna()]) == {"activity_on_prescription"}


def test_an_effect_with_no_limits_does_not_pass_for_sure(plans):
    with plans.scenario("north_budget") as scenario:
        marked = scenario.view("interval").where(remark="fixed_effect").rows
        text = " ".join(scenario.lead(scenario.words()))
    assert [row["programme"] for row in marked] == ["bariatric_surgery"]
    assert "the effect is taken as certain for bariatric surgery*" in text


def test_an_own_cost_takes_the_place_of_the_catalogues(plans):
    costs = plans.query("from marts.dim_programme where programme = 'cytisine'")
    assert costs.set_index("scenario_id").has_own_cost.to_dict() == {
        "north": False,
        "north_budget": True,
    }
    assert costs.set_index("scenario_id").cost_per_participant.north_budget == 1800


def test_two_plans_are_compared(plans):
    found = json.loads(plans.rhs("compare", "north", "north_budget", "--format", "json").out)
    (row,) = (
        row
        for row in found["results"]
        if (row.get("programme"), row["measure"]) == ("cytisine", "cost_per_participant")
    )
    assert row["b"] == 1800 and row["b_minus_a"] == pytest.approx(1800 - row["a"])
    assert any(row["input_column"] == "yearly_budget" for row in found["inputs"])
    assert "Bariatric surgery*" in plans.rhs("compare", "north", "north_budget").out
