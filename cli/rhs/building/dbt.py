"""Has dbt build in a scratch folder."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE, Popen
from threading import Thread

from rhs import project
from rhs.building import partial_parse
from rhs.warehouse.request import Request

ENVIRONMENT = {
    "DO_NOT_TRACK": "1",
    "PYTHONUTF8": "1",
    "RHS_WORK_DATABASE": ":memory:",
    # The process ends without Python's slow teardown, which this module would complain of.
    "PYTHONWARNINGS": "ignore::UserWarning:multiprocessing.resource_tracker",
}
BUILD = [
    *["build", "--project-dir", ".", "--profiles-dir", ".", "--resource-types", "model test"],
    *["--no-write-json", "--no-use-colors", "--log-level", "none", "--log-level-file", "none"],
]


class Dbt:
    """A dbt process. It starts at once, so that it is ready by the time the seeds are."""

    def __init__(self, log: Path | None) -> None:
        environment = {k: v for k, v in os.environ.items() if not k.startswith("DBT_")}
        log_file = log.open("wb") if log else None
        self._process = Popen(
            [sys.executable, "-P", str(Path(__file__).with_name("dbt_process.py"))],
            stdin=PIPE,
            stdout=PIPE,
            stderr=log_file,
            env=environment | ENVIRONMENT,
            text=True,
            # Ctrl-C is for this process alone, which then ends that one.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        if log_file:
            log_file.close()
        self.log = log
        self._errors: list[str] | None = None
        self._listener: Thread | None = None
        self.logged: list[str] = []  # What the project's macros print, which is their faults.

    def start(
        self,
        folder: Path,
        workspace: Path,
        request: Request,
        models: Sequence[str],
        skipped: Iterable[str],
        on_step: Callable[[str, int, int], None],
    ) -> None:
        """Begin to build the models and the core. The seeds must already be in the folder's database."""
        _copy_project(folder)
        self._target = folder / "target"
        partial_parse.restore(self._target)
        selected = [f"tag:{name}" for name in ("core", *models)]
        orders = {
            "folder": str(folder),
            "arguments": [*BUILD, "--select", *selected, "--exclude", *skipped],
            "environment": {"RHS_REQUEST": request.as_json(), "RHS_WORKSPACE": str(workspace)},
        }
        assert self._process.stdin
        # If it has ended, finish says why. Windows raises no BrokenPipeError.
        with suppress(OSError):
            print(json.dumps(orders), file=self._process.stdin, flush=True)
        self._listener = Thread(target=self._listen, args=(on_step,), daemon=True)
        self._listener.start()

    def finish(self) -> list[str]:
        """Wait for the build, and return its errors."""
        assert self._listener
        self._listener.join()
        self._process.wait()
        if self._errors is None:
            return [self._why_it_ended()]
        partial_parse.keep(self._target)
        return self._errors

    def _why_it_ended(self) -> str:
        if sys.version_info >= (3, 14):
            return (
                "dbt does not start on Python 3.14 or later. Install rhs with 3.11, 3.12 or 3.13."
            )
        if self._process.returncode < 0:
            return "dbt was stopped by the system. The machine may be out of memory."
        log = self.log.read_text(encoding="utf-8", errors="replace") if self.log else ""
        return " ".join(["dbt ended before it was done.", *log.strip().splitlines()[-1:]])

    def close(self) -> None:
        self._process.kill()
        self._process.wait()
        if self._listener:
            self._listener.join()
        for pipe in (self._process.stdin, self._process.stdout):
            with suppress(OSError):
                assert pipe
                pipe.close()

    def _listen(self, on_step: Callable[[str, int, int], None]) -> None:
        assert self._process.stdout
        for line in self._process.stdout:
            answer = json.loads(line)
            if "step" in answer:
                on_step(*answer["step"])
            elif "logged" in answer:
                self.logged.append(answer["logged"])
            else:
                self._errors = [] if answer["success"] else answer["errors"] or ["dbt failed."]


def _copy_project(folder: Path) -> None:
    """Copy the project with empty seeds. It is then the same every time, so dbt's last parse holds."""
    from rhs.declarations import schema

    for path in project.code_files():
        copy = folder / path.relative_to(project.ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    for table in schema.tables().values():
        (folder / "seeds" / table.path).touch()
