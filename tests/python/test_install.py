"""The product as pip delivers it. These tests fetch packages, as make test itself does."""

import json
import os
import subprocess
import sys

import pytest

from support.space import ROOT

pytestmark = pytest.mark.slow

PIP = [sys.executable, "-m", "pip", "--quiet"]


def run(*command, **settings):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, check=False, **settings
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_rhs_runs_in_an_empty_folder(tmp_path, source):
    if source == "wheel":
        run(*PIP, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    else:
        package = f"git+{ROOT.as_uri()}"
    site, empty = tmp_path / "site", tmp_path / "empty"
    run(*PIP, "install", "--no-deps", "--target", site, package)
    empty.mkdir()
    settings = {"cwd": empty, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = run(sys.executable, "-c", "import rhs.project as p; print(p.ROOT)", **settings)
    assert where.startswith(str(site))
    rhs = [sys.executable, site / "bin" / "rhs"]
    if source == "wheel":
        assert "SEK 658 million" in run(*rhs, "run", "stockholm", **settings)
        script = "from rhs.planner.page import HERE; print(*(p.name for p in HERE.rglob('*')))"
        packed = set(run(sys.executable, "-c", script, **settings).split())
        assert packed >= {"planner.html", "planner.css", "wording.toml", "main.js"}
    else:
        run(*rhs, "new", "mine", **settings)
        assert "mine" in run(*rhs, "list", **settings)


CLIENT = """
import duckdb, json, sys
def read(db, name):
    try:
        views = db.execute(f"select schema_name || '.' || view_name from duckdb_views() "
            f"where database_name = '{name}' and schema_name in ('marts', 'bi') "
            "and comment is not null order by 1").fetchall()
        counts = {v: len(db.execute(f"from {name}.{v}").fetchall()) for (v,) in views}
        total = db.execute(f"select sum(cases_avoided) from {name}.marts.fct_impact").fetchall()[0][0]
        return {"counts": counts, "cases": total, "columns": db.execute(sys.argv[3].format(name)).fetchall()}
    except duckdb.Error as error:
        return str(error)
with duckdb.connect(sys.argv[1], read_only=True) as db:
    found = {"alone": read(db, "rhs")}
    db.execute(f"attach '{sys.argv[2]}' as beside (read_only)")
    found["beside"] = read(db, "beside")
with duckdb.connect() as db:
    db.execute(f"attach '{sys.argv[2]}' as renamed (read_only)")
    found["renamed"] = read(db, "renamed")
print(json.dumps(found))
"""
COLUMNS = (
    "select table_name, column_name, data_type, comment from duckdb_columns() "
    "where database_name = '{}' and schema_name = 'marts' and comment is not null "
    "order by table_name, column_index"
)


def as_stored(space):
    described = "schema_name in ('marts', 'bi') and comment is not null"
    stored = space.query(f"from duckdb_views() where {described}")
    views = stored.schema_name + "." + stored.view_name
    return {
        "counts": {view: len(space.query(f"from {view}")) for view in views},
        "cases": pytest.approx(space.query("from marts.fct_impact").cases_avoided.sum()),
        "columns": space.query(COLUMNS.format("rhs")).to_numpy().tolist(),
    }


# 1.1 looks in the wrong file for a view's tables, and 1.4.1 loses a view's nested steps.
@pytest.mark.parametrize("version", ["1.1.3", "1.4.1"])
def test_a_duckdb_1_client_reads_the_result_file_under_any_name(
    tmp_path, dbt_built, second_run, version
):
    run(*PIP, "install", "--no-deps", "--target", tmp_path, f"duckdb=={version}")
    env = os.environ | {"PYTHONPATH": str(tmp_path)}
    files = [dbt_built.database, second_run.database]
    found = json.loads(run(sys.executable, "-c", CLIENT, *files, COLUMNS, env=env))
    assert found["alone"] == as_stored(dbt_built)
    if version == "1.1.3":
        assert "Two result files are attached" in found["beside"]
    else:
        assert found["beside"] == found["renamed"] == as_stored(second_run) != found["alone"]
