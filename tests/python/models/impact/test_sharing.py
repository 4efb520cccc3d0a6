"""Scenarios that differ only in their targets share their cells. No others may."""

import pandas as pd
import pytest

from rhs.warehouse.request import Request
from support.awkward import target

pytestmark = pytest.mark.quick

SETTINGS = {"model": "impact", "parameter_set": "rhs_2012", "population_id": "counties_2020"}
SETTINGS |= {"first_year": 5, "last_year": 10}
DIFFERENCES = {
    "other_targets": {},
    "a_set": {"parameter_set": "rhs_2012_reviewed"},
    "a_population": {"population_id": "stockholm_2012"},
    "a_first_year": {"first_year": 2},
    "a_last_year": {"last_year": 12},
    "a_lag": {"risk_lag": "linear"},
    "an_end_age": {"sickness_insurance_end_age": 50},
    "a_price_year": {"price_year": 2020},
    "one_area": {},
    "another_area": {},
}
MARTS = ["fct_impact", "fct_impact_attributable", "fct_impact_per_point", "fct_impact_area_summary"]


def in_order(rows):
    return rows.sort_values(list(rows.select_dtypes(exclude="float")), ignore_index=True)


def test_a_scenario_gives_the_same_beside_others_as_alone(space):
    for name, settings in ({"a": {}} | DIFFERENCES).items():
        space.add("scenarios", SETTINGS | settings, scenario_id=name)
        space.add("targets", target("smoking", 5, -0.01), scenario_id=name)
    own = target("obesity", 8, -0.1, change_type="relative", area="Skåne län")
    space.add("targets", own, scenario_id="other_targets")
    space.add("scenario_areas", scenario_id="one_area", area="Skåne län")
    space.add("scenario_areas", scenario_id="another_area", area="Gotlands län")
    preview = space.preview("a", *DIFFERENCES)
    together = {mart: preview.frame(mart) for mart in [*MARTS, "fct_scenario_inputs"]}
    shared = preview.frame("int_impact__areas").groupby("scenario_id").shared_id.first()
    assert set(shared[shared.duplicated(keep=False)].index) == {"a", "other_targets"}

    preview.ask(Request(("other_targets",)))
    for mart, rows in together.items():
        found = in_order(rows[rows.scenario_id == "other_targets"])
        pd.testing.assert_frame_equal(found, in_order(preview.frame(mart)), rtol=1e-12, obj=mart)


def test_a_level_that_is_todays_prevalence_avoids_exactly_nothing(space):
    space.add("scenarios", SETTINGS | {"first_year": 1}, scenario_id="s")
    space.change("prevalence", {"population_id": "counties_2020"}, prevalence=0.13)
    levels = [target("smoking", year, 0.13, change_type="level") for year in (3, 10)]
    space.add("targets", *levels, scenario_id="s")
    preview = space.preview("s")
    for mart in ("fct_impact", "fct_impact_summary"):
        assert set(preview.frame(mart).cases_avoided) == {0}
