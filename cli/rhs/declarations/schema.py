"""The input tables' columns and rules, as the YAML beside the seeds declares them."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import yaml

from rhs import project

# Every loaded table gains this column: the line of the file that each row came from.
LINE = "seed_line"
# The columns that say whose a row is, each with the table that gives those names.
OWNERS = {
    "scenario_id": "scenarios",
    "population_id": "population",
    "parameter_set": "parameter_sets",
}


@dataclass(frozen=True)
class Column:
    """A column and its rules. docs/developers/contributing.md explains each rule."""

    name: str
    data_type: str  # string, double, integer or boolean
    description: str
    optional: bool = False
    default: str | float | bool | None = None
    kind: str | None = None  # id, sex, age_group, area, currency, amount, fraction or file
    values: tuple[str | int, ...] = ()
    references: str | None = None  # table.column
    or_matches: str | None = None  # Values of this pattern need not be found there.
    min: float | None = None
    max: float | None = None
    above: float | None = None
    below: float | None = None
    hint: str = ""
    is_label: bool = False

    @property
    def required(self) -> bool:
        return not self.optional and self.default is None

    def needs_no_row(self, value: str) -> bool:
        """True for a value that the table it refers to need not have."""
        return bool(self.or_matches and re.fullmatch(self.or_matches, value))


@dataclass(frozen=True)
class Table:
    """An input table. Its path is relative to a workspace's seeds folder."""

    name: str
    path: Path
    description: str
    key: tuple[str, ...]
    columns: tuple[Column, ...]
    index: str | None = None  # A column whose values mean something only relative to each other.

    @cached_property
    def owner(self) -> str | None:
        return next((name for name in OWNERS if name in self.key), None)

    @property
    def is_published(self) -> bool:
        """It holds a source's own results, which are for reconciliation and nothing to edit."""
        return self.path.parent.name == "published"

    def column(self, name: str) -> Column:
        return next(column for column in self.columns if column.name == name)


def read_yaml(path: Path) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load(path.read_text(encoding="utf-8"), Loader=loader)


@cache
def project_vars() -> dict[str, Any]:
    return dict(read_yaml(project.ROOT / "dbt_project.yml")["vars"])


def model_names() -> tuple[str, ...]:
    return tuple(name for name in project_vars()["models"] if name != "core")


@cache
def declarations() -> dict[str, dict[str, Any]]:
    """Each seed's entry in the YAML, by name."""
    files = sorted((project.ROOT / "seeds").rglob("*.yml"))
    return {seed["name"]: seed for path in files for seed in read_yaml(path)["seeds"]}


@cache
def tables() -> dict[str, Table]:
    """Every input table, by name."""
    return {
        name: Table(
            name=name,
            path=project.packaged_seeds()[name].relative_to(project.ROOT / "seeds"),
            description=seed["description"],
            key=tuple(seed["config"]["meta"]["key"]),
            columns=tuple(_column(column) for column in seed["columns"]),
            index=seed["config"]["meta"].get("index"),
        )
        for name, seed in declarations().items()
    }


def shipped(table: str) -> tuple[str, ...]:
    """The names that a table ships with, whatever a workspace has done to it."""
    return tuple(declarations()[table]["config"]["meta"].get("shipped", ()))


def _column(entry: dict[str, Any]) -> Column:
    rules = dict(entry.get("config", {}).get("meta", {}))
    values = rules.get("values", ())
    rules["values"] = model_names() if values == "models" else tuple(values)
    return Column(entry["name"], entry["data_type"], entry["description"], **rules)
