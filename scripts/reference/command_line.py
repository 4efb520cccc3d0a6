"""The commands and their options as data.

They are read from the functions' signatures. Typer's help differs by version and terminal.
"""

import inspect
from dataclasses import dataclass
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import typer
from typer.models import ArgumentInfo

from rhs.app import app

PLACEHOLDERS = {int: "INTEGER", float: "NUMBER", str: "TEXT", Path: "PATH"}


@dataclass(frozen=True)
class Parameter:
    name: str  # In Python. For an option of a run, it is the column and the dbt var too.
    flags: tuple[str, ...]  # An argument has none.
    placeholder: str  # Empty for a flag that takes no value.
    choices: tuple[str, ...]
    help: str
    default: object
    is_required: bool
    is_repeated: bool
    lowest: float | None
    highest: float | None


@dataclass(frozen=True)
class Command:
    name: str  # As typed, such as "rhs import cpi".
    help: str
    arguments: tuple[Parameter, ...]
    options: tuple[Parameter, ...]


def commands(group: typer.Typer = app, prefix: str = "rhs") -> dict[str, Command]:
    found = {}
    named = {f"{prefix} {c.name}": (c.callback, c.help) for c in group.registered_commands}
    if (own := group.registered_callback) and own.invoke_without_command:
        named = {prefix: (own.callback, own.callback.__doc__)} | named
    for name, (function, text) in named.items():
        assert function
        declared = inspect.signature(function).parameters.values()
        parameters = [_parameter(p) for p in declared if p.annotation is not typer.Context]
        found[name] = Command(
            name,
            inspect.cleandoc(text or ""),
            arguments=tuple(parameter for parameter in parameters if not parameter.flags),
            options=tuple(parameter for parameter in parameters if parameter.flags),
        )
    for inner in group.registered_groups:
        assert inner.typer_instance
        found |= commands(inner.typer_instance, f"{prefix} {inner.name}")
    return found


def _parameter(parameter: inspect.Parameter) -> Parameter:
    is_annotated = get_origin(parameter.annotation) is Annotated
    kind, info = (
        get_args(parameter.annotation) if is_annotated else (parameter.annotation, typer.Option())
    )
    if get_origin(kind) in (Union, UnionType):
        (kind,) = (member for member in get_args(kind) if member is not NoneType)
    is_repeated = get_origin(kind) is list
    if is_repeated:
        (kind,) = get_args(kind)
    choices = get_args(kind) if get_origin(kind) is Literal else ()

    flags: tuple[str, ...] = ()
    if isinstance(info, ArgumentInfo):
        placeholder = (info.metavar or parameter.name.upper()).strip("[]")
    else:
        flags = _flags(parameter.name, info)
        placeholder = (
            "" if kind is bool else info.metavar or "|".join(choices) or PLACEHOLDERS[kind]
        )

    is_required = parameter.default is parameter.empty
    return Parameter(
        parameter.name,
        flags,
        placeholder,
        choices,
        help=info.help or "",
        default=None if is_required or kind is bool else parameter.default,
        is_required=is_required,
        is_repeated=is_repeated,
        lowest=info.min,
        highest=info.max,
    )


def _flags(name: str, info: Any) -> tuple[str, ...]:
    """Inside Annotated, the first name given to typer.Option lands in its `default`."""
    declared = [text for text in (info.default, *(info.param_decls or ())) if isinstance(text, str)]
    flags = tuple(flag for text in declared for flag in text.split("/"))
    return flags or (f"--{name.replace('_', '-')}",)
