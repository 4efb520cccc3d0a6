"""The same project on local Spark gives DuckDB's marts. Run it with: make test-spark"""

import json
import os

import pytest

from support import two_engines
from support.spark_cluster import QUICK_JAVA
from support.two_engines import SWEDISH, assert_same_marts, assert_same_outputs


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    os.environ["JAVA_TOOL_OPTIONS"] = QUICK_JAVA
    os.environ["LC_ALL"] = "C.UTF-8"  # Java names files in the locale's encoding.
    spaces = {
        name: two_engines.prepare(tmp_path_factory.mktemp(name)) for name in ("duckdb", "spark")
    }
    for target, space in spaces.items():
        two_engines.build(space, target)
    return spaces


@pytest.fixture
def warehouse(engines):
    return engines["spark"].root / "spark-warehouse"


def test_every_mart_equals_duckdbs(engines, warehouse):
    assert_same_marts(engines["duckdb"], warehouse)


def test_the_schema_bi_has_the_same_sums(engines):
    query = """
        select
            (select sum(amount) from bi.money inner join bi.dim_programme using (programme_key)) as money,
            (select sum(qalys_gained) from bi.health
                inner join bi.dim_age_group using (age_group_key)) as qalys,
            (select sum(cases_avoided) from bi.cases inner join bi.dim_disease using (disease_key)) as avoided
    """
    asked = ["--quiet", "show", "--target", "spark", "--output", "json", "--inline", query]
    shown = engines["spark"].dbt(*asked).out
    (found,) = json.JSONDecoder().raw_decode(shown, shown.index("{"))[0]["show"]
    assert found == pytest.approx(engines["duckdb"].query(query).iloc[0].to_dict(), rel=1e-9)


@pytest.mark.parametrize("scenario", ["stockholm", SWEDISH])
def test_the_commands_give_what_they_give_from_duckdb(engines, warehouse, scenario):
    assert_same_outputs(engines["duckdb"], engines["spark"], warehouse, scenario)


def test_a_scenario_built_again_replaces_its_rows_and_keeps_the_others(engines, warehouse):
    for target, space in engines.items():
        two_engines.change_a_target(space)
        two_engines.build_again(
            space, target, ["stockholm_decision"], ["targets", "tag:core", "tag:impact"]
        )
    assert_same_marts(engines["duckdb"], warehouse)
