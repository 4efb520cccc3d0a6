"""The planner as its reader meets it: typing, mistakes, links, files, print and a phone."""

import re
import tomllib

import pytest

from rhs.errors import RhsError
from rhs.planner import page as planner_page
from rhs.planning import typed
from support.browser import opened, printed_pages
from support.planner import SHARES, SHOWN, link, write
from support.plans import HOSTILE

NORTH = {"area": "Norrbottens län", "start": 2027, "years": 5, "people.cytisine": 1500}
SUMS = [
    *["1800", "1 800", "1\xa0800", "1\u202f800 kr", "1 800,50", "1.800,50", "1,800.50", "1800:-"],
    *[
        "1,8 tkr",
        "1.8k",
        "2,5 mkr",
        "2,5 MNKR",
        "15 miljoner kronor",
        "SEK 900",
        "0",
        "0 kr",
        "1e3",
    ],
    *["1,800", "1.800", "18 00", "1,8,0", "-5", "−5", "tolv", "5 st", "12%", "1e400", "1800 kr kr"],
]


def message(page, name):
    """What a screen reader says after the field's name."""
    field = page.locator(f'[name="{name}"]')
    return page.text_content(f"#{field.get_attribute('aria-describedby').split()[0]}")


def has_result(page):
    return page.locator("#answer [data-figures]").count() > 0 or page.is_visible("#passing")


def test_it_is_small_and_opens_on_the_ranking_in_both_languages(planner, planning):
    assert planner.stat().st_size < 5e6
    with planning() as page:
        assert page.locator("[name=area] option").count() == 22
        assert "43,500" in page.inner_text("#league")
        page.check("[value=sv]")
        assert page.get_attribute("html", "lang") == "sv"
        for view in ("target", "plan"):
            page.check(f"[value={view}]")
            text = page.inner_text("main").split("rhs ")[0]
            assert not re.search(r"\b(the|of|and|undefined|NaN)\b|[{}]", text)
        assert "43\xa0500" in page.inner_text("#league")


def test_it_says_what_the_report_says(plans, planning):
    with planning(NORTH | {"people.activity_on_prescription": 4000}) as page:
        for language in ("en", "sv"):
            page.check(f"[value={language}]")
            with plans.scenario("north") as scenario:
                words = scenario.words(language)
                brief = scenario.model.brief(scenario, {}, words)
                figures = [*scenario.model.key_figures(scenario, {}, words), brief.cost]
            sentences = [
                *brief.question,
                *brief.remarks,
                *brief.answer,
                *brief.how_sure,
                *brief.caveats,
            ]
            sentences += [text for figure in figures for text in (figure.figure, *figure.details)]
            text = page.text_content("#answer")
            assert [sentence for sentence in sentences if sentence not in text] == []


def test_sums_are_read_as_rhs_plan_reads_them(planning):
    with planning(NORTH) as page:
        for text in SUMS:
            page.fill('[name="cost.cytisine"]', text)
            try:
                amount = typed.money("--cost", text).amount
            except RhsError:
                assert not has_result(page) and message(page, "cost.cytisine"), text
            else:
                assert page.evaluate(SHOWN)["plan"]["yearlyCost"] == 1500 * amount, text


@pytest.mark.parametrize(
    ("fields", "name", "said"),
    [
        ({"people.cytisine": "1,500"}, "people.cytisine", "Is this 1500"),
        ({"people.cytisine": "12,5"}, "people.cytisine", "whole number"),
        ({"people.cytisine": "3 000"}, "people.cytisine", "15,000 people over the years"),
        ({"people.varenicline": "1 500"}, "people.cytisine", "With its alternatives"),
        ({"cost.semaglutide": "5 euro"}, "cost.semaglutide", "in SEK"),
        ({"rate.cytisine": "0,06"}, "rate.cytisine", "in per cent"),
        ({"rate.cytisine": "106"}, "rate.cytisine", "everybody"),
        ({"start": "27"}, "start", "2026 to 2055"),
        ({"start": "2054"}, "years", "1 to 2"),
        ({"years": ""}, "years", "Fill"),
        ({"threshold": "0"}, "threshold", "at least 1"),
        ({"budget": "1 mkr", "people.cytisine": ""}, "budget", "the most participants"),
        (
            {"budget": "1 mkr", "people.weight_management": 5},
            "cost.weight_management",
            "needs the cost",
        ),
        ({"view": "target", "factor": "smoking", "points": "2 %"}, "points", "no per cent sign"),
        ({"view": "target", "factor": "smoking", "points": "6"}, "points", "at most 5.5"),
    ],
)
def test_a_mistake_is_named_beside_its_field_and_gives_no_result(planning, fields, name, said):
    with planning(NORTH | fields) as page:
        assert said in message(page, name) and not has_result(page)
        assert page.get_attribute(f'[name="{name}"]', "aria-invalid") == "true"
        assert "No result" in page.inner_text("#summary")
        page.locator("#answer button").last.click()
        assert page.evaluate("document.activeElement.name") == name


def test_an_edited_value_is_said_to_have_no_interval(planning):
    with planning(NORTH | {"rate.cytisine": "0,5 %", "cost.cytisine": "1,8 tkr"}) as page:
        assert message(page, "cost.cytisine") == "= SEK 1,800"
        assert "no interval" in page.inner_text("#bought")
        text = page.inner_text("#answer")
        assert (
            "taken as certain: cytisine 0.5%" in text and "no interval: cytisine SEK 1,800" in text
        )


