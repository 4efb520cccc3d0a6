"""Runs the project's own models in memory, on seeds that need not be saved.

Checks and fingerprints are stated once, in SQL, and `rhs check` and `rhs list` need their answers
at once. It writes no result: marts are built by dbt alone.
"""

import os
from collections import ChainMap
from pathlib import Path

import pandas as pd

from rhs import project
from rhs.declarations import schema
from rhs.inputs.reading import Inputs
from rhs.warehouse.connection import connect
from rhs.warehouse.loading import load_seed
from rhs.warehouse.request import Request
from rhs.warehouse.templates import Templates


class Preview:
    def __init__(self, inputs: Inputs, request: Request, workspace: Path) -> None:
        self.inputs = inputs
        self.connection = connect()
        self.built: set[str] = set()
        self._unloaded = dict(inputs)
        self._environment = {"RHS_WORKSPACE": str(workspace)}
        self.templates = Templates(
            self.ref,
            env_var=ChainMap(self._environment, os.environ).get,
            run_query=lambda sql: self.connection.execute(sql).fetchall(),
        )
        self.ask(request)

    def ask(self, request: Request) -> None:
        """Forget what was built, and answer for other scenarios from now on."""
        self._environment["RHS_REQUEST"] = request.as_json()
        self.built.clear()

    def ref(self, name: str) -> str:
        """The table of a seed or a model. It is made when it is first asked for."""
        if name in schema.tables():
            if name in self._unloaded:
                load_seed(self.connection, self._unloaded.pop(name))
            return f"seeds.{name}"
        if name not in self.built:
            self.create(name, self.templates.sql(name))
        return name

    def create(self, name: str, query: str) -> None:
        is_view = "materialized='view'" in project.dbt_models()[name].read_text("utf-8")
        kind = "view" if is_view else "table"
        self.connection.execute(f"create or replace {kind} {name} as {query}")
        self.built.add(name)

    def skip_checks(self) -> None:
        """Let the selected scenarios through, whatever faults their inputs have."""
        selected = f"from {self.ref('stg_core__scenarios')} where is_selected"
        self.create("int_core__checked_scenarios", selected)

    def frame(self, model: str, **formulas: str) -> pd.DataFrame:
        """A model's rows, with a further column for each expression that a macro has given."""
        columns = ", ".join(["*", *(f"{sql} as {name}" for name, sql in formulas.items())])
        return self.connection.execute(f"select {columns} from {self.ref(model)}").df()
