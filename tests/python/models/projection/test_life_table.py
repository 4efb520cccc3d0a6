"""The projection's results, against published figures and a plain reference."""

from functools import cache

import duckdb
import numpy as np
import pandas as pd
import pytest
from pytest import approx

from rhs.warehouse.templates import Templates
from support import new_zealand
from support.projection_reference import disease_year, project
from support.projections import RANDOM, SCENARIOS

KEYS = ["area", "sex", "age_group", "year"]
BANDS = pd.IntervalIndex.from_breaks([-1, 17, 44, 64, 84, 120])
BAND_NAMES = np.array(["0-17", "18-44", "45-64", "65-84", "85+"])


def mart(space, name, scenario, where="true"):
    return space.query(
        f"from marts.fct_projection{name} where scenario_id = '{scenario}' and {where}"
    )


@cache
def reference(scenario, factor=None):
    world, settings = SCENARIOS[scenario]
    rows = project(world, factor and [factor], settings.get("last_year", 110))
    return rows.assign(age_group=BAND_NAMES[BANDS.get_indexer(rows.start_age + rows.year)])


def assert_same(found, rows, measure, column, sign=1, keys=KEYS):
    """To 1e-9, or to the rounding of the baseline that a difference is taken from."""
    sums = rows[rows.measure == measure].groupby(keys)[["baseline", "gained"]].sum()
    found = found.sort_index()
    assert list(found.index) == list(sums.index)
    margin = 1e-9 * sums[column].abs() + 1e-13 * sums.baseline.abs()
    assert (abs(found.to_numpy() - sign * sums[column]) <= margin).all(), measure


@pytest.mark.parametrize(
    ("rates", "expected"),
    [
        ((0.02, 0.05, 0.04), (0.108937557, 0.104459435, 0.004181779)),
        ((0.03, 0, 0.03), (0.123661149, 0.111810711, 0.003358069)),
    ],
)
def test_one_year_of_a_disease(rates, expected):
    """A tenth of one cohort is ill at 50."""
    incidence, remission, case_fatality = rates
    given = {
        "cohorts": {"life_table_id": 1, "disease_rates_key": 1, "start_age": 50, "last_year": 1},
        "multiples": {
            "life_table_id": 1,
            "disease_key": 1,
            "band_age": 45,
            "year": 1,
            "multiple": 1,
        },
        "disease_rates": {
            "disease_rates_key": 1,
            "disease_key": 1,
            "is_first_copy": True,
            "is_chronic": True,
            "band_age": 45,
            "age": [50, 51],
            "annual_change": 0,
            "trend_years": 0,
            "prevalence": 0.1,
            "incidence": incidence,
            "remission": remission,
            "case_fatality": case_fatality,
            "death_share": 1,
        },
    }
    with duckdb.connect() as database:
        for name, columns in given.items():
            rows = pd.DataFrame(columns, index=[0, 1]).drop_duplicates()
            database.register(f"int_life_table__{name}", rows)
        years = Templates(str).sql("int_life_table__chronic_years")
        (found,) = database.sql(years).select("prevalence, case_years, death_rate").fetchall()
    assert found == approx(expected, abs=5e-10)
    assert found == approx(disease_year(0.1, *rates), rel=1e-12)


@pytest.mark.parametrize(
    ("year", "expected"),
    [
        (1, [99_009.934, 0.106062, 0.503511, 0.212125, 1.461884, 0.689896, 0.927689]),
        (10, [906_376.446, 141.510693, 268.733015, 49.471631, 216.093927, 530.019964, 150.221481]),
        (
            60,
            [
                3_494_145.407,
                15_351.300342,
                14_760.922494,
                311.854753,
                824.452733,
                8155.849496,
                800.768,
            ],
        ),
    ],
)
def test_the_worked_example(projections, year, expected):
    life = mart(projections, "", "worked", f"year <= {year}").sum(numeric_only=True)
    diseases = mart(projections, "_diseases", "worked", f"year <= {year}")
    diseases = diseases.groupby("disease").sum(numeric_only=True)
    assert life.person_years == approx(expected[0], abs=5e-4)
    assert [
        *life[["life_years_gained", "qalys_gained", "deaths_postponed"]],
        *diseases.loc["diabetes", ["cases_avoided", "case_years_avoided"]],
        diseases.cases_avoided["stroke"],
    ] == approx(expected[1:], abs=5e-7)


