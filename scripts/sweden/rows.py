"""Rows by table, and who owns them."""

from collections.abc import Iterable, Mapping

from rhs.tabular.tables import Row

Tables = dict[str, list[Row]]
OWNERS = ("parameter_set", "population_id", "source_id")


def owner(row: Row) -> tuple[str, str]:
    """The column and the name of the set, population or source that a row belongs to."""
    return next((name, row[name]) for name in OWNERS if name in row)


def parameter_set(
    name: str, based_on: str | None, description: str, tables: Tables, **more: str
) -> Tables:
    row = {"model": "projection", "based_on": based_on, "description": description} | more
    return named({"parameter_sets": [row]} | tables, parameter_set=name)


def analyses(parent: str, words: Mapping[str, Row], own_rows: Mapping[str, Tables]) -> list[Tables]:
    """A set's scenario analyses, each with its label."""
    return [
        parameter_set(
            f"{parent}_{name}",
            parent,
            own["description"],
            own_rows[name]
            | {"assumptions": [{"label": own["label"], "label_sv": own["label_sv"]}]},
        )
        for name, own in words.items()
    ]


def named(tables: Mapping[str, list[Row]], **name: str) -> Tables:
    return {table: each_with(rows, **name) for table, rows in tables.items()}


def each_with(rows: Iterable[Row], **values: object) -> list[Row]:
    return [row | values for row in rows]


def chosen(rows: Iterable[Row], **values: object) -> list[Row]:
    return [row for row in rows if values.items() <= row.items()]
