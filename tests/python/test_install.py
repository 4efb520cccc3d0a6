"""The product as pip delivers it. These tests fetch packages, as make test itself does."""

import os
import subprocess
import sys

import pytest

from support.space import ROOT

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
        assert "73,100,000" in run(*rhs, "run", "stockholm", **settings)
    else:
        run(*rhs, "new", "mine", **settings)
        assert "mine" in run(*rhs, "list", **settings)


def test_a_duckdb_1_client_opens_the_result_file(tmp_path, built, dbt_built):
    run(*PIP, "install", "--no-deps", "--target", tmp_path, "duckdb>=1.2,<1.5")
    script = (
        "import duckdb, sys; db = duckdb.connect(sys.argv[1], read_only=True); "
        "print(duckdb.__version__, db.execute('select count(*) from marts.fct_impact').fetchone()[0])"
    )
    for space in (built, dbt_built):
        env = os.environ | {"PYTHONPATH": str(tmp_path)}
        version, rows = run(sys.executable, "-c", script, space.database, env=env).split()
        assert version.startswith("1.")
        assert int(rows) == len(space.query("from marts.fct_impact"))
