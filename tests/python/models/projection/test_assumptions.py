"""Scenario analyses, with a set of one's own, chosen areas, a programme and another price year."""

import pytest
from pytest import approx

from rhs.warehouse.rules import scenario_warnings
from support.awkward import GOTLAND, target
from support.projections import SEK
from support.space import Space

OWN = {"source_id": "illustrative"}
AREAS = [GOTLAND, "Skåne län"]
HEART = "sweden_2024_heart_risks"


def add_scenario(space, name, parameter_set):
    (row,) = (row for row in space.read("scenarios") if row["scenario_id"] == "sweden")
    settings = {
        "parameter_set": parameter_set,
        "first_year": 3,
        "last_year": 12,
        "price_year": 2020,
    }
    space.add("scenarios", row | settings | {"scenario_id": name})
    space.add("targets", target("smoking", 4, -0.2) | {"change_type": "relative"}, scenario_id=name)
    space.add("scenario_areas", *({"area": area} for area in AREAS), scenario_id=name)
    spending = {"payer": "medical", "first_year": 0, "last_year": 2, "annual_cost": 9e6}
    space.add("programme_costs", spending | SEK, scenario_id=name)


def copied(space, table, source, name, **values):
    rows = [row for row in space.read(table) if row["parameter_set"] == source]
    space.add(table, *(row | values | {"parameter_set": name} for row in rows))


def add_set(space, name, based_on):
    space.add("parameter_sets", parameter_set=name, model="projection", based_on=based_on)


@pytest.fixture(scope="module")
def preview(tmp_path_factory):
    """The set mine has newer rates and costs. The set direct is that with the other risks."""
    space = Space(tmp_path_factory.mktemp("assumptions"))
    add_set(space, "mine", "sweden_2024")
    copied(space, "other_costs", "sweden_2024", "mine", annual_cost=60_000, **OWN)
    copied(space, "chronic_diseases", "sweden_2024_all_excess_deaths", "mine", death_share=0.5)
    add_set(space, "direct", "mine")
    copied(space, "relative_risks", HEART, "direct")
    space.remove("assumptions", parameter_set="sweden_2024_free_diabetes")
    for name in ("mine", "direct"):
        add_scenario(space, name, name)
    return space.preview("mine", "direct")


def test_an_assumption_equals_a_run_of_its_rows_over_the_scenarios_set(preview):
    def joint(mart, condition):
        (row,) = preview.frame(mart).query(f"risk_factor == 'joint' and {condition}").itertuples()
        return row

    found = joint(
        "fct_projection_assumptions", f"scenario_id == 'mine' and assumption == '{HEART}'"
    )
    own, direct = (
        joint("fct_projection_summary", f"scenario_id == '{name}' and horizon_year == 12")
        for name in ("mine", "direct")
    )
    for name in ("life_years_gained", "qalys_gained", "medical_net_saved", "first_year"):
        assert getattr(found, name) == approx(getattr(direct, name), rel=1e-12)
    assert found.life_years_change == approx(direct.life_years_gained / own.life_years_gained - 1)
    assert abs(found.life_years_change) > 0.05
    for perspective in ("medical", "public"):
        row = joint(
            "fct_projection_returns", f"scenario_id == 'direct' and perspective == '{perspective}'"
        )
        assert getattr(found, f"{perspective}_net_present_value") == approx(row.net_present_value)

    # One that would bring older rates back is left out.
    shown = preview.frame("fct_projection_assumptions").query("scenario_id == 'mine'").assumption
    assert set(shown.dropna()) == {HEART, "sweden_2024_no_copd_deaths"}
    assert (
        "mine: The scenario analysis sweden_2024_all_excess_deaths is not shown, since it would undo "
        "this set's own rates of all_cardiovascular"
    ) in "\n".join(scenario_warnings(preview))

    ranking = preview.frame("fct_projection_ranking").query("scenario_id == 'mine'")
    assert sorted(ranking.area) == AREAS
    assert not ranking.has_same_falls.any() and ranking.has_same_rates.all()

    caveats = " ".join(
        preview.frame("fct_projection_caveats").query("scenario_id == 'mine'").caveat
    )
    assert "NCDSim" in caveats
    assert "is a floor" not in caveats and "Drinking" not in caveats


def test_no_mart_holds_an_assumption_as_a_scenario(built):
    marts = built.query(
        "select table_name from duckdb_columns() where schema_name = 'marts' and column_name = 'scenario_id'"
    )
    names = " union ".join(f"select scenario_id from marts.{mart}" for mart in marts.table_name)
    assert built.query(f"({names}) except select scenario_id from seeds.scenarios").empty


def test_faults_are_said_once_and_of_the_set_that_has_them(space):
    space.change("scenarios", {"scenario_id": "sweden"}, parameter_set="sweden_2024")
    space.remove("population_utilities", parameter_set="sweden_2024", sex="female")
    space.remove("death_rates", parameter_set="sweden_2024_no_copd_deaths", sex="male")
    space.change("death_rates", {"parameter_set": "sweden_2024_no_copd_deaths"}, first_age=40)
    space.add("assumptions", parameter_set="rhs_2012_reviewed", label="Of another model")
    space.add("scenario_areas", {"area": GOTLAND}, {"area": "Narnia"}, scenario_id="sweden")
    space.add("targets", target("smoking", 5, -0.02, area="Skåne län"), scenario_id="sweden")
    faults = space.faults("sweden")
    assert faults.count("has no utility for female") == 1
    for message in [
        "sweden_2024 has no utility for female",
        "sweden_2024 (with sweden_2024_no_copd_deaths) has no death rate from copd for female",
        "rhs_2012_reviewed must be a set for the projection model",
        "Narnia is not an area of the population sweden_2025",
        "sweden is limited to other areas than Skåne län",
    ]:
        assert message in faults
