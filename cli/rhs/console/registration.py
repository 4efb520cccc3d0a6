"""Makes a function a command. A parameter that is a dataclass stands for one option for each field."""

import inspect
from collections.abc import Callable
from dataclasses import fields, is_dataclass
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup


class Command(TyperCommand):
    def get_params(self, ctx: Any) -> Any:
        return _with_bare_flags(super().get_params(ctx))


class Group(TyperGroup):
    def get_params(self, ctx: Any) -> Any:
        return _with_bare_flags(super().get_params(ctx))


def register(app: typer.Typer, command: Callable[..., None], name: str | None = None) -> None:
    parameters = inspect.signature(command).parameters.values()

    def call(**given: Any) -> None:
        def value(parameter: inspect.Parameter) -> Any:
            if not is_dataclass(parameter.annotation):
                return given[parameter.name]
            group: Any = parameter.annotation
            return group(**{field.name: given[field.name] for field in fields(group)})

        command(**{parameter.name: value(parameter) for parameter in parameters})

    options = [option for parameter in parameters for option in _options(parameter)]
    call.__signature__ = inspect.Signature(options)  # type: ignore[attr-defined]
    call.__annotations__ = {option.name: option.annotation for option in options}
    name = name or command.__name__.replace("_", "-")
    app.command(name, cls=Command, help=command.__doc__)(call)


def _options(parameter: inspect.Parameter) -> list[inspect.Parameter]:
    group: Any = parameter.annotation
    is_group = is_dataclass(parameter.annotation)
    found = inspect.signature(group).parameters.values() if is_group else [parameter]
    return [option.replace(kind=option.KEYWORD_ONLY) for option in found]


def _with_bare_flags(parameters: Any) -> Any:
    """Typer's help would show a flag as taking a <bool>."""
    for parameter in parameters:
        if getattr(parameter, "is_flag", False):
            parameter.metavar = ""
    return parameters
