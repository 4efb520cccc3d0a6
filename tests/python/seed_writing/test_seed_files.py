"""The user's tables, behind links and through writes that fail or are cut short."""

import errno
import os
from pathlib import Path

import pytest

from rhs import project
from rhs.editing.session import Session

SMOKING = {"scenario_id": "stockholm", "risk_factor": "smoking", "year": "5"}


def tables(space):
    files = (path for path in space.root.rglob("*") if path.is_file() and ".rhs" not in path.parts)
    return {path.relative_to(space.root): path.read_bytes() for path in files}


@pytest.mark.parametrize("linked", ["seeds", "seeds/scenarios", "seeds/scenarios/targets.csv"])
def test_a_link_is_read_and_written_through(space, tmp_path, linked):
    space.change("targets", SMOKING, value=-0.5)
    link, shared = space.root / linked, tmp_path / "shared drive"
    link.rename(shared)
    link.symlink_to(shared)
    (space.root / "seeds/loop").symlink_to(space.root / "seeds")
    before = space.path("targets").read_bytes()
    assert "targets.csv, line 4" in space.faults("stockholm")
    space.rhs("init")
    assert space.path("targets").read_bytes() == before
    space.rhs("new", "mine", "--from", "stockholm_cancer")
    assert link.is_symlink() and space.read("targets")[-1]["scenario_id"] == "mine"

    shared.rename(tmp_path / "not connected")
    for command in ("list", "init"):
        assert "cannot be reached" in space.rhs(command, code=1).err


def stop_at(monkeypatch, name, error):
    replace = Path.replace

    def failing(source, target):
        if target.name == name and "seeds_backup" not in target.parts:
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)


@pytest.fixture
def own(space):
    """rhs new writes targets.csv, and then scenarios.csv."""
    space.path("targets"), space.path("scenarios")
    return space


def test_a_second_file_that_cannot_be_written_leaves_the_first_as_it_was(own, monkeypatch):
    before = tables(own)
    with monkeypatch.context() as patch:
        stop_at(patch, "scenarios.csv", PermissionError(errno.EACCES, "Access is denied"))
        assert "Nothing was changed" in own.rhs("new", "mine", code=1).err
    assert tables(own) == before
    assert "mine" not in own.rhs("list").out


@pytest.mark.parametrize(("edited", "is_finished"), [("targets", True), ("scenarios", False)])
def test_an_edit_made_after_a_command_was_cut_short_is_kept(own, monkeypatch, edited, is_finished):
    with monkeypatch.context() as patch:
        stop_at(patch, "scenarios.csv", KeyboardInterrupt)
        own.rhs("new", "mine", code=130)
    own.remove(edited, scenario_id="stockholm_cancer")
    mine = own.path(edited).read_bytes()
    assert ("mine" in own.rhs("list").out) == is_finished
    assert own.path(edited).read_bytes() == mine
    assert (own.read("targets")[-1]["scenario_id"] == "mine") == is_finished


def test_when_both_files_were_edited_since_both_are_kept_and_that_is_said(own, monkeypatch):
    with monkeypatch.context() as patch:
        stop_at(patch, "scenarios.csv", KeyboardInterrupt)
        own.rhs("new", "mine", code=130)
    for table in ("targets", "scenarios"):
        own.remove(table, scenario_id="stockholm_cancer")
    assert "edited since: seeds/scenarios/targets.csv" in own.rhs("list", code=1).err
    assert "stockholm_cancer" not in own.rhs("list").out
    before = own.path("targets").with_name("targets.csv.before")
    assert before.read_bytes() == project.packaged_seeds()["targets"].read_bytes()


def test_an_edit_that_the_first_release_left_unfinished_overwrites_no_later_one(own):
    for table in ("targets", "scenarios"):
        pending = own.root / ".rhs/edit/write/scenarios" / f"{table}.csv"
        pending.parent.mkdir(parents=True, exist_ok=True)
        pending.write_bytes(own.path(table).read_bytes().replace(b"stockholm_cancer", b"pending"))
        os.utime(pending, (2000, 2000))
    os.utime(own.path("targets"), (1000, 1000))
    assert "scenarios.csv. Your edits" in own.rhs("list", code=1).err
    assert b"pending" in own.path("targets").read_bytes()
    assert "pending" not in own.rhs("list").out
    assert b"pending" in next(own.root.glob("seeds_backup/*/*/scenarios.csv")).read_bytes()


def test_a_table_saved_while_a_command_works_is_not_overwritten(own, monkeypatch):
    save = Session.save

    def saved_first(*arguments):
        own.change("targets", SMOKING, value=-0.03)
        return save(*arguments)

    monkeypatch.setattr(Session, "save", saved_first)
    assert "saved meanwhile" in own.rhs("new", "mine", code=1).err
    assert own.read("targets")[2]["value"] == "-0.03"


def test_a_new_scenario_takes_no_rows_from_a_deleted_one_of_its_name(space):
    space.remove("scenarios", scenario_id="stockholm_decision")
    space.rhs("new", "stockholm_decision", "--from", "stockholm")
    for table in ("programme_costs", "impact_uncertainty"):
        assert "stockholm_decision" not in {row["scenario_id"] for row in space.read(table)}
