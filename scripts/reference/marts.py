"""The marts, from the YAML and the docs blocks beside their SQL: a list, and a page for each model."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from rhs import project
from rhs.declarations.schema import model_names, read_yaml
from scripts.reference.markdown import Blocks, link, model_title, one_line, sentences, table

OPENING = """\
A mart is a table of results, in the schema `marts` of `rhs.duckdb`. You can read one from a
[BI tool](../how-to/bi-tools.md), from [Python](../how-to/python.md), or with an export:

```sh
rhs export sweden --mart fct_projection_summary -o summary.csv
```

Benefits are positive, and every amount of money comes with its `currency` and `price_year`. An
empty amount is not counted, and is not 0. A mart exists once a scenario has needed it. Before you
add up rows, read [what may be summed](../how-to/bi-tools.md#what-may-be-summed), or use
[the schema `bi`](../how-to/bi-tools.md#the-schema-bi)."""
VIEW = "It is a [view](../../how-to/bi-tools.md#marts-that-are-views)."


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: list[dict[str, Any]]
    is_view: bool


def pages() -> dict[str, Blocks]:
    groups = {model: _marts(model) for model in ("core", *model_names())}
    own = {page_of(model): _page(model, marts) for model, marts in groups.items()}
    return {"marts.md": _list(groups), **own}


def page_of(model: str) -> str:
    return f"marts/{model.replace('_', '-')}.md"


def mart_link(name: str) -> str:
    return link(name, page_of(project.marts()[name].parent.name))


def _title(model: str) -> str:
    return "Shared by all models" if model == "core" else model_title(model)


def _list(groups: dict[str, list[Mart]]) -> Blocks:
    yield "# Marts"
    yield OPENING
    for model, marts in groups.items():
        yield f"## {_title(model)}"
        yield table(
            ["Mart", "Contents"],
            (
                [mart_link(mart.name) + (" (view)" if mart.is_view else ""), _purpose(mart)]
                for mart in marts
            ),
        )


def _purpose(mart: Mart) -> str:
    """A description says what the mart is for, and then what each row is."""
    return mart.description.partition(" One row per ")[0]


def _page(model: str, marts: list[Mart]) -> Blocks:
    yield f"# Marts: {_title(model).lower()}"
    yield "[Marts](../marts.md) lists those of every model, and says how to read them."
    for mart in marts:
        yield f"## {mart.name}"
        yield sentences(mart.description, VIEW if mart.is_view else None)
        yield table(
            ["Column", "Type", "Description"],
            ([f"`{c['name']}`", _type(c), _text(c["description"])] for c in mart.columns),
        )


def _type(column: dict[str, Any]) -> str:
    is_filled = any(rule["type"] == "not_null" for rule in column.get("constraints", []))
    return str(column["data_type"]) + ("" if is_filled else ", may be empty")


def _marts(model: str) -> list[Mart]:
    files = (project.ROOT / "models" / "marts" / model).glob("*.yml")
    entries = (entry for path in files for entry in read_yaml(path).get("models", []))
    return [
        Mart(entry["name"], _text(entry["description"]), entry["columns"], _is_view(entry["name"]))
        for entry in sorted(entries, key=lambda entry: entry["name"])
    ]


def _is_view(mart: str) -> bool:
    return "materialized='factored_mart'" in project.marts()[mart].read_text(encoding="utf-8")


def _text(description: str) -> str:
    found = re.fullmatch(r'\{\{ doc\("(\w+)"\) \}\}', description)
    return one_line(_docs()[found[1]] if found else description)


@cache
def _docs() -> dict[str, str]:
    block = re.compile(r"\{% docs (\w+) %\}(.*?)\{% enddocs %\}", re.DOTALL)
    files = (project.ROOT / "models").rglob("*.md")
    return dict(pair for path in files for pair in block.findall(path.read_text(encoding="utf-8")))
