"""Other Pythons, little memory or disk, Ctrl-C, and the errors that Windows raises."""

import errno
import os
import shutil
import signal
import subprocess
import sys
import time
import tomllib
from functools import partial
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import duckdb
import jinja2
import pytest
from packaging.specifiers import SpecifierSet

from rhs import RhsError
from rhs.building import build, dbt
from rhs.storage import files, result_file, scratch
from rhs.warehouse import connection
from support.space import ROOT, environment, leave_in_log


def held_open(monkeypatch, path, is_held):
    """Windows refuses to rename or replace a file that another program has open."""
    replace = Path.replace

    def refusing(source, target):
        if path in (source, target) and is_held():
            error = PermissionError(errno.EACCES, "The process cannot access the file", str(path))
            error.winerror = 32
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    monkeypatch.setattr(files, "PAUSES", (0, 0, 0))


def test_an_open_result_file_is_refused_before_the_build(rebuilt, monkeypatch):
    held_open(monkeypatch, rebuilt.database, lambda: True)
    monkeypatch.setattr(build, "Dbt", lambda log: pytest.fail("The build began."))
    assert "Nothing has changed" in rebuilt.rhs("run", "stockholm").err
    assert "Close the program" in rebuilt.rhs("run", "stockholm", "--force", code=1).err


def test_a_file_opened_during_the_build_keeps_its_log(rebuilt, built, monkeypatch):
    leave_in_log(rebuilt.database, "create table notes as select 1 as note")
    before = set(rebuilt.root.iterdir())
    held_open(monkeypatch, rebuilt.database, lambda: True)
    with pytest.raises(RhsError, match="Close the program"):
        result_file.replace(rebuilt.database, built.database)
    assert set(rebuilt.root.iterdir()) == before
    assert len(rebuilt.query("from notes")) == 1


def test_a_file_that_is_held_for_a_moment_is_replaced_and_keeps_its_rights(tmp_path, monkeypatch):
    database, built = tmp_path / "rhs.duckdb", tmp_path / "built"
    database.write_text("old"), built.write_text("new")
    database.chmod(0o664), built.chmod(0o600)
    held_open(monkeypatch, database, iter([True, True, False]).__next__)
    result_file.replace(database, built)
    assert (database.read_text(), database.stat().st_mode & 0o777) == ("new", 0o664)


@pytest.mark.parametrize("command", ["show", "report", "run"])
def test_a_writer_that_shuts_out_every_reader_is_named(rebuilt, monkeypatch, command):
    """On Windows the file cannot even be copied while a connection may write to it."""

    def shut_out(real):
        def opening(path, *more, **named):
            if path == rebuilt.database:
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return real(path, *more, **named)

        return opening

    monkeypatch.setattr(shutil, "copyfile", shut_out(shutil.copyfile))
    monkeypatch.setattr(Path, "open", shut_out(Path.open))
    with duckdb.connect(rebuilt.database):
        said = rebuilt.rhs(command, "stockholm", code=1).err
    assert "close that connection or make it read-only" in said and "--workspace" not in said


def test_a_dead_dbt_is_explained_whatever_writing_to_it_raises(space, monkeypatch):
    def dead(command, **settings):
        process = subprocess.Popen([sys.executable, "-c", ""], **settings)
        process.wait()
        process.stdin.close()
        process.stdin = mock.Mock(
            **{"write.side_effect": OSError(errno.EINVAL, "Invalid argument")}
        )
        return process

    monkeypatch.setattr(dbt, "Popen", dead)
    assert "dbt ended before it was done" in space.rhs("run", "stockholm", code=1).err


@pytest.mark.parametrize("is_known_beforehand", [True, False])
def test_a_full_cache_is_done_without(rebuilt, monkeypatch, tmp_path, is_known_beforehand):
    def full(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(jinja2.FileSystemBytecodeCache, "load_bytecode", lambda *_: None)
    monkeypatch.setattr(jinja2.FileSystemBytecodeCache, "dump_bytecode", full)
    if is_known_beforehand:
        monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=0))
        assert not scratch.unused_path("build").is_relative_to(os.environ["XDG_CACHE_HOME"])
    rebuilt.change("targets", {"scenario_id": "stockholm_cancer"}, value=-0.02)
    assert "stale" in rebuilt.rhs("list").out


@pytest.mark.parametrize(
    "busy",
    [
        "sys.meta_path.insert(0, Slow())",  # While the command line is imported.
        "import duckdb, rhs.app; rhs.app.app = lambda **_: (print(flush=True), busy(duckdb))",
    ],
)
def test_ctrl_c_gives_no_traceback(busy):
    script = f"""
import sys, time
LONG = "select sum(hash(range)) from range(300000000)"
def busy(duckdb):
    for _ in range(100):
        duckdb.sql(LONG).fetchall()
class Slow:
    def find_spec(self, name, *_):
        if name == "typer":
            print(flush=True), time.sleep(60)
{busy}
from rhs.__main__ import main
main()
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # A background job ignores it.
    with subprocess.Popen(
        [sys.executable, "-c", script], env=environment(), preexec_fn=heeding, **pipes
    ) as command:
        command.stdout.readline()
        time.sleep(0.5)
        command.send_signal(signal.SIGINT)
        assert (command.communicate(timeout=50)[1], command.returncode) == ("Interrupted.\n", 130)


def test_the_memory_limit_holds_for_the_preview(space, monkeypatch):
    assert f"'RHS_MEMORY_LIMIT', '{connection.MEMORY_LIMIT}'" in (ROOT / "profiles.yml").read_text()
    monkeypatch.setenv("RHS_MEMORY_LIMIT", "300MiB")
    settings = "select current_setting('memory_limit'), current_setting('temp_directory')"
    limit, spill = space.preview("stockholm").connection.execute(settings).fetchone()
    assert limit == "300.0 MiB" and Path(spill).is_relative_to(os.environ["XDG_CACHE_HOME"])
    monkeypatch.setenv("RHS_MEMORY_LIMIT", "lots")
    assert "Write a size, such as 16GB" in space.rhs("list", code=1).err


def test_a_dbt_that_cannot_start_says_why(space, monkeypatch):
    (space.root / "broken/dbt").mkdir(parents=True)
    space.file("broken/dbt/__init__.py", "raise ImportError('A part of dbt is missing')")
    monkeypatch.setenv("PYTHONPATH", str(space.root / "broken"))
    said = space.rhs("run", "stockholm", code=1).err
    assert "A part of dbt is missing" in said and "memory" not in said
    monkeypatch.setattr(dbt, "sys", type("sys", (), {**vars(sys), "version_info": (3, 14, 0)}))
    assert "3.11, 3.12 or 3.13" in space.rhs("run", "stockholm", code=1).err


def test_make_picks_a_python_that_the_package_allows(tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    for minor in range(10, 16):
        # The real Python under another version number. Its venv only says who made it.
        python = tmp_path / f"python3.{minor}"
        python.write_text(
            f'#!/bin/sh\nif [ "$1" = -m ]; then echo {minor}; exit; fi\n'
            f'exec {sys.executable} -c "import sys; sys.version_info = (3, {minor}, 0); $2"\n'
        )
        python.chmod(0o755)
        command = [ROOT / ".ci/make-venv", tmp_path / "venv", tmp_path / "no such python", python]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if f"3.{minor}.0" in SpecifierSet(project["requires-python"]):
            assert (done.returncode, done.stdout, minor < 14) == (0, f"{minor}\n", True)
        else:
            assert done.returncode == 1 and "Install Python 3.13" in done.stderr
