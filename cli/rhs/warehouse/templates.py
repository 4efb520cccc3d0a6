"""Renders the project's SQL as dbt compiles it, without dbt's seconds of start-up.

The templates get only those of dbt's names that checks, fingerprints and summaries use.
"""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any, NoReturn

import jinja2
from jinja2.bccache import Bucket

from rhs import project
from rhs.declarations import schema
from rhs.errors import RhsError


class Templates:
    def __init__(self, ref: Callable[[str], str], **more_names: Any) -> None:
        folder = project.cache_folder()
        self._jinja = jinja2.Environment(
            loader=jinja2.FunctionLoader(_source),
            extensions=["jinja2.ext.do"],
            bytecode_cache=_OptionalCache(str(folder)) if folder else None,
            auto_reload=False,
        )
        macros = {name: self.macro(name) for name in _macro_files()}
        self._jinja.globals |= macros | {
            "ref": ref,
            "context": macros,
            "return": _return,
            "config": lambda **settings: "",
            "var": lambda name: schema.project_vars()[name],
            "execute": True,
            "flags": {"WHICH": "run"},
            "invocation_args_dict": {"project_dir": str(project.ROOT)},
            "target": {"type": "duckdb"},
            "graph": {"nodes": _seed_nodes()},
            "load_cached_relation": lambda relation: None,
            "zip": zip,
            "modules": {"re": re},
            "fromjson": json.loads,
            "exceptions": SimpleNamespace(raise_compiler_error=_refuse),
            "adapter": SimpleNamespace(dispatch=lambda name, _: macros[f"default__{name}"]),
            **more_names,
        }

    def sql(self, model: str) -> str:
        return self._jinja.get_template(str(project.dbt_models()[model])).render()

    def macro(self, name: str) -> Callable[..., Any]:
        def call(*args: Any, **kwargs: Any) -> Any:
            try:
                module = self._jinja.get_template(str(_macro_files()[name])).module
                return getattr(module, f"body_of_{name}")(*args, **kwargs)
            except _Return as returned:
                return returned.args[0]

        return call


class _OptionalCache(jinja2.FileSystemBytecodeCache):
    """What cannot be kept, as on a full disk, is compiled again the next time."""

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


class _Return(Exception):
    """Carries a macro's return value out of Jinja, as dbt does."""


def _return(value: Any) -> NoReturn:
    raise _Return(value)


def _refuse(message: str) -> NoReturn:
    raise RhsError(message)


def _source(path: str) -> str:
    """Macros are renamed, so that a call within one file also passes through Templates.macro."""
    return re.sub(r"({%-? macro )", r"\1body_of_", Path(path).read_text("utf-8"))


def _seed_nodes() -> Mapping[str, Any]:
    return {
        f"seed.rhs.{name}": seed
        | {"resource_type": "seed", "columns": {c["name"]: c for c in seed["columns"]}}
        for name, seed in schema.declarations().items()
    }


@cache
def _macro_files() -> dict[str, Path]:
    return {
        name: path
        for path in (project.ROOT / "macros").rglob("*.sql")
        for name in re.findall(r"{%-? macro (\w+)", path.read_text("utf-8"))
    }
