"""Other Pythons, little memory, and the errors that Windows raises."""

import errno
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.specifiers import SpecifierSet

from rhs import RhsError, files, result_file
from rhs.warehouse import build, connection, dbt
from support.space import ROOT, leave_in_log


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
    monkeypatch.setattr(dbt, "Popen", subprocess.Popen)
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
