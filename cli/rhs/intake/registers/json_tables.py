"""JSON-stat 1 and 2, and the JSON that PxWeb's API answers with."""

import json
import math
from collections.abc import Mapping
from typing import Any

from rhs.intake import limits
from rhs.intake.coded import Coded
from rhs.intake.decoding import decode
from rhs.intake.registers import names
from rhs.intake.registers.cube import POINT, MalformedError, Variable, from_cube
from rhs.intake.registers.dimensions import Dimension, Figures, assemble, with_roles
from rhs.intake.registers.export import Export, listed

Json = Mapping[str, Any]
DECLARED_ROLES = {"time": names.PERIOD, "geo": names.AREA, "metric": names.MEASURE}


def read_json(content: bytes, file: str, chosen: str | None = None) -> Export:
    try:
        document = json.loads(decode(content, file), parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        raise MalformedError(f"the JSON breaks off or is damaged at line {error.lineno}") from None
    tables = _tables(document, "", depth=3)
    if not tables:
        raise MalformedError("it holds neither dimension and value, nor columns and data")
    if len(tables) > 1 and chosen not in tables:
        message = f"It holds several tables: {listed(tables)}. Choose one with --sheet."
        raise limits.unreadable(file, message)
    name = chosen if chosen in tables else next(iter(tables))
    export = (_json_stat if "dimension" in tables[name] else _pxweb)(tables[name], file)
    if len(tables) > 1:
        export.account(
            "table", f"'{name}' is taken, as you named it", [t for t in tables if t != name]
        )
    return export


def _tables(node: Any, name: str, depth: int) -> dict[str, Json]:
    """The tables in a document, which may be a bundle, a collection or a wrapped answer."""
    if isinstance(node, dict) and (
        {"dimension", "value"} <= set(node) or {"columns", "data"} <= set(node)
    ):
        return {name: node}
    if not depth or not isinstance(node, dict | list):
        return {}
    members = node.items() if isinstance(node, dict) else enumerate(node, 1)
    return {k: v for key, child in members for k, v in _tables(child, str(key), depth - 1).items()}


def _text(value: Any) -> str:
    return (
        ""
        if value is None
        else str(value).replace("\0", "").encode(errors="replace").decode().strip()
    )


def _json_stat(dataset: Json, file: str) -> Export:
    dimensions = dataset["dimension"]
    shape = dataset if "id" in dataset else dimensions  # Version 1 keeps it among the dimensions.
    sizes = [int(float(size)) for size in shape["size"]]
    limits.check_shape(file, math.prod(sizes))
    roles = {
        code: role
        for declared, role in DECLARED_ROLES.items()
        for code in (shape.get("role") or {}).get(declared) or ()
    }
    variables = [_variable(code, dimensions[code], roles.get(code)) for code in shape["id"]]
    if [len(variable.labels) for variable in variables] != sizes:
        raise MalformedError("its sizes are not those of its dimensions")
    values = dataset["value"]
    if isinstance(values, dict):  # A sparse file leaves out its missing figures.
        sparse, values = values, [values.get(str(index)) for index in range(math.prod(sizes))]
        if not all(0 <= int(index) < len(values) for index in sparse):
            raise MalformedError("it has figures outside its dimensions")
    if not isinstance(values, list):
        raise MalformedError("its value is no list of figures")
    title = "\n".join(filter(None, (_text(dataset.get(key)) for key in ("label", "source"))))
    return from_cube(file, title, variables, list(map(_text, values)))


def _variable(code: str, dimension: Json, role: str | None) -> Variable:
    category = dimension["category"]
    labels, units = category.get("label") or {}, category.get("unit") or {}
    # A dimension of one category needs no index. With more, the labels' order would be a guess.
    index = category.get("index") or list(labels)[:1]
    if isinstance(index, dict):
        if sorted(map(float, index.values())) != list(range(len(index))):
            raise MalformedError(f"the index of {code} does not number its categories from 0")
        index = sorted(index, key=lambda member: float(category["index"][member]))
    codes = list(map(_text, index))
    unit = [
        " ".join(_text((units.get(member) or {}).get(key)) for key in ("base", "label", "symbol"))
        for member in codes
    ]
    return Variable(
        [_text(dimension.get("label")) or code, code],
        [_text(labels.get(member)) or member for member in codes],
        codes,
        [[text.strip() for text in unit]],
        role,
    )


def _pxweb(answer: Json, file: str) -> Export:
    """Each row has a key of codes, and a value for each column of contents."""
    keys = [column for column in answer["columns"] if column.get("type") != "c"]
    contents = [
        _text(c.get("text") or c["code"]) for c in answer["columns"] if c.get("type") == "c"
    ]
    rows = answer["data"]
    limits.check_shape(file, len(rows) * len(contents))
    if {(len(row["key"]), len(row["values"])) for row in rows} != {(len(keys), len(contents))}:
        raise MalformedError("its rows have not one key or value for each column")
    if not contents:
        raise MalformedError("it has no column of contents")
    dimensions = [
        Dimension(
            _text(column.get("text") or column["code"]),
            Coded.of([_text(row["key"][number]) for row in rows]).spread(each=len(contents)),
            names.PERIOD if column.get("type") == "t" else None,
            other_names=[_text(column["code"])],
        )
        for number, column in enumerate(keys)
    ]
    dimensions.append(Dimension(names.MEASURE, Coded.of(contents).spread(times=len(rows))))
    about = [
        _text(part.get(key)) for part in answer.get("metadata") or () for key in ("label", "source")
    ]
    figures = Figures(Coded.of([_text(value) for row in rows for value in row["values"]]), POINT)
    return assemble(file, "\n".join(filter(None, about)), with_roles(dimensions), figures)
