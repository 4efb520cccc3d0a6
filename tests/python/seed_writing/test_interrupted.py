"""A command that is killed, or meets a full disk, leaves wholly the old workspace or wholly the new."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from rhs.storage.workspace import Workspace
from support import first_release, releases
from support.space import ROOT, leave_in_log

pytestmark = pytest.mark.slow

SEED = int(os.environ.get("RHS_SEED", "13"))
COMMANDS = {
    "run": ["run", "mine"],
    "import": ["import", "cpi", "cpi.csv"],
    "new": ["new", "another", "--from", "stockholm_decision"],
    "upgrade": ["upgrade"],
}
# The workspace is copied at every step, so it keeps only the tables that the user or a command changes.
KEPT = ["population", "prevalence", "incidence", "price_index", "sources", "parameter_sets"]
KEPT += ["scenarios", "targets", "programme_costs", "impact_uncertainty"]


@pytest.mark.parametrize("command", COMMANDS)
def test_at_each_file_operation(tmp_path, command):
    space = releases.unpack(first_release.ARCHIVE, tmp_path / "live" / "workspace")
    for name, path in Workspace.at(space.root).own_seeds().items():
        if name not in KEPT:
            path.unlink()
    (tmp_path / "cpi.csv").write_text("year,index\n2026,425\n2027,433\n")
    if command == "run":
        leave_in_log(space.database, "create table marts.notes as select 1 as note")
    else:
        space.database.unlink()
    done = subprocess.run(
        [sys.executable, "-m", "support.interrupting", str(SEED), tmp_path, *COMMANDS[command]],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": f"{ROOT / 'cli'}{os.pathsep}{ROOT / 'tests/python'}"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr
    old, new, trials = json.loads(done.stdout).values()

    assert {trial["killed"] for trial in trials} == {old, new}
    assert {trial["code"] for trial in trials} == {0, 1}
    for trial in trials:
        if trial["code"] == 0:
            assert trial["failed_and_recovered"] == new, trial
        else:
            assert "The disk is full" in trial["message"], trial
            assert trial["failed"] == trial["failed_and_recovered"] == old, trial

        event, path, *target = map(Path, trial["operation"])
        # On Windows a file keeps the rights of the folder that it was made in.
        assert not target or target[0].parent == path.parent
        # OneDrive leaves .tmp files alone. Beside them there is only the lock, the log and the journal.
        if event.name == "fsync":
            assert path.suffix == ".tmp" or path.parent.name == ".rhs"
        assert path.parts[0] != ".rhs" or len(path.parts) <= 2
    if command == "run":
        assert space.query("from marts.notes").note.tolist() == [1]
