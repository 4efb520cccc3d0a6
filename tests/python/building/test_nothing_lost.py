"""The result file, when builds fail and other programs use it."""

import errno
import os
import resource
import shutil
import time
from pathlib import Path

import duckdb
import psutil
import pytest
from pytest import approx

import rhs
from rhs import RhsError
from rhs.building import damage, publishing
from rhs.storage.scratch import scratch_folder
from rhs.storage.workspace import Workspace
from support.second_run import CASES, OWN_TABLES, cells
from support.space import leave_in_log


def assert_own_tables(space):
    assert space.query("from marts.fct_budget").scenario_id.tolist() == ["stockholm", "plan"]
    assert len(space.query("from marts.dim_plan")) == len(space.query("from marts.fct_both")) == 1


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_a_failed_build_keeps_the_last_results(rebuilt):
    before = rebuilt.database.read_bytes()
    rebuilt.change("incidence", {"parameter_set": "rhs_2012", "disease": "copd"}, incidence=1)
    assert "no longer reproduces its source" in rebuilt.rhs("run", "stockholm", code=1).err
    assert rebuilt.database.read_bytes() == before


def test_a_run_killed_while_dbt_writes_leaves_nothing_behind(rebuilt, tmp_path, monkeypatch):
    monkeypatch.setenv("RHS_SCRATCH", str(tmp_path / "scratch"))
    before = rebuilt.database.read_bytes()
    log = rebuilt.root / ".rhs" / "dbt.log"
    with rebuilt.start("run", "stockholm", "--force") as process:
        next(line for line in process.stderr if "building" in line)
        wait_until(lambda: "marts.dim_area " in log.read_text(encoding="utf-8"))
        children = psutil.Process(process.pid).children()
        process.kill()
    wait_until(lambda: not any(map(is_alive, children)))
    assert rebuilt.database.read_bytes() == before

    (abandoned,) = (tmp_path / "scratch").iterdir()
    with scratch_folder() as in_use:
        for folder in (abandoned, in_use):
            os.utime(folder, (0, 0))
        with scratch_folder():
            assert in_use.exists() and not abandoned.exists()


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_a_writer_does_not_block_a_run_and_its_tables_and_views_are_kept(second_run):
    assert "what it writes from now on is lost" in second_run.text("run.txt")
    assert float(second_run.text("writers_cases.txt")) == approx(368.8406)
    assert second_run.query(CASES).cases.item() == approx(2 * 368.8406)
    assert_own_tables(second_run)
    refused = second_run.rhs("export", "stockholm", "--mart", "fct_budget", code=1)
    assert "Unknown mart" in refused.err


def test_a_users_table_with_the_name_of_a_mart_is_not_touched(rebuilt):
    with duckdb.connect(rebuilt.database) as results:
        results.execute(
            "create or replace table marts.fct_impact_warnings as "
            "select 'stockholm' as scenario_id, 'Ask Finance' as remark; "
            "create or replace view marts.fct_impact_per_point as select 'stockholm' as scenario_id"
        )
    assert "Ask Finance" not in rebuilt.rhs("show", "stockholm").text
    refused = rebuilt.rhs("run", "stockholm", "--force", code=1).err
    assert "fct_impact_warnings is a table of your own" in refused
    assert "fct_impact_per_point is a view of your own" in refused
    assert len(rebuilt.query("from marts.fct_impact_warnings")) == 1


def test_what_another_program_writes_during_a_build_is_not_lost(rebuilt):
    with (
        pytest.raises(RhsError, match="Another program wrote"),
        publishing.working_copy(Workspace.at(rebuilt.root), False, print),
    ):
        leave_in_log(rebuilt.database, OWN_TABLES)
    assert_own_tables(rebuilt)


@pytest.mark.parametrize("read_only", [True, False])
def test_a_notebook_with_the_file_open_gets_the_new_results(rebuilt, read_only):
    table = cells(rebuilt)
    with duckdb.connect(rebuilt.database, read_only=read_only) as notebook:
        before = rhs.results("stockholm", workspace=rebuilt.root).cases_avoided.sum()
        with (
            publishing.working_copy(Workspace.at(rebuilt.root), False, print) as copy,
            duckdb.connect(copy) as built,
        ):
            built.execute(f"update {table} set persons = 2 * persons")
        after = rhs.results("stockholm", workspace=rebuilt.root).cases_avoided.sum()
        assert after == approx(2 * before)
        # As the manual says: a plain connection has the old file until every one is closed.
        with duckdb.connect(rebuilt.database, read_only=read_only) as second:
            assert second.execute(CASES).fetchone() == notebook.execute(CASES).fetchone()
    assert rebuilt.query(CASES).cases.item() == approx(2 * 368.8406)