@pytest.mark.parametrize(
    ("year", "expected"), [(10, [109.088331, 225.675441]), (60, [11_973.458095, 12_189.259637])]
)
def test_the_worked_example_with_former_smokers_and_falling_death_rates(
    projections, year, expected
):
    life = mart(projections, "", "worked_reviewed", f"year <= {year}")
    assert list(life[["life_years_gained", "qalys_gained"]].sum()) == approx(expected, abs=5e-7)


def test_half_of_the_excess_deaths(projections):
    gained = mart(projections, "", "worked_half").life_years_gained.sum()
    assert gained == approx(10_103.729877, abs=5e-7)


def test_the_published_new_zealand_cohort(projections):
    life = mart(projections, "", "new_zealand")
    assert life.life_years_gained.sum() == approx(new_zealand.LIFE_YEARS_GAINED, rel=1e-7)
    assert life.person_years.sum() == approx(new_zealand.PERSON_YEARS, rel=1e-7)


@pytest.mark.parametrize("scenario", ["random", "extreme", "worse"])
def test_life_and_diseases_equal_the_references(projections, scenario):
    rows, life = reference(scenario), mart(projections, "", scenario).set_index(KEYS)
    assert_same(life.person_years, rows, "years", "baseline")
    assert_same(life.deaths, rows, "deaths", "baseline")
    assert_same(life.life_years_gained, rows, "years", "gained")
    assert_same(life.qalys_gained, rows, "qalys", "gained")
    assert_same(life.deaths_postponed, rows, "deaths", "gained", -1)
    diseases = mart(projections, "_diseases", scenario).set_index([*KEYS, "disease"])
    keys = [*KEYS, "member"]
    assert_same(diseases.baseline_cases, rows, "cases", "baseline", 1, keys)
    assert_same(diseases.cases_avoided, rows, "cases", "gained", -1, keys)
    assert_same(diseases.case_years_avoided, rows, "case_years", "gained", -1, keys)


def test_the_extreme_case_does_remove_every_death(projections):
    year = mart(projections, "", "extreme", "year = 34").iloc[0]
    assert year.deaths_postponed == approx(year.deaths, rel=1e-12)
    assert "extreme: Together the diseases' deaths exceed all deaths" in projections.text("run.txt")


def test_costs_equal_the_references_and_what_is_not_known_is_empty(projections):
    rows, costs = reference("random"), mart(projections, "_costs", "random").set_index(KEYS)
    for payer, own in costs.groupby("payer"):
        assert_same(own.disease_cost_saved, rows[rows.member == payer], "cost", "gained", -1)
        if payer == "medical":
            assert_same(own.added_years_cost, rows, "other_cost", "gained")
            assert list(own.net_cost_saved) == list(own.disease_cost_saved - own.added_years_cost)
        else:
            assert own[["added_years_cost", "net_cost_saved"]].isna().all().all()
    none = mart(projections, "_costs", "worked")
    assert len(none) == 4 * 60 and none.disease_cost_saved.isna().all()


@pytest.mark.parametrize("factor", ["smoking", "alcohol"])
def test_each_risk_factor_alone(projections, factor):
    rows, keys = reference("split", factor).query("year >= 3"), ["area", "year"]
    alone = mart(projections, "_risk_factors", "split", f"risk_factor = '{factor}'").set_index(keys)
    assert_same(alone.life_years_gained, rows, "years", "gained", 1, keys)
    assert_same(alone.cases_avoided, rows, "cases", "gained", -1, keys)
    assert_same(
        alone.medical_cost_saved, rows.query("member == 'medical'"), "cost", "gained", -1, keys
    )