def test_a_plan_survives_a_reload_and_a_saved_copy(planning, browser, tmp_path):
    with planning() as page:
        page.select_option("[name=area]", "Gotlands län")
        for name, text in {
            "title": HOSTILE,
            "people.cytisine": "120",
            "rate.cytisine": "7,5",
        }.items():
            page.fill(f'[name="{name}"]', text)
        shown = page.evaluate(SHOWN)
        page.reload()
        page.wait_for_selector("body[data-drawn]")
        assert page.evaluate(SHOWN) == shown and shown["plan"]["lifeYears"] > 0
        with page.expect_download() as saving:
            page.click("#save")
        saving.value.save_as(tmp_path / "saved.html")
    with opened(browser, tmp_path / "saved.html") as page:
        assert page.evaluate(SHOWN) == shown
        assert page.inner_text("#answer h2") == HOSTILE
        assert re.match(r"rhs plan [a-z0-9_]+ --from", shown["command"])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda plan: plan[: plan.index("=1500") + 3], "cut short"),
        (lambda plan: f"people.yoga=5&{plan}", "people.yoga=5"),
        (lambda plan: f"years=2&{plan}", "years=2"),
        (lambda plan: plan.replace("Norrbottens", "Lapplands"), "area=Lapplands län"),
    ],
)
def test_a_link_that_is_not_understood_gives_no_result(browser, planner, built, change, said):
    with opened(browser, planner, plan=change(link(built, "sweden_programmes", NORTH))) as page:
        assert said in page.inner_text("#answer") and not has_result(page)
        page.click("#answer button")
        assert has_result(page)


def test_a_link_from_other_data_says_so(browser, planner, built):
    with opened(browser, planner, plan=link(built, "sweden", NORTH)) as page:
        assert "other data" in page.inner_text("#answer .caveat") and has_result(page)


def test_a_programmes_text_stays_text(plans, browser, tmp_path):
    plan = link(plans, "drawn", {"people.sure": 5, "start": 2031})
    with opened(browser, write(plans, "drawn", tmp_path / "a.html"), plan=plan) as page:
        assert (
            page.inner_text("#bought tbody th") == page.inner_text("#programme-0 legend") == HOSTILE
        )
        assert page.locator("main b").count() == 0
        assert "Illustrative" in page.inner_text("#answer .caveat")
        page.check("[value=target]")
        assert "no target" in page.inner_text("#answer") and "lacks" in page.inner_text("#burden")


LONGEST = {"start": 2026, "years": 30, "title": "En lång rubrik " * 10}
LONGEST |= {
    f"people.{name}": 90 for name in ("weight_management", "semaglutide", "bariatric_surgery")
}
for kind, value in [("people", 500), ("cost", 1234), ("rate", 12)]:
    LONGEST |= {f"{kind}.{name}": value for name in SHARES}
LONGEST["cost.weight_management"] = 900


@pytest.mark.parametrize(
    "fields",
    [
        *[{}, NORTH, LONGEST, LONGEST | {"years": 3}, LONGEST | {"budget": "3 mkr"}],
        {"view": "target", "factor": "alcohol"},
    ],
)
def test_it_prints_as_one_page_and_fits_a_phone(planning, fields):
    with planning(fields | {"lang": "sv"}, width=340) as page:
        assert has_result(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 340
        cut_off = "all => all.filter((table) => table.scrollWidth > table.clientWidth).length"
        assert page.eval_on_selector_all(".scrolls", cut_off) == 0
        assert printed_pages(page) == 1


def test_the_keyboard_reaches_every_field_and_each_has_a_name(planning):
    with planning() as page:
        reached = set()
        for _ in range(60):
            page.keyboard.press("Tab")
            reached.add(
                name := page.evaluate("document.activeElement.name || document.activeElement.id")
            )
            if name == "people.cytisine":
                page.keyboard.type("1 500")
            if name == "command":
                break
        names = page.eval_on_selector_all("[name]:visible", "all => all.map((field) => field.name)")
        assert {*names, "print", "save", "copy"} <= reached and len(names) > 30
        assert "years of life gained" in page.get_by_role("status").last.inner_text()
        group = page.get_by_role("group", name="Cytisine")
        assert group.get_by_role("textbox", name="Participants a year").input_value() == "1 500"
        unnamed = "all => all.filter((field) => !field.labels[0]?.textContent.trim()).length"
        assert page.eval_on_selector_all("input, select", unnamed) == 0


@pytest.mark.quick
def test_each_own_text_is_used_and_has_the_same_blanks_in_both_languages():
    texts = tomllib.loads((planner_page.HERE / "wording.toml").read_text("utf-8"))
    sources = [*planner_page.HERE.glob("script/*.js"), planner_page.HERE / "planner.html"]
    code = (
        "".join(path.read_text("utf-8") for path in sources)
        + '"field_people" "field_cost" "field_rate"'
    )
    for key, (english, swedish) in texts.items():
        assert f'"{key}"' in code, key
        assert set(re.findall(r"{\w+}", english)) == set(re.findall(r"{\w+}", swedish)), key


@pytest.mark.quick
def test_no_two_modules_declare_the_same_name():
    """They are joined into one script, which would not start."""
    code = "".join(path.read_text("utf-8") for path in planner_page.HERE.glob("script/*.js"))
    declared = re.findall(r"(?m)^(?:export )?(?:const|let|(?:async )?function) (\[.*?\]|\w+)", code)
    names = re.findall(r"\w+", " ".join(declared))
    assert len(names) > 100 and [name for name in set(names) if names.count(name) > 1] == []
