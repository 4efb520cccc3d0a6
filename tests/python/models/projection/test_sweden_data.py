"""Sweden's shipped rows, against figures worked out from the public files by other code."""

from functools import cache

import pandas as pd
import pytest

from rhs import project

ASSUMPTIONS = {
    "sweden_2024_heart_risks": "relative_risks",
    "sweden_2024_all_excess_deaths": "chronic_diseases",
    "sweden_2024_no_copd_deaths": "death_rates",
    "sweden_2024_free_diabetes": "disease_costs",
}


@cache
def seed(name):
    return pd.read_csv(project.packaged_seeds()[name], keep_default_na=False, na_values=[""])


def rows(name, **values):
    frame = seed(name)
    return frame[(frame[list(values)] == pd.Series(values)).all(axis=1)]


def main(name, **values):
    return rows(name, parameter_set="sweden_2024", **values)


@pytest.mark.parametrize(
    ("disease", "sex", "age", "expected"),
    [
        ("all_cancers", "male", 70, [0.02427, 0.15502, 0.05636, 0.08798, 1]),
        ("all_cardiovascular", "female", 50, [0.00667, 0.09655, 0.01528, 0.03469, 0.799]),
    ],
)
def test_the_registers_rates(disease, sex, age, expected):
    row = main("chronic_diseases", disease=disease, sex=sex, first_age=age).iloc[0]
    columns = ["incidence", "remission", "case_fatality", "prevalence", "death_share"]
    assert list(row[columns]) == pytest.approx(expected, abs=5e-6)


def test_the_share_of_mens_cardiovascular_deaths():
    found = main("chronic_diseases", disease="all_cardiovascular", sex="male")
    assert set(found["death_share"]) == {0.713}


def test_diabetes_starts_at_16_and_its_incidence_at_18():
    men = main("chronic_diseases", disease="diabetes", sex="male").set_index("first_age")
    assert list(men.loc[[0, 16, 18, 90], "incidence"]) == [0, 0, 0.0012523, 0.0114991]
    assert list(men.loc[[0, 16, 65, 90], "prevalence"]) == [0, 0.01, 0.216, 0.199]
    assert set(men["remission"]) == {men.loc[0, "case_fatality"]} == {0}


def test_deaths_at_70():
    found = main("death_rates", cause="all", first_age=70).set_index("sex")["death_rate"]
    assert dict(found) == pytest.approx({"male": 0.013473, "female": 0.009735}, abs=5e-7)


def test_the_events_that_kill_and_the_one_with_no_cases():
    assert set(main("death_rates")["cause"]) == {
        "all",
        "copd",
        "liver_cirrhosis",
        "alcohol_disorders",
    }
    assert list(main("incidence", disease="alcohol_disorders")["incidence"]) == [0] * 6


def test_costs_and_no_row_for_a_payer_that_is_not_known():
    assert dict(main("disease_costs").set_index(["disease", "payer"])["annual_cost"]) == {
        ("all_cancers", "medical"): 86_757,
        ("all_cancers", "production"): 71_291,
        ("all_cardiovascular", "medical"): 33_090,
        ("all_cardiovascular", "production"): 17_410,
    }
    assert (
        main("other_costs")[["payer", "annual_cost"]].values.tolist() == [["medical", 28_000]] * 2
    )


def test_risks_and_weights():
    risks = main("relative_risks").groupby(["disease", "risk_factor"])["relative_risk"].agg(list)
    for disease, expected in [
        ("all_cancers", (1.37, 1.056, 1.09, 1.03)),
        ("all_cardiovascular", (2.15, 1.374, 1.25, 1.00)),
    ]:
        found = risks[disease][["smoking", "obesity", "inactivity", "alcohol"]]
        assert list(found) == [[risk] * 6 for risk in expected]
    weights = main("health_weights").set_index("disease")["daly_weight"]
    assert dict(weights) == {"all_cancers": 0.29, "all_cardiovascular": 0.06}


def test_the_share_of_each_effect_after_ten_years():
    assert dict(main("lag_curves", years=10).set_index(["risk_factor", "disease"])["share"]) == {
        ("smoking", "all_cardiovascular"): 0.974,
        ("smoking", "diabetes"): 0.974,
        ("smoking", "copd"): 0.729,
        ("smoking", "all_cancers"): 0.599,
        ("alcohol", "liver_cirrhosis"): 0.903,
        ("alcohol", "all_cancers"): 0,
    }


