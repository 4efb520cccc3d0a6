"""The input tables, from the YAML beside the seeds."""

from itertools import groupby

from rhs.declarations import schema
from scripts.reference.markdown import Blocks, bounds, code, link, one_line, sentences, table

TYPES = {"string": "text", "double": "number", "integer": "integer", "boolean": "true or false"}
FOLDERS = {
    "scenarios": "Scenarios: the tables that you fill in",
    "parameters": "Parameters",
    "reference": "Names, sources and indices",
    "published": "Published results, for reconciliation",
}
OPENING = """\
Every input is a row in one of these tables, under `seeds/` in your [workspace](workspace.md). dbt
calls them seeds. A table may be a CSV file or a workbook: see [File formats](file-formats.md), and
[Edit the inputs](../how-to/edit-the-inputs.md) for examples.

A column that is optional, or has a default, may be empty or left out. No two rows of a table may
have the same key."""


def page() -> Blocks:
    yield "# Input tables"
    yield OPENING
    seeds = sorted(schema.tables().values(), key=_place)
    folders = {FOLDERS[key]: list(group) for key, group in groupby(seeds, _folder)}
    for title, group in folders.items():
        yield f"**{title}.** {', '.join(link(seed.name) for seed in group)}"
    for title, group in folders.items():
        yield f"## {title}"
        for seed in group:
            yield from _seed(seed)


def _folder(seed: schema.Table) -> str:
    return seed.path.parts[0]


def _place(seed: schema.Table) -> tuple[int, str]:
    return list(FOLDERS).index(_folder(seed)), seed.name


def _seed(seed: schema.Table) -> Blocks:
    yield f"### {seed.name}"
    yield one_line(seed.description)
    yield f"File: `seeds/{seed.path.as_posix()}`. Key: {code(seed.key)}."
    yield table(
        ["Column", "Type", "Needed", "Description"],
        (
            [f"`{c.name}`", TYPES[c.data_type], _needed(c), sentences(c.description, *_rules(c))]
            for c in seed.columns
        ),
    )


def _needed(column: schema.Column) -> str:
    if column.default is not None:
        return f"default `{str(column.default).lower()}`"
    return "required" if column.required else "optional"


def _rules(column: schema.Column) -> Blocks:
    if column.values:
        yield f"One of {code(column.values)}."
    # With or_matches other values serve too, and the description says which.
    if column.references and not column.or_matches:
        yield f"Must be in {link(column.references.partition('.')[0])}."
    yield bounds(at_least=column.min, above=column.above, at_most=column.max, below=column.below)
