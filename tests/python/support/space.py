"""A workspace for a test, and the ways to run the product in it."""

import contextlib
import csv
import io
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from unittest import mock

import duckdb
import pandas as pd

from rhs import app, project
from rhs.declarations import schema
from rhs.inputs.reading import read_inputs
from rhs.models import MODELS
from rhs.report.scenario import BuiltScenario
from rhs.storage.workspace import Workspace
from rhs.warehouse.connection import literal
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Options, Request
from rhs.warehouse.results import open_results
from rhs.warehouse.rules import faults_between_tables, faults_within_tables

ROOT = project.ROOT
RHS = [sys.executable, "-m", "rhs"]
DBT = Path(sys.executable).with_name("dbt")
GROUPS = [(sex, age) for sex in ("male", "female") for age in ("18-44", "45-64", "65-84")]


@dataclass
class Outcome:
    code: int
    out: str
    err: str

    @property
    def text(self):
        return " ".join((self.out + self.err).split())


def environment():
    return os.environ | {"PYTHONPATH": str(ROOT / "cli")}


_reader = cache(duckdb.connect)


class Space:
    def __init__(self, root):
        self.root = Path(root)
        self.root.mkdir(parents=True, exist_ok=True)
        self.database = self.root / "rhs.duckdb"

    def copy(self, target):
        shutil.copytree(self.root, target, ignore=shutil.ignore_patterns("compiled", "run", "logs"))
        return Space(target)

    def path(self, table):
        """The table's file in this workspace, copied from the packaged one if need be."""
        path = self.root / "seeds" / schema.tables()[table].path
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(project.packaged_seeds()[table], path)
        return path

    def read(self, table):
        with self.path(table).open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    def write(self, table, rows):
        columns = [column.name for column in schema.tables()[table].columns]
        with self.path(table).open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, columns, lineterminator="\n")
            writer.writeheader()
            writer.writerows(rows)

    def add(self, table, *rows, **common):
        self.write(table, [*self.read(table), *(common | row for row in rows or [{}])])

    def lines(self, table):
        """The number of the table's last line."""
        return len(self.read(table)) + 1

    def change(self, table, where, **values):
        rows = self.read(table)
        found = [row for row in rows if where.items() <= row.items()]
        assert found
        for row in found:
            row.update(values)
        self.write(table, rows)

    def remove(self, table, **where):
        rows = self.read(table)
        kept = [row for row in rows if not where.items() <= row.items()]
        assert len(kept) < len(rows)
        self.write(table, kept)

    def file(self, name, content, encoding="utf-8"):
        path = self.root / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    def text(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def rhs(self, *arguments, code=0):
        """Run a command in this process, which saves importing its libraries again."""
        out, err = io.StringIO(), io.StringIO()
        with (
            contextlib.chdir(self.root),
            contextlib.redirect_stdout(out),
            contextlib.redirect_stderr(err),
            mock.patch.object(sys, "argv", ["rhs", *map(str, arguments)]),
        ):
            try:
                app.main()
            except SystemExit as end:
                outcome = Outcome(end.code or 0, out.getvalue(), err.getvalue())
        assert outcome.code == code, outcome.text
        return outcome

    def start(self, *arguments):
        return subprocess.Popen(
            [*RHS, *arguments],
            cwd=self.root,
            env=environment(),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        )

    def dbt(self, *arguments, code=0):
        """Run plain dbt. The folder must be a copy of the project."""
        done = subprocess.run(
            [DBT, *arguments],
            cwd=self.root,
            env=os.environ | {"DBT_WRITE_JSON": "false"},
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        outcome = Outcome(done.returncode, done.stdout, done.stderr)
        assert (outcome.code == 0) == (code == 0), outcome.text[-3000:]
        return outcome

    def query(self, sql) -> pd.DataFrame:
        """The file is attached to one database, since starting a new one takes longer than most queries."""
        with _reader().cursor() as connection:
            connection.execute(f"attach {literal(str(self.database))} as rhs (read_only); use rhs")
            try:
                return connection.execute(sql).df()
            finally:
                connection.execute("use memory; detach rhs")

    @contextlib.contextmanager
    def scenario(self, name):
        """A built scenario, as the report reads it."""
        with open_results(Workspace.at(self.root)) as results:
            yield BuiltScenario.of(results.scenario(name), MODELS, results)

    def preview(self, *scenarios, **options):
        """The project's SQL on this workspace's seeds, in memory. The seeds must be sound."""
        preview, faults = self._checked(scenarios, options)
        assert not faults, faults[:5]
        return preview

    def faults(self, *scenarios, **options):
        return "\n".join(self._checked(scenarios, options)[1])

    def _checked(self, scenarios, options):
        workspace = Workspace.at(self.root)
        inputs = read_inputs(workspace)
        preview = Preview(inputs, Request(scenarios or None, Options(**options)), self.root)
        faults = [fault for seed in inputs.values() for fault in seed.faults]
        faults += faults_within_tables(preview, list(workspace.own_seeds()))
        faults += faults_between_tables(preview)
        return preview, [str(fault) for fault in faults]


def leave_in_log(database, sql):
    """Write to the file as a program does that ends without closing it."""
    script = f"import duckdb, os; db = duckdb.connect({str(database)!r}); db.execute({sql!r}); os._exit(0)"
    subprocess.run([sys.executable, "-c", script], check=True)
    assert Path(f"{database}.wal").exists()


def copy_project(target):
    """The dbt project as a fresh checkout has it."""
    places = {path: path.relative_to(ROOT) for path in project.code_files()}
    for name, path in project.packaged_seeds().items():
        places[path] = "seeds" / schema.tables()[name].path
    for path, place in places.items():
        copy = target / place
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
    return Space(target)
