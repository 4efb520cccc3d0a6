"""The table of runs, which of them share a life table, and what the method may know of them."""

import re
from dataclasses import replace

import pandas as pd
import pytest
import yaml

from rhs import project
from support import projections
from support.awkward import interval

AREAS = ["West", "North", "South"]
MARTS = ["area_summary", "break_even", "diseases", "intervals", "life_expectancy", "tornado"]
STAGES = project.ROOT / "models/intermediate/core/life_table"
METHOD = sorted([*STAGES.glob("exposure/*.sql"), *STAGES.glob("method/*.sql")])


def national_world():
    """Areas with their own prevalence, on national rates, with one target in points."""
    world = projections.RANDOM
    west = {("West", *key[1:]): 0.25 for key in world.prevalence if key[0] is None}
    return replace(
        world,
        targets=[("smoking", None, 5, "absolute", -0.02)],
        incidence={key: rate for key, rate in world.incidence.items() if key[1] is None},
        prevalence=world.prevalence | west,
    )


def arms(preview):
    return preview.frame("int_life_table__arms").merge(preview.frame("int_life_table__runs"))


def test_every_rerun_is_a_row_that_is_compared_with_the_baseline_of_its_inputs(space):
    options = {"draws": 3, "one_way_range": 0.1}
    runs = space.preview("sweden", **options).frame("int_life_table__runs").set_index("run_id")
    counts = runs.kind.value_counts().to_dict()
    one_way = counts.pop("one_way")
    assert one_way > 0 and one_way % 2 == 0
    assert counts == {
        "scenario": 1,
        "risk_factor": 4,
        "scenario_analysis": 5 * 5,
        "trial": 1,
        "sample": 1,
        "draw": 3,
        "baseline": 1 + 5 + 3 + one_way,
    }
    compared = runs[runs.kind != "baseline"]
    comparators = runs.loc[compared.comparator_id]
    assert set(comparators.kind) == {"baseline"}
    assert list(comparators.inputs_id) == list(compared.inputs_id)


def test_sweden_works_out_each_baseline_once_and_one_scenario_for_all_counties(space):
    space.change(
        "disease_costs", {"source_id": "diabetes_cost_2024"}, lower_limit="", upper_limit=""
    )
    found = arms(space.preview("sweden", draws=5))
    tables = found.groupby("kind").life_table_id.nunique()
    assert found.area.nunique() == 21
    assert tables["baseline"] == 2 * 3 and tables["scenario"] == 2 and tables["draw"] == 2 * 5


@pytest.mark.parametrize("difference", [None, "incidence", "target", "interval"])
def test_one_input_of_its_own_sets_an_area_apart(space, difference):
    world = national_world()
    disease, _, sex, group = next(iter(world.incidence))
    if difference == "incidence":
        world.incidence[disease, "North", sex, group] = 0.001
    if difference == "target":
        world.targets.append(("smoking", "North", 5, "absolute", -0.01))
    projections.add(space, "points", world, {"last_year": 5})
    own = {"area": "North"} if difference == "interval" else {}
    drawn = interval("incidence", "uniform", 0.9, 1.1, **own)
    space.add("projection_uncertainty", drawn, scenario_id="points")
    found = arms(space.preview("points", draws=1)).query("kind == 'draw' and sex == @sex")
    west, north, south = found.set_index("area").life_table_id[AREAS]
    assert west == south and (north == south) == (difference is None)


def test_the_figures_are_the_same_with_sharing_off(space, monkeypatch):
    """The widest one-way cases take some areas' prevalence to 0, and those then share nothing."""
    projections.add(space, "points", national_world(), {"last_year": 5, "budget": 1e6})
    drawn = interval("relative_risk", "uniform", 0.9, 1.1)
    space.add("projection_uncertainty", drawn, scenario_id="points")

    def results():
        preview = space.preview("points", draws=2, one_way_range=0.95)
        frames = {name: preview.frame(f"fct_projection_{name}") for name in MARTS}
        return frames, arms(preview).groupby(["kind", "run_id", "sex"]).life_table_id.nunique()

    shared, few = results()
    monkeypatch.setenv("RHS_SHARE_LIFE_TABLES", "false")
    apart, many = results()
    assert few["scenario"].max() == few["draw"].max() == 1 < few["one_way"].max()
    assert many["scenario"].min() > 1 and many["baseline"].min() > 1
    for name in MARTS:
        keys = list(shared[name].select_dtypes(exclude="float").columns)
        one, other = (
            frames[name].sort_values(keys, ignore_index=True) for frames in (shared, apart)
        )
        assert len(one), name
        pd.testing.assert_frame_equal(one, other, rtol=1e-9, atol=1e-9, obj=name)


def test_a_key_follows_every_column_and_not_the_order_of_the_rows(space):
    owners = {
        1: "(1, 0.1, null), (2, 0.2, 5)",
        2: "(2, 0.2, 5), (1, 0.1, null)",
        3: "(1, 0.2, null), (2, 0.1, 5)",
        4: "(1, 0.1, 5), (2, 0.2, null)",
        5: "(1, null, 0.1), (2, 0.2, 5)",
        6: "(1, 0.1, null), (2, 0.2, 5), (2, 0.2, 5)",
        7: "(1, 0.1, null), (2, 0.2, 5.000000000000001)",
    }
    given = " union all ".join(
        f"select {owner} as inputs_id, a, b::double as b, c::double as c from (values {rows}) t(a, b, c)"
        for owner, rows in owners.items()
    )
    preview = space.preview("stockholm_projection")
    keyed = preview.templates.macro("keyed_by_content")("given", "lags")
    found = preview.connection.execute(f"with given as ({given}) {keyed}").df()
    keys = found.groupby("inputs_id").lags_key.max()
    assert keys[1] == keys[2] and keys.nunique() == len(owners) - 1
    assert set(found.inputs_id[~found.is_first_copy]) == {2}


def test_the_method_knows_no_run_and_each_of_its_models_has_a_worked_case():
    files = [yaml.safe_load(path.read_text("utf-8")) for path in STAGES.glob("*/_unit_tests.yml")]
    tested = {test["model"] for file in files for test in file["unit_tests"]}
    assert METHOD and tested == {path.stem for path in METHOD}
    unknown = r"draw|trial|\barea|payer|variation|scenario|baseline|run_id|inputs_id"
    for path in METHOD:
        assert not re.search(unknown, path.read_text("utf-8")), path.name
