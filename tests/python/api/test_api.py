"""The Python functions, and the queries that the manual gives."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import rhs
from support.space import ROOT

QUERIES = [
    query
    for page in ("README.md", "docs/how-to/bi-tools.md")
    for query in re.findall(r"```sql\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)
]


@pytest.mark.parametrize("query", QUERIES, ids=range(len(QUERIES)))
def test_the_manuals_queries_give_figures(built, query):
    rows = built.query(query)
    assert len(rows) > 0 and rows.notna().all().all()
    assert rows.select_dtypes("float").abs().to_numpy().sum() > 0


@pytest.mark.skipif(not shutil.which("npm") and "CI" not in os.environ, reason="It needs Node.js.")
def test_the_node_client_gives_the_same_answers(built, dbt_built, tmp_path):
    install = [
        "npm",
        "install",
        "--no-audit",
        "--no-fund",
        "--ignore-scripts",
        "--prefix",
        tmp_path,
    ]
    subprocess.run([*install, "@duckdb/node-api@1.5.6-r.1"], check=True, capture_output=True)
    environment = os.environ | {"NODE_PATH": str(tmp_path / "node_modules")}
    for space in (built, dbt_built):
        command = ["node", Path(__file__).with_name("node_client.cjs"), space.database, *QUERIES]
        answers = subprocess.check_output(command, env=environment, encoding="utf-8")
        assert "Skåne län" in answers
        for query, rows in zip(QUERIES, json.loads(answers), strict=True):
            expected = space.query(query).to_dict("records")
            assert sorted(rows, key=labels) == [approx(row) for row in sorted(expected, key=labels)]


def labels(row):
    first, *others = row.values()
    return [first, *(value for value in others if isinstance(value, str))]


def test_run_builds_and_returns_the_main_mart(second_run, tmp_path):
    space = second_run.copy(tmp_path / "min region [å]")
    before = rhs.results("stockholm", workspace=space.root)
    after = rhs.run("stockholm", workspace=space.root, price_year=np.int64(2024))
    index = space.query("from seeds.price_index where currency = 'SEK'").set_index("year")
    rise = index.price_index[2024] / index.price_index[2012]
    assert after.total_cost_saved.sum() == approx(rise * before.total_cost_saved.sum())
    assert set(after.price_year) == {2024} and after.attrs["is_stale"] is False
    # The run before it had draws, and this one has none.
    assert space.query("from marts.fct_impact_intervals where scenario_id = 'stockholm'").empty


def test_results_warn_when_stale(rebuilt):
    rebuilt.change("targets", {"scenario_id": "stockholm", "year": "10"}, value=-0.03)
    with pytest.warns(UserWarning, match="Stale"):
        summary = rhs.results("stockholm", "fct_impact_summary", workspace=rebuilt.root)
    assert len(summary) == 4 * 6


def test_mistakes_raise_one_error(space):
    with pytest.raises(rhs.RhsError, match="draws"):
        rhs.run("stockholm", workspace=space.root, drawz=10)
    with pytest.raises(rhs.RhsError, match="from 0 to"):
        rhs.run("stockholm", workspace=space.root, cost_discount_rate=3)
    with pytest.raises(rhs.RhsError, match="Nothing is built"):
        rhs.results("stockholm", workspace=space.root)