def spoil_block(space, table):
    with duckdb.connect(space.database, read_only=True) as results:
        query = f"select max(block_id) from pragma_storage_info('{table}')"
        (block,) = results.execute(query).fetchone()
    with space.database.open("r+b") as file:
        file.seek(3 * 4096 + block * 2**18 + 1000)
        file.write(b"damage")


def test_a_damaged_block_is_named_and_the_file_is_kept_aside_and_rebuilt(rebuilt):
    with duckdb.connect(rebuilt.database) as results:
        results.execute(f"{OWN_TABLES}; checkpoint")
        results.execute("create table unlucky as select random() as draw from range(100000)")
    spoil_block(rebuilt, "unlucky")
    spoil_block(rebuilt, cells(rebuilt))
    damaged = rebuilt.database.read_bytes()
    with pytest.raises(RhsError, match=r"does not match its checksum.*rhs run"):
        for name in ("stockholm", "sweden_counties", "stockholm_decision"):
            rhs.results(name, workspace=rebuilt.root)

    said = rebuilt.rhs("run", "stockholm").err
    (kept,) = rebuilt.root.glob("rhs_damaged_*.duckdb")
    assert kept.read_bytes() == damaged
    assert kept.name in said and "could not be read: main.unlucky" in said
    assert rebuilt.query(CASES).cases.item() == approx(368.8406)
    assert_own_tables(rebuilt)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda content: b"", "does not begin as a DuckDB file"),
        (lambda content: bytes(4096) + content[4096:], "does not begin as a DuckDB file"),
        (lambda content: content[:100], "cut short"),
        (lambda content: content[: len(content) // 2], "cut short"),
        (lambda content: content[:4200] + b"damage" + content[4206:], "checksum"),
    ],
)
def test_other_damage_is_named_too(rebuilt, tmp_path, spoil, cause):
    rebuilt.database.write_bytes(spoil(rebuilt.database.read_bytes()))
    assert cause in damage.find_damage(rebuilt.database)
    assert cause in rebuilt.rhs("export", "stockholm", code=1).err
    assert "your own" in damage.rescue(rebuilt.database, tmp_path / "rhs.duckdb").lower()


def test_a_log_that_belongs_to_another_file_is_damage(rebuilt, space, tmp_path):
    """A program that writes to the old file after a run, and then dies, leaves one."""
    assert damage.find_damage(rebuilt.database) is None
    with duckdb.connect(space.database) as old:
        old.execute("create table notes (note integer)")
    leave_in_log(space.database, "insert into notes values (1)")
    shutil.copyfile(f"{space.database}.wal", f"{rebuilt.database}.wal")
    assert "log" in damage.find_damage(rebuilt.database)
    assert "write-ahead log" in damage.rescue(rebuilt.database, tmp_path / "rhs.duckdb")


def test_a_run_waits_for_another_and_sees_what_that_built(space, built):
    with Workspace.at(space.root).lock():
        process = space.start("run", "stockholm")
        assert "Waiting" in process.stderr.readline()
        shutil.copyfile(built.database, space.database)
    assert "Nothing has changed" in process.communicate()[1]


@pytest.mark.parametrize("share_of_file", [0.5, 1.01])
def test_a_full_disk_gives_a_clear_message(rebuilt, share_of_file):
    """A limit on file size stands in for the disk. It strikes during the copy, or after it."""
    before = rebuilt.database.read_bytes()
    rebuilt.change("scenarios", {"scenario_id": "sweden_counties"}, first_year=0, last_year=30)
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(len(before) * share_of_file), usual[1]))
    try:
        error = rebuilt.rhs("run", "sweden_counties", code=1).err
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert "disk is full" in error
    assert rebuilt.database.read_bytes() == before


def test_a_read_only_folder_gives_a_clear_message(space, monkeypatch):
    def refuse(path, *args, **kwargs):
        raise OSError(errno.EROFS, os.strerror(errno.EROFS), str(path))

    # Permissions do not bind root, so the refusal is made here.
    monkeypatch.setattr(Path, "mkdir", refuse)
    assert "read-only" in space.rhs("run", "stockholm", code=1).err


def test_a_file_that_was_never_a_database_is_left_alone(space):
    space.database.write_text("not a database")
    assert "is damaged" in space.rhs("run", "stockholm", code=1).err
    assert space.database.read_text() == "not a database"
