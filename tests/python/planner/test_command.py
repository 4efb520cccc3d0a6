"""rhs planner: which scenarios it takes, and what it refuses."""

import pytest

from rhs.models import MODELS
from rhs.planner import page, sources
from rhs.storage.workspace import Workspace
from rhs.warehouse.request import Options
from support.browser import opened
from support.planner import link


def chosen(space, origin="sweden_programmes", targets=None):
    warnings = []
    found = sources.choose(Workspace.at(space.root), MODELS, origin, targets, None, warnings.append)
    return found, " ".join(warnings)


def test_it_says_how_to_get_a_programme_that_the_plan_lacks(space):
    assert chosen(space) == (sources.Sources("sweden_programmes", "sweden", True), "")
    own = ["--risk-factor", "smoking", "--success-rate", "12%", "--persistence", "relapse"]
    space.rhs("programmes", "add", "groups", *own)
    found, warned = chosen(space)
    assert not found.ranks_catalogue and "lacks groups" in warned
    space.rhs("plan", "ranking", "--from", "sweden_programmes", "--rank-all")
    assert chosen(space, "RANKING") == (sources.Sources("ranking", "sweden", True), "")


def test_with_no_scenario_of_targets_it_says_what_is_lacking(plans):
    found, warned = chosen(plans, "tight")
    assert found.targets is None and "lack today's burden" in warned
    assert "rhs plan ranking --population-id spread" in chosen(plans)[1]


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--from", "sweden"], "rhs plan ranking --from sweden"),
        (["--from", "stockholm"], "rhs plan ranking."),
        (["--from", "swedn_programmes"], "Did you mean"),
        (["--targets", "stockholm_projection"], "sweden_2025 and sweden_2024_reviewed"),
    ],
)
def test_a_wrong_scenario_is_refused_before_any_build(space, options, said):
    assert said in space.rhs("planner", *options, code=1).text
    assert list(space.root.iterdir()) == []


def test_a_result_keeps_the_options_of_its_run(second_run):
    groups = sources.by_last_options(Workspace.at(second_run.root), ["stockholm", "sweden", "new"])
    assert groups == {Options(draws=20): ["stockholm"], Options(): ["sweden", "new"]}


def test_the_command_repeats_the_options_and_drops_a_budget(plans, browser, tmp_path):
    with plans.scenario("north_budget") as built:
        built.row["run_options"] = '{"draws": 500, "price_year": 2024, "threshold": 9.0}'
        (path := tmp_path / "a.html").write_text(page.render(built, None, "en", True), "utf-8")
    with opened(browser, path, plan=link(plans, "north_budget", {"people.cytisine": 5})) as shown:
        make, run = shown.inner_text("#command").splitlines()
    assert '--from north_budget --area "Norrbottens län"' in make and "--budget none" in make
    assert run == 'rhs run my_plan --vars "draws:500,price_year:2024"'


def test_a_planner_over_the_limit_is_refused(built, tmp_path, monkeypatch):
    monkeypatch.setattr(page, "MOST_BYTES", 100_000)
    assert "Take fewer areas" in built.rhs("planner", "-o", tmp_path / "a.html", code=1).text
    assert list(tmp_path.iterdir()) == []
