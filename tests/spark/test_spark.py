"""The same project on local Spark gives DuckDB's marts. Run it with: make test-spark"""

import json
import os

import duckdb
import pandas as pd
import pytest

from support import projections
from support.awkward import interval, target
from support.space import copy_project

SCENARIOS = ["stockholm", "stockholm_decision", "metabolic_programme", "obesity_lifetime"]
SCENARIOS += ["synthetic_claims", "swedish_claims", "parquet_claims", "projected"]
SCENARIOS += ["sweden", "sweden_backtest"]
AWKWARD = """Quotes ' " and \\ ${env:HOME} {{ 1 }}; åäö"""
# A time; digests of numbers as each engine spells them; and computed less published, which keeps
# few of their digits. Those two and their relative difference are compared.
UNLIKE = ["built_at", "input_fingerprint", "difference"]


def prepare(folder):
    """The project, with claims in two more formats and every analysis switched on."""
    space = copy_project(folder)
    people = pd.read_csv(folder / "examples/synthetic_claims.csv").head(6000)
    people.to_parquet(folder / "people.parquet")
    swedish = people.assign(cost=people.cost + 0.5 * (people.cost > 0))
    swedish["sex"] = swedish.sex.map({"m": "män", "f": "kvinnor"})
    text = "Uttag för året\n" + swedish.to_csv(sep=";", decimal=",", index=False)
    space.file("people [1].csv", text, "latin-1")
    for name, reading in {
        "swedish_claims": {
            "file": "people [1].csv",
            "encoding": "latin_1",
            "decimal_mark": "comma",
        },
        "parquet_claims": {"file": "people.parquet"},
    }.items():
        space.add("scenarios", scenario_id=name, model="illness_cost", description=AWKWARD)
        space.add("illness_cost_inputs", reading, scenario_id=name, currency="SEK", price_year=2024)
        space.add("illness_cost_diseases", scenario_id=name, disease="it's", flag_column="copd")
    space.change(
        "scenarios", {"scenario_id": "stockholm_decision"}, draws=50, combine_risk_factors="true"
    )
    own = {"parameter_set": "rhs_2012_reviewed", "source_id": "illustrative"}
    points = [{"years": 1.5, "share": 0.2}, {"years": 7, "share": 0.9}]
    space.add("lag_curves", *points, **own, risk_factor="smoking", disease="copd")
    # A relapse, a target beyond the horizon, and a fall that a drawn prevalence cannot make.
    targets = [target("obesity", 3, -0.069, sex="female"), target("alcohol", 20, -0.03)]
    space.add("targets", *targets, scenario_id="stockholm_decision")
    # Women's obesity as an age profile that was scaled to one survey figure.
    for ages, share in [("18-44", 0.07), ("45-64", 0.15), ("65-84", 0.15)]:
        cell = {"risk_factor": "obesity", "sex": "female", "age_group": ages}
        limits = {"lower_limit": share * 0.99, "upper_limit": share * 1.01}
        space.change(
            "prevalence", cell | {"population_id": "stockholm_2012"}, scaled_to=0.11, **limits
        )
    skewed = interval("qaly_weight", "normal", 0.99, 1.1)
    space.add("impact_uncertainty", skewed, scenario_id="stockholm_decision")
    space.change("metabolic_programmes", {}, effect_years="")
    space.add("illness_cost_ages", scenario_id="parquet_claims", first_age=30, last_age=70)
    space.change("scenarios", {"scenario_id": "metabolic_programme"}, draws=20, individuals=200)
    space.change("scenarios", {"scenario_id": "obesity_lifetime"}, draws=50)
    space.add(
        "life_extension_uncertainty",
        {"parameter_table": "hazard_ratio", "distribution": "beta", "source_id": "illustrative"},
        scenario_id="obesity_lifetime",
        lower_limit=0.65,
        upper_limit=0.85,
    )
    projections.add(space, "projected", *projections.SCENARIOS["varied"])
    projections.add_analyses(space, "projected")
    space.change("scenarios", {"scenario_id": "projected"}, sickness_insurance_end_age="")
    space.change("scenarios", {"scenario_id": "sweden"}, last_year=12)
    areas = [{"area": "Gotlands län"}, {"area": "Skåne län"}]
    space.add("scenario_areas", *areas, scenario_id="sweden")
    spending = {"payer": "medical", "first_year": 1, "last_year": 3, "annual_cost": 5e7}
    space.add("programme_costs", spending | projections.SEK, scenario_id="sweden")
    return space


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    spaces = {name: prepare(tmp_path_factory.mktemp(name)) for name in ("duckdb", "spark")}
    for engine, space in spaces.items():
        space.dbt("build", "--target", engine, "--vars", json.dumps({"scenario": SCENARIOS}))
    return spaces


def spark_table(space, mart):
    files = space.root / "spark-warehouse/marts.db" / mart / "**/*.parquet"
    return duckdb.read_parquet(str(files), hive_partitioning=True).df()


def in_order(frame):
    frame = frame.drop(columns=UNLIKE, errors="ignore").sort_index(axis="columns")
    if "row_values" in frame:
        frame = frame.query("input_table != 'claims'").copy()  # when the file was written
        for name in ("row_key", "row_values"):
            frame[name] = [json.dumps(json.loads(text)) for text in frame[name]]
    labels = list(frame.select_dtypes(exclude="float").drop(columns="swing_rank", errors="ignore"))
    return frame.sort_values(
        [*labels, *frame.filter(["threshold", "start_age"])], ignore_index=True
    )


def assert_same_marts(engines):
    marts = engines["duckdb"].query("from duckdb_tables() where schema_name = 'marts'").table_name
    assert len(marts) > 40
    for mart in marts:
        expected = engines["duckdb"].query(f"from marts.{mart}")
        if mart == "fct_metabolic_reconciliation":  # Its scenario is not among these.
            continue
        assert len(expected) > 0, mart
        found, expected = in_order(spark_table(engines["spark"], mart)), in_order(expected)
        assert list(found) == list(expected), mart
        for name, column in expected.items():
            # A difference that should be zero keeps the rounding of the sums that it is taken from.
            noise = max(1e-9, 1e-12 * column.abs().max()) if column.dtype == float else 0
            # The first year's years of life are such a difference, and this is divided by them.
            rtol = 1e-7 if name == "vanishing_cost_per_year" else 1e-9
            pd.testing.assert_series_equal(
                found[name], column, check_dtype=False, rtol=rtol, atol=noise, obj=f"{mart}.{name}"
            )


def test_every_mart_equals_duckdbs(engines):
    assert_same_marts(engines)


def test_a_scenario_built_again_replaces_its_rows_and_keeps_the_others(engines):
    for engine, space in engines.items():
        space.change("targets", {"scenario_id": "stockholm_decision", "year": "10"}, value=-0.03)
        space.dbt(
            *["build", "--target", engine, "--vars", "scenario: stockholm_decision"],
            *["--select", "targets", "tag:core", "tag:impact", "--exclude", "test_type:unit"],
        )
    assert_same_marts(engines)
