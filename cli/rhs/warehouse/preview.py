"""Runs the project's own models in memory, without dbt.

Checks and fingerprints are stated once, in SQL. `rhs check` and `rhs list` need their answers
without dbt's seconds of start-up, so this gives the templates the few names of dbt that they use.
It writes no result: marts are built by dbt alone.
"""

import json
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import jinja2
import pandas as pd

from rhs import project, schema
from rhs.errors import RhsError
from rhs.intake.inputs import Inputs
from rhs.warehouse.connection import connect
from rhs.warehouse.loading import load_seeds
from rhs.warehouse.request import Request


class Preview:
    def __init__(self, inputs: Inputs, request: Request, workspace: Path) -> None:
        self.connection = connect()
        self._unloaded = dict(inputs)
        self.built: set[str] = set()
        self._variables = {"RHS_WORKSPACE": str(workspace)}
        self.ask(request)
        folder = project.cache_folder()
        self._jinja = jinja2.Environment(
            loader=jinja2.FunctionLoader(_source),
            extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"],
            bytecode_cache=jinja2.FileSystemBytecodeCache(str(folder)) if folder else None,
            auto_reload=False,
        )
        self._jinja.globals |= self._dbt_names() | {name: self.macro(name) for name in _macros()}

    def ask(self, request: Request) -> None:
        """Forget what was built, and answer for other scenarios from now on."""
        self._variables["RHS_REQUEST"] = request.as_json()
        self.built.clear()

    def ref(self, name: str) -> str:
        """The table of a seed or a model. It is made when it is first asked for."""
        if name in schema.tables():
            if name in self._unloaded:
                load_seeds(self.connection, {name: self._unloaded.pop(name)})
            return f"seeds.{name}"
        if name not in self.built:
            self.create(name, self.sql(name))
        return name

    def create(self, name: str, query: str) -> None:
        kind = "view" if "materialized='view'" in _source(_models()[name]) else "table"
        self.connection.execute(f"create or replace {kind} {name} as {query}")
        self.built.add(name)

    def sql(self, model: str) -> str:
        return self._jinja.get_template(_models()[model]).render()

    def render(self, template: str) -> str:
        """The SQL of a template that the program itself holds. Never pass it a user's text."""
        return self._jinja.from_string(template).render()

    def frame(self, model: str) -> pd.DataFrame:
        return self.connection.execute(f"select * from {self.ref(model)}").df()

    def macro(self, name: str) -> Callable[..., Any]:
        def call(*args: Any, **kwargs: Any) -> Any:
            try:
                module = self._jinja.get_template(_macros()[name]).module
                return getattr(module, f"body_of_{name}")(*args, **kwargs)
            except _Return as returned:
                return returned.args[0]

        return call

    def _dbt_names(self) -> dict[str, Any]:
        nodes = {
            f"seed.rhs.{name}": seed | {"columns": {c["name"]: c for c in seed["columns"]}}
            for name, seed in schema.declarations().items()
        }
        return {
            "ref": self.ref,
            "return": _return,
            "config": lambda **settings: "",
            "execute": True,
            "flags": {"WHICH": "preview"},
            "invocation_args_dict": {"project_dir": str(project.ROOT)},
            "target": {"type": "duckdb"},
            "zip": zip,
            "graph": {"nodes": nodes},
            "modules": {"re": re},
            "env_var": self._variables.get,
            "fromjson": json.loads,
            "run_query": lambda sql: self.connection.execute(sql).fetchall(),
            "exceptions": SimpleNamespace(raise_compiler_error=_refuse),
            "adapter": SimpleNamespace(dispatch=lambda name, _: self.macro(f"default__{name}")),
        }


class _Return(Exception):
    """Carries a macro's return value out of Jinja, as dbt does."""


def _return(value: Any) -> NoReturn:
    raise _Return(value)


def _refuse(message: str) -> NoReturn:
    raise RhsError(message)


def _source(path: str) -> str:
    """Macros are renamed, so that a call within one file also passes through Preview.macro."""
    return re.sub(r"({%-? macro )", r"\1body_of_", (project.ROOT / path).read_text("utf-8"))


def _templates(folder: str) -> list[str]:
    paths = (path.relative_to(project.ROOT).as_posix() for path in project.code_files())
    return [path for path in paths if path.startswith(folder) and path.endswith(".sql")]


@cache
def _models() -> dict[str, str]:
    return {Path(path).stem: path for path in _templates("models/")}


@cache
def _macros() -> dict[str, str]:
    return {
        name: path
        for path in _templates("macros/")
        for name in re.findall(r"{%-? macro (\w+)", (project.ROOT / path).read_text("utf-8"))
    }
