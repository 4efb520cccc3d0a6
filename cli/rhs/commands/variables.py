"""dbt's --vars, with or without the space after the colon that YAML needs."""

import re

import typer

from rhs.errors import unknown
from rhs.warehouse.request import OPTION_NAMES, Options


def read_vars(text: str) -> tuple[list[str], Options]:
    """The scenarios and the options that a --vars string names."""
    import yaml

    spaced = re.sub(r"(^\s*|[{,]\s*)(\w+)\s*[:=]\s*", r"\1\2: ", text).strip()
    if not spaced.startswith("{") and re.search(r",\s*\w+: ", spaced):
        spaced = f"{{{spaced}}}"
    try:
        values = yaml.safe_load(spaced)
    except yaml.YAMLError:
        values = None
    if not isinstance(values, dict) or None in values.values():
        raise typer.BadParameter("Write it as scenario:stockholm.", param_hint="--vars")
    for name in values:
        if name not in ["scenario", *OPTION_NAMES]:
            message = unknown("var", str(name), ["scenario", *OPTION_NAMES])
            raise typer.BadParameter(message, param_hint="--vars")
    names = values.pop("scenario", [])
    names = names if isinstance(names, list) else str(names).split(",")
    return [str(name).strip() for name in names], Options(**values)
