"""The profile's cluster target gives DuckDB's marts and reports. Run it with: make test-cluster

The tests share one cluster, and run in the order in which they stand.
"""

import os
import signal
import subprocess
import sys
from datetime import UTC, datetime
from unittest import mock

import psutil
import pytest

from support import spark_cluster, two_engines
from support.two_engines import PARQUET, SCENARIOS, SWEDISH, assert_same_marts, assert_same_outputs

STARTER = """
import sys
from support import spark_cluster
with spark_cluster.running(sys.argv[1]):
    pass
"""


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_no_process_outlives_the_one_that_started_it(tmp_path, ending):
    paths = {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", STARTER, tmp_path]
    with psutil.Popen(command, env=os.environ | paths, stderr=subprocess.PIPE) as starter:
        while not (tmp_path / "thrift.log").exists():
            assert not psutil.wait_procs([starter], timeout=0.2)[0], starter.stderr.read()
        started = starter.children(recursive=True)
        starter.send_signal(ending)
    assert len(started) >= 4
    _, left = psutil.wait_procs(started, timeout=30)
    assert [process for process in left if process.status() != psutil.STATUS_ZOMBIE] == []


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    java_options = f"{spark_cluster.QUICK_JAVA} -Duser.timezone=Europe/Stockholm"
    with (
        spark_cluster.running(tmp_path_factory.mktemp("daemons"), java_options) as running,
        mock.patch.dict(os.environ, running.environment),
    ):
        yield running


@pytest.fixture(scope="module")
def engines(cluster, tmp_path_factory):
    spaces = {
        name: two_engines.prepare(tmp_path_factory.mktemp(name)) for name in ("duckdb", "cluster")
    }
    for target, space in spaces.items():
        two_engines.build(space, target)
    return spaces


def test_every_mart_equals_duckdbs(engines, cluster):
    assert_same_marts(engines["duckdb"], cluster.warehouse)


def test_both_workers_ran_tasks(engines, cluster):
    tasks = cluster.finished_tasks()
    assert len(tasks) == 2 and min(tasks.values()) > 100, tasks


def test_everything_listens_on_loopback_only(engines, cluster):
    addresses = cluster.listening()
    # The master, two workers, their executors and the Thrift server.
    assert len(addresses) == 6 and all(addresses.values()), addresses
    assert {found.ip for own in addresses.values() for found in own} == {"127.0.0.1"}


def test_the_time_of_the_build_is_in_utc(engines, cluster):
    query = "select max(built_at) from marts.dim_scenario"
    before = engines["duckdb"].query(query).iloc[0, 0]
    built_at = two_engines.spark_table(cluster.warehouse, "dim_scenario").built_at
    assert built_at.between(before, datetime.now(UTC).replace(tzinfo=None)).all()


@pytest.mark.parametrize("scenario", SCENARIOS)
def test_the_commands_give_what_they_give_from_duckdb(engines, cluster, scenario):
    assert_same_outputs(engines["duckdb"], engines["cluster"], cluster.warehouse, scenario)


def test_a_changed_scenario_is_stale_then_refused_halfway_and_then_replaced(engines, cluster):
    def show(name, code=0):
        return engines["cluster"].rhs("show", name, "--spark", cluster.warehouse, code=code).text

    again, last = ["stockholm_decision", SWEDISH, PARQUET], ["scenario_builds", "dim_scenario"]
    first = ["targets", "tag:core", "tag:impact", "tag:illness_cost"]
    for space in engines.values():
        two_engines.change_a_target(space)
    assert "Stale" in show("stockholm_decision")
    for target, space in engines.items():
        two_engines.build_again(space, target, again, first, exclude=last)
    for name in again:
        assert "may be partial" in show(name, code=1)
    assert "Stale" not in show("stockholm")
    for target, space in engines.items():
        two_engines.build_again(space, target, again, last)
    assert "Stale" not in show("stockholm_decision")
    assert_same_marts(engines["duckdb"], cluster.warehouse)
