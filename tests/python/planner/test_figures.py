"""The planner's figures are those of a run, in Chromium and in Firefox."""

import json
import random
import shlex

import pytest
from pytest import approx
from scipy.optimize import linprog

from support import plans as known
from support.browser import opened
from support.planner import SHOWN, assert_equal_to_run, link, random_plan, write
from support.programs import in_firefox

SEEDS = range(4)
NORTH = "Norrbottens län"
TARGET = {
    "view": "target",
    "area": NORTH,
    "factor": "smoking",
    "points": "4,5",
    "title": "Rökfritt",
}


@pytest.fixture(scope="module")
def repeated(once, browser, planner, built):
    """Random plans and a target, typed into the planner and then run by the commands that it gives."""
    areas = sorted(built.query("from marts.dim_area where scenario_id = 'sweden'").area)

    def build(space):
        shown = {}
        typed = {f"plan_{seed}": random_plan(seed, areas) for seed in SEEDS} | {"rokfritt": TARGET}
        for name, fields in typed.items():
            with opened(browser, planner) as page:
                for field, text in fields.items():
                    if field == "view":
                        page.check(f"[value={text}]")
                    elif field in ("area", "factor"):
                        page.select_option(f"[name={field}]", text)
                    else:
                        page.fill(f'[name="{field}"]', str(text))
                shown[name] = page.evaluate(SHOWN) | {"address": page.input_value("#link")}
            make, run = map(shlex.split, shown[name]["command"].splitlines())
            assert run == ["rhs", "run", name]
            space.rhs(*make[1:])
        space.change("scenarios", {"scenario_id": "rokfritt"}, draws=0)
        space.rhs("run", *shown)
        space.file("shown.json", json.dumps(shown))

    space = once("repeated", build)
    return space, json.loads(space.text("shown.json"))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_plan_equals_the_run_of_its_command(repeated, seed):
    space, shown = repeated
    assert_equal_to_run(shown[f"plan_{seed}"], space, f"plan_{seed}")


def test_the_random_plans_try_every_feature(repeated):
    space, _ = repeated
    assert set(space.query("from marts.fct_plan_choices").reason_left_out.dropna()) == {
        "not_worth",
        "alternative",
        "budget",
    }
    described = space.query("from marts.dim_programme")
    assert described.has_own_rate.any() and described.has_own_cost.any()
    assert space.query("from marts.fct_programme_league").dominance.notna().any()


def test_their_links_give_the_same_in_firefox(repeated):
    space, shown = repeated
    names = [f"plan_{seed}" for seed in SEEDS]
    answers = in_firefox([shown[name]["address"] for name in names], SHOWN)
    for name, answer in zip(names, answers, strict=True):
        assert_equal_to_run(answer, space, name)
        assert answer["text"] == shown[name]["text"]


@pytest.mark.parametrize(
    "name", ["tight", "ample", "unpriced", "losing", "saving", "idle", "checks", "checks_leaving"]
)
def test_unhappy_plans_equal_their_runs(plans, browser, tmp_path, name):
    _, rows, settings = known.PLANS[name]
    fields = {"start": settings.get("base_year", 0) + 1, "years": rows[0][-1] if rows[0][1:] else 1}
    fields |= {f"people.{row[0]}": row[1] for row in rows if row[1:]}
    fields |= {"budget": settings.get("yearly_budget", "")}
    path = write(plans, name, tmp_path / "a.html")
    with opened(browser, path, plan=link(plans, name, fields)) as page:
        shown = page.evaluate(SHOWN)
    assert_equal_to_run(shown, plans, name)
    assert not {"NaN", "undefined", "Infinity", "∞"} & set(shown["text"].replace(",", " ").split())


def test_random_budgets_are_filled_as_well_as_a_solver_can(planning):
    names = ["smoking_advice", "varenicline", "cytisine", "nicotine_replacement", "alcohol_advice"]
    draw = random.Random(1)
    with planning({"area": NORTH}) as page:
        for _ in range(40):
            places = [draw.randint(1, 3000) for _ in names]
            costs = [draw.choice([0, 1000, draw.randint(100, 15_000)]) for _ in names]
            budget = draw.choice([0, *[draw.randint(1, 30_000_000)] * 5])
            fields = {f"people.{name}": number for name, number in zip(names, places, strict=True)}
            fields |= {f"cost.{name}": cost for name, cost in zip(names, costs, strict=True)}
            page.evaluate(
                """(fields) => {
                    for (const name in fields) document.forms[0].elements[name].value = fields[name];
                    document.forms[0].dispatchEvent(new Event("input"));
                }""",
                fields | {"budget": budget},
            )
            shown = page.evaluate(SHOWN)
            values = [
                5e5 * shown[f"league {n}"]["qalys"] - shown[f"league {n}"]["netCost"] for n in names
            ]
            chosen = [shown.get(f"bought {name}", {}).get("participants", 0) for name in names]
            best = linprog(
                [-value for value in values],
                A_ub=[costs, [0, 1, 1, 1, 0]],
                b_ub=[budget, max(places[1:4])],
                bounds=[(0, number) for number in places],
            )
            gained = sum(n * value for n, value in zip(chosen, values, strict=True))
            assert gained == approx(-best.fun, rel=1e-9, abs=1e-6)
            assert sum(n * cost for n, cost in zip(chosen, costs, strict=True)) <= budget * (
                1 + 1e-12
            )


@pytest.mark.parametrize("area", ["", NORTH])
def test_the_burden_and_a_target_of_the_runs_size_are_the_marts(planning, built, area):
    where = f"scenario_id = 'sweden' and area like '{area or '%'}'"
    burden = built.query(f"from marts.fct_projection_burden where {where}").groupby("risk_factor")
    effects = built.query(
        f"from marts.fct_projection_risk_factors where {where} and risk_factor = 'alcohol' and year <= 20"
    )
    with planning({"area": area, "view": "target", "factor": "alcohol"}) as page:
        shown = page.evaluate(SHOWN)
    for factor, rows in burden:
        sums = rows[["attributable_deaths", "attributable_ill", "attributable_medical_cost"]].sum()
        assert list(shown[f"burden {factor}"].values()) == approx(list(sums), rel=1e-9)
    figures = shown["by-horizon 20"]
    assert figures == approx({name: effects[name].sum() for name in figures}, rel=1e-9)
    assert len(figures) == 7 and "a floor" in shown["text"] and "approximation" not in shown["text"]


def test_a_larger_target_is_close_to_its_run_and_says_that_it_is_scaled(repeated):
    """4.5 points are more than half of the county's smokers. The manual states this limit."""
    space, shown = repeated
    run = space.query(
        "from marts.fct_projection_summary "
        "where scenario_id = 'rokfritt' and risk_factor = 'smoking' and horizon_year = 30"
    ).iloc[0]
    figures = shown["rokfritt"]["by-horizon 30"]
    assert figures == approx({name: run[name] for name in figures}, rel=0.02)
    assert "approximation" in shown["rokfritt"]["text"]