def test_every_county_has_every_age_and_stockholm_has_scbs_people():
    people = rows("population", population_id="sweden_2025")
    assert dict(people.groupby("area").size()) == dict.fromkeys(seed("counties")["area"], 202)
    stockholm = people[people["area"] == "Stockholms län"].groupby("sex")["persons"].sum()
    assert dict(stockholm) == pytest.approx({"male": 1_243_909, "female": 1_242_592}, abs=0.5)


@pytest.mark.parametrize(
    ("risk_factor", "sweden", "norrbotten"),
    [
        ("obesity", 0.5231, 0.596),
        ("alcohol", 0.1557, 0.16),
        ("smoking", 0.056, 0.073),
        ("inactivity", 0.339, 0.352),
    ],
)
def test_a_county_is_sweden_times_its_level(risk_factor, sweden, norrbotten):
    found = rows("prevalence", population_id="sweden_2025", risk_factor=risk_factor)
    found = found.set_index(["sex", "age_group"])
    national, counties = found[found["area"].isna()], found[found["area"].notna()]
    assert len(national) == 6 == len(counties) / 21
    assert set(counties.loc[counties["area"] == "Norrbottens län", "scaled_to"]) == {norrbotten}
    expected = national["prevalence"].reindex(counties.index) * counties["scaled_to"] / sweden
    assert list(counties["prevalence"]) == pytest.approx(list(expected), rel=4e-4)
    assert found[["lower_limit", "upper_limit"]].isna().all(axis=None)


@pytest.mark.parametrize(("name", "table"), ASSUMPTIONS.items())
def test_an_assumption_has_rows_in_one_table_only(name, table):
    paths = project.packaged_seeds().items()
    found = {seed for seed, path in paths if f"\n{name},".encode() in path.read_bytes()}
    assert found == {"parameter_sets", "assumptions", table}
    assert list(rows("parameter_sets", parameter_set=name)["based_on"]) == ["sweden_2024"]


def test_the_backtest_knows_nothing_of_later_rates():
    cited = {
        source
        for table in ("chronic_diseases", "death_rates")
        for source in rows(table, parameter_set="sweden_2014")["source_id"]
    }
    assert cited == {"ncdsim_register_2014", "pooled_deaths_2014"}
    assert rows("parameter_sets", parameter_set="sweden_2014")["based_on"].isna().tolist() == [True]
    ill = rows("published_projection_ill", population_id="sweden_2014", year=10, first_age=10)
    assert dict(ill.set_index("disease")["persons"]) == {
        "all_cancers": 264_783,
        "all_cardiovascular": 804_630,
    }


def reviewed(name, **values):
    return rows(name, parameter_set="sweden_2024_reviewed", **values)


def test_the_reviewed_deaths_by_cause_at_70():
    found = reviewed("death_rates", first_age=70).set_index(["cause", "sex"])["death_rate"]
    assert found["lung_cancer_deaths", "male"] == 0.000993956
    assert dict(found["other_deaths"]) == {"male": 0.00265029, "female": 0.000466821}


@pytest.mark.parametrize(
    ("sex", "trend", "medical", "elder"),
    [
        (
            "male",
            "95 108 154 181 184 149 73",
            "534 192 152 190 261 352 512 599",
            "0 202 204 1115 2998",
        ),
        (
            "female",
            "95 109 150 169 167 139 67",
            "534 192 152 189 291 440 621 671",
            "0 215 256 1476 3599",
        ),
    ],
)
def test_the_reviewed_trend_and_care_by_age(sex, trend, medical, elder):
    changes = reviewed("death_rate_trends", sex=sex, years=50)["annual_change"]
    assert list(-1e4 * changes) == pytest.approx(list(map(int, trend.split())))
    for payer, hundreds in [("medical", medical), ("municipal", elder)]:
        costs = reviewed("other_costs", sex=sex, payer=payer)["annual_cost"]
        assert list(costs / 100) == list(map(int, hundreds.split()))


def test_what_rests_on_the_social_survey_states_its_terms():
    cited = {
        *reviewed("former_exposure")["source_id"],
        *reviewed("relative_risks", risk_factor="obesity")["source_id"],
    }
    citations = seed("sources").set_index("source_id")["citation"][list(cited)]
    assert len(cited) == 3 and citations.str.contains("non-commercial").all()
