"""Runs one rhs command, and finds out what a kill or a full disk at each file operation would leave.

Usage: python -m support.interrupting SEED FOLDER ARGUMENT... The workspace is FOLDER/live/workspace.

A kill leaves what is on the disk at that moment, so a copy taken then stands for it. For a full disk
the process forks, and the child meets the error and runs to its end. The command thus runs only once.
"""

import contextlib
import errno
import hashlib
import io
import json
import os
import random
import shutil
import sys
import traceback
from pathlib import Path

import duckdb

from rhs import app
from rhs.storage.workspace import Workspace

NEED_SPACE = {"open", "os.mkdir", "fsync"}
OPERATIONS = NEED_SPACE | {"os.rename", "os.remove", "os.rmdir"}


def state(root):
    """A digest of the tables, the stamp and the results, and of any file left among them."""
    files = [p for p in sorted(root.rglob("*")) if p.is_file() and ".rhs" not in p.parts]
    digest = hashlib.sha1()
    for path in files:
        digest.update(str(path.relative_to(root)).encode() + path.read_bytes())
    return digest.hexdigest()


def recovered(root):
    with Workspace.at(root).lock():
        return state(root)


class Interrupter:
    def __init__(self, seed, folder):
        self.random, self.folder = random.Random(seed), folder
        self.live, self.root = folder / "live", folder / "live" / "workspace"
        self.is_busy = self.is_child = self.stays_full = False
        self.last_opened = self.last_written = None
        self.trials = []

    def __call__(self, event, arguments):
        if event == "open" and not self.is_busy:
            self.last_opened = arguments[0]
        if (
            event not in OPERATIONS
            or self.is_busy
            or not str(arguments[0]).startswith(f"{self.root}/")
        ):
            return
        path = Path(arguments[0])
        is_idle = {
            "open": lambda: path.is_dir() or not arguments[2] & (os.O_WRONLY | os.O_RDWR),
            "os.mkdir": path.exists,
            "os.remove": lambda: not path.exists(),
        }
        if is_idle.get(event, bool)():
            return
        if not self.is_child:
            self.is_busy = True
            self.trial(event, path, arguments)
            self.is_busy = False
            if not self.is_child:
                return
        elif not (self.stays_full and event in NEED_SPACE):
            return
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(path))

    def trial(self, event, path, arguments):
        saved, killed = self.folder / "saved", self.folder / "killed"
        shutil.copytree(self.live, saved)
        shutil.copytree(self.root, killed)
        if self.last_written:  # The kill may have come while that file was being written.
            partial = killed / self.last_written.relative_to(self.root)
            os.truncate(partial, self.random.randint(0, partial.stat().st_size))
        is_new = event == "open" and arguments[2] & os.O_TRUNC and path.name != "lock"
        self.last_written = path if is_new else None
        self.stays_full = self.random.random() < 0.5
        if not (child := os.fork()):
            self.is_child = True
            return
        code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        paths = [path, *([arguments[1]] if event == "os.rename" else [])]
        self.trials.append(
            {
                "operation": [event, *(os.path.relpath(p, self.root) for p in paths)],
                "killed": recovered(killed),
                "code": code,
                "message": (self.folder / "message").read_text(encoding="utf-8"),
                "failed": state(self.root),
                "failed_and_recovered": recovered(
                    shutil.copytree(self.root, self.folder / "failed")
                ),
            }
        )
        for used in (killed, self.folder / "failed", self.live):
            shutil.rmtree(used)
        saved.rename(self.live)


def main(seed, folder, *arguments):
    interrupter = Interrupter(int(seed), Path(folder))
    os.environ["RHS_SCRATCH"] = str(interrupter.live / "scratch")
    before, fsync, connect, connections = state(interrupter.root), os.fsync, duckdb.connect, []

    def audited_fsync(descriptor):
        interrupter("fsync", [interrupter.last_opened])
        fsync(descriptor)

    def kept_connect(*args, **kwargs):
        """A child has none of DuckDB's threads, and would wait for them if it let a database go."""
        connections.append(connect(*args, **kwargs))
        return connections[-1]

    os.fsync, duckdb.connect = audited_fsync, kept_connect
    sys.addaudithook(interrupter)
    sys.argv = ["rhs", *arguments, "--workspace", str(interrupter.root)]
    said, code = io.StringIO(), 2
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(said):
            app.main()
    except SystemExit as end:
        code = end.code or 0
    except Exception:
        said.write(traceback.format_exc())
    finally:
        interrupter.is_busy = True
        if interrupter.is_child:
            (interrupter.folder / "message").write_text(said.getvalue(), encoding="utf-8")
            os._exit(code)
    assert code == 0, said.getvalue()
    print(json.dumps({"old": before, "new": state(interrupter.root), "trials": interrupter.trials}))


if __name__ == "__main__":
    main(*sys.argv[1:])