def test_life_expectancy_is_for_life_whatever_the_horizon(projections):
    rows = reference("random").query("sex == 'female'")
    found = mart(projections, "_life_expectancy", "varied", "sex = 'female'")
    for area, age in [("North", 43), (None, 9), ("West", None), (None, None)]:
        chosen = rows[
            ((rows.area == area) | (area is None)) & ((rows.start_age == age) | (not age))
        ]
        people = set(zip(chosen.area, chosen.sex, chosen.start_age, strict=True))
        means = chosen.groupby("measure").sum(numeric_only=True) / sum(
            map(RANDOM.people.get, people)
        )
        is_asked = (found.area.fillna("") == (area or "")) & (
            found.start_age.fillna(0) == (age or 0)
        )
        (row,) = found[is_asked].itertuples()
        assert row.baseline_life_expectancy == approx(means.baseline["years"], rel=1e-9)
        assert row.days_gained == approx(365.25 * means.gained["years"], rel=1e-8)
        assert row.baseline_disease_free_years == approx(means.baseline["free_years"], rel=1e-9)
        assert row.scenario_disease_free_years == approx(means.scenario["free_years"], rel=1e-9)


def test_no_change_gives_exactly_zero(projections):
    for name in ("", "_diseases", "_costs", "_risk_factors", "_summary", "_life_expectancy"):
        effects = mart(projections, name, "unchanged").filter(
            regex="gained|postponed|avoided|saved|added"
        )
        assert effects.count().sum() > 0 and (effects.fillna(0) == 0).all().all(), name


def test_splitting_an_area_changes_nothing(projections):
    whole, parts = (mart(projections, "_summary", name) for name in ("varied", "split"))
    whole, parts = (
        rows.drop(columns="scenario_id").set_index(["risk_factor", "horizon_year"])
        for rows in (whole, parts)
    )
    pd.testing.assert_frame_equal(whole.sort_index(), parts.sort_index(), rtol=1e-10)


def test_everybody_is_alive_or_dead(projections):
    """The years lived are the mean of those alive at the year's start and end, in both arms."""
    life = mart(projections, "", "worked").sort_values("year")
    for years, deaths in [
        (life.person_years, life.deaths),
        (life.person_years + life.life_years_gained, life.deaths - life.deaths_postponed),
    ]:
        assert list(years + deaths.cumsum() - deaths / 2) == approx([100_000] * 60, rel=1e-12)
    lifetime = mart(projections, "", "random").sum(numeric_only=True)
    assert 0.97 < lifetime.deaths / sum(RANDOM.people.values()) < 1


def test_the_summaries_are_the_sums_of_the_marts(projections):
    for name, horizon in [("random", 110), ("random", 10), ("varied", 15)]:
        where = f"year <= {horizon}"
        summary = mart(
            projections, "_summary", name, f"risk_factor = 'joint' and horizon_year = {horizon}"
        )
        sums = pd.concat(
            mart(projections, part, name, f"{where} and {rows}").sum(numeric_only=True)
            for part, rows in [("", "true"), ("_diseases", "true"), ("_costs", "payer = 'medical'")]
        )
        for column in (
            "life_years_gained",
            "qalys_gained",
            "deaths_postponed",
            "case_years_avoided",
        ):
            assert summary[column].item() == approx(sums[column], rel=1e-9)
        assert summary.medical_net_saved.item() == approx(sums["net_cost_saved"], rel=1e-9)


def test_every_label_is_in_its_dimension(projections):
    for name in ("age_group", "disease", "area"):
        loose = f"from marts.fct_projection_diseases anti join marts.dim_{name} using ({name})"
        assert projections.query(loose).empty
    people = projections.query(
        "select sum(persons) from marts.dim_area where scenario_id = 'random'"
    )
    assert people.iat[0, 0] == sum(RANDOM.people.values())
