"""The dbt models' descriptions and columns, as the YAML beside them declares them."""

from functools import cache
from pathlib import Path
from typing import Any

from rhs import project
from rhs.declarations.schema import read_yaml


def columns(mart: str) -> dict[str, str]:
    """A mart's columns in this release, with their types."""
    return {column["name"]: column["data_type"] for column in _entry(mart)["columns"]}


def meta(name: str) -> dict[str, Any]:
    return dict(_entry(name).get("config", {}).get("meta", {}))


def _entry(name: str) -> dict[str, Any]:
    return _entries(project.dbt_models()[name].parent)[name]


@cache
def _entries(folder: Path) -> dict[str, dict[str, Any]]:
    found = (entry for path in folder.glob("*.yml") for entry in read_yaml(path).get("models", []))
    return {entry["name"]: entry for entry in found}
