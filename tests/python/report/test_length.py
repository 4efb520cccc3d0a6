"""A report prints as four pages at most, and a run's answer fits a screen."""

import re

import pytest

from rhs.report.terminal import print_answers
from support.browser import printed_pages

LONG = [
    *[("built", name) for name in ("sweden", "sweden_programmes", "stockholm_decision")],
    *[
        ("built", name)
        for name in ("stockholm_projection", "metabolic_programme", "synthetic_claims")
    ],
    *[
        ("plans", "north_budget"),
        ("plans", "mixed"),
        ("awkward", "joint"),
        ("every_sign", "drinking"),
        ("every_sign", "projection_free"),
    ],
]


@pytest.mark.parametrize(("build", "name"), LONG)
def test_it_prints_as_four_pages_at_most(request, report, build, name):
    with report(request.getfixturevalue(build), name, "sv", unfolded=False) as page:
        assert printed_pages(page) <= 4
        assert page.locator("#board .chart svg").count() == page.locator("#board .chart").count()
        assert not re.search("(?i)effektmodell|impact model", page.text_content("main"))


def test_the_appendix_is_printed_on_request(built, report):
    with report(built, "sweden_programmes", unfolded=False) as page:
        short = printed_pages(page)
        assert not page.is_visible("#page_inputs")
        charts = "document.querySelectorAll('#appendix .chart svg').length"
        page.evaluate(
            f"() => {{ window.print = () => {{ document.body.dataset.printed = {charts}; }}; }}"
        )
        page.click("#print-all")
        page.wait_for_selector("body[data-printed='1']")
        assert page.is_visible("#page_inputs") and printed_pages(page) > short + 3
        page.click("#print-short")
        assert printed_pages(page) == short


@pytest.mark.parametrize(
    ("build", "name"), [*LONG, ("built", "stockholm"), ("built", "obesity_lifetime")]
)
def test_a_runs_answer_is_a_screenful_and_says_how_to_see_more(
    request, build, name, monkeypatch, capsys
):
    monkeypatch.setenv("COLUMNS", "120")
    with request.getfixturevalue(build).scenario(name) as scenario:
        capsys.readouterr()
        print_answers([scenario])
        lines = capsys.readouterr().out.splitlines()
        assert len(lines) <= 30 and f"rhs show {name}" in lines[-1]
        words, text = scenario.words(), " ".join(" ".join(lines).split())
        headlines = [
            sentence for verdict in scenario.verdicts(words) for sentence in verdict.headline
        ]
        needed = scenario.caveats(words) + headlines
    assert [sentence for sentence in needed if sentence not in text] == []
    assert re.search(r"SEK [\d,.]+", text)


def test_a_short_answer_keeps_the_caveat_that_it_hangs_on(built, plans):
    assert "therefore a floor" in built.rhs("run", "sweden").text
    assert "Only disease is counted" in plans.rhs("run", "north").text


def test_of_many_scenarios_it_prints_the_names(built):
    lines = built.rhs("run").out.splitlines()
    assert len(lines) <= 30 and "rhs show NAME" in lines[-1]
    assert "sweden_programmes: Ten programmes for Sweden, ranked by cost per QALY" in lines
