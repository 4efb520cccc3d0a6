"""Marts that are views over stored factors."""

import duckdb
import pandas as pd
import pytest

from rhs import project
from rhs.building import publishing
from rhs.declarations import schema
from rhs.storage.workspace import Workspace
from rhs.warehouse.templates import Templates
from support.second_run import OWN_TABLES, cells

FACTORED = [
    name for name, path in project.marts().items() if "factored_mart" in path.read_text("utf-8")
]
FACTORS = """
    select table_name, bool_or(column_name = 'scenario_id') as is_by_scenario,
        bool_or(column_name = 'shared_id') as is_shared
    from duckdb_tables() join duckdb_columns() using (database_name, schema_name, table_name)
    where schema_name = 'mart_factors' group by all
"""


def rows(space, mart, scenario):
    return space.query(f"from marts.{mart} where scenario_id = '{scenario}' order by all")


def test_the_views_read_nothing_but_their_factors(built):
    views = built.query("from duckdb_views() where schema_name = 'marts'").view_name
    assert sorted(views) == sorted(FACTORED) and "fct_impact" in FACTORED
    templates = Templates(lambda name: f"<{name}>", run_query=lambda sql: [])
    for mart in FACTORED:
        _, formulas = templates.sql(mart).split("/* Stored: ")
        assert not [
            name for name in [*project.dbt_models(), *schema.tables()] if f"<{name}>" in formulas
        ]


def test_a_scenario_that_is_not_built_again_keeps_every_digit(built, second_run):
    """Its own settings have changed, and so has a scenario that it shared rows with."""
    kept = ["stockholm_reviewed", "sweden_counties", "sweden"]
    for mart in set(FACTORED) - {"fct_impact_joint"}:
        then, now = (pd.concat(rows(s, mart, name) for name in kept) for s in (built, second_run))
        assert len(then), mart
        # The second run found this one's view dropped, and summed it anew.
        is_exact = mart != "fct_impact_area_summary"
        pd.testing.assert_frame_equal(now, then, check_exact=is_exact, obj=mart)


def test_nothing_is_left_of_a_deleted_or_replaced_scenario(second_run):
    tables = second_run.query(FACTORS)
    assert tables.is_shared.any()
    for name in tables[tables.is_by_scenario].table_name:
        assert "stockholm_cancer" not in set(
            second_run.query(f"from mart_factors.{name}").scenario_id
        )
    shared = tables[tables.is_shared]
    for _, edition in shared.groupby(shared.table_name.str.rpartition("__")[0]):
        used, stored = (
            set(second_run.query(f"from mart_factors.{name}").shared_id)
            for name in edition.sort_values("is_by_scenario", ascending=False).table_name
        )
        assert stored and stored <= used


def test_a_factor_with_no_value_is_refused(rebuilt):
    table = cells(rebuilt)
    with duckdb.connect(rebuilt.database) as file, pytest.raises(duckdb.ConstraintException):
        file.execute(f"update {table} set medical_cost = null")


def test_a_file_that_is_mostly_unused_is_written_anew_and_whole(rebuilt, monkeypatch):
    monkeypatch.setattr(publishing, "UNUSED_BYTES", 0)
    catalogue = (
        "select table_name, column_name, data_type, comment from duckdb_columns() order by all"
    )
    with duckdb.connect(rebuilt.database) as file:
        file.execute("create table large as select random() from range(6000000); checkpoint")
        file.execute(f"{OWN_TABLES}; create table last as select random() from range(200000)")
        file.execute("checkpoint; drop table large")
    size = rebuilt.database.stat().st_size
    before = rebuilt.query(catalogue), rows(rebuilt, "fct_impact", "stockholm")
    with publishing.working_copy(Workspace.at(rebuilt.root), False, print):
        pass
    assert rebuilt.database.stat().st_size < 0.7 * size
    assert rebuilt.query(catalogue).equals(before[0])
    assert rows(rebuilt, "fct_impact", "stockholm").equals(before[1])
    assert len(rebuilt.query("from marts.fct_both")) == 1
    assert rebuilt.query("select tags from duckdb_databases() where database_name = 'rhs'").tags[
        0
    ] == {"storage_version": "v1.0.0+"}
