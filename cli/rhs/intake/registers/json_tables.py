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
NIL = "-"  # PxWeb's status for a figure that is exactly 0, which it writes as null.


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
    values, flags = _cells(dataset["value"], math.prod(sizes)), _flags(dataset, math.prod(sizes))
    if NIL in flags:
        values = [v or (NIL if flag == NIL else "") for v, flag in zip(values, flags, strict=True)]
    export = from_cube(file, _title(dataset), variables, values, flags)
    notes = dataset.get("note") or []
    export.comments = "\n".join(map(_text, [notes] if isinstance(notes, str) else notes))
    return export


def _title(about: Json) -> str:
    source = _text(about.get("source"))
    return f"{_text(about.get('label'))}\n{source and f'Source: {source}'}"


def _cells(given: Any, count: int) -> list[str]:
    if isinstance(given, dict):  # A sparse file leaves out the cells that have nothing.
        if not all(0 <= int(index) < count for index in given):
            raise MalformedError("it has figures outside its dimensions")
        given = [given.get(str(index)) for index in range(count)]
    if not isinstance(given, list):
        raise MalformedError("its value is no list of figures")
    return list(map(_text, given))


def _flags(dataset: Json, count: int) -> list[str]:
    """Each figure's status. A single one holds for all."""
    status = dataset.get("status") or []
    flags = _cells([status] if isinstance(status, str) else status, count)
    if len(flags) not in (0, 1, count):
        raise MalformedError("it has not one status for each figure")
    return flags * count if len(flags) == 1 else flags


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
    return Variable(
        [_text(dimension.get("label")) or code, code],
        [_text(labels.get(member)) or member for member in codes],
        codes,
        role=role,
        units=[_unit(units.get(member) or {}) for member in codes],
    )


def _unit(unit: Json) -> list[str]:
    power = float(unit.get("multiplier") or 0)
    if not (power.is_integer() and abs(power) < 20):
        raise MalformedError(f"the multiplier {power:g} is no exponent, such as 3 for thousands")
    texts = [_text(unit.get(key)) for key in ("base", "label", "symbol")]
    return list(filter(None, [*texts, f"10^{power:.0f}" if power else ""]))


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
    title = "\n".join(map(_title, answer.get("metadata") or ()))
    figures = Figures(Coded.of([_text(value) for row in rows for value in row["values"]]), POINT)
    return assemble(file, title, with_roles(dimensions), figures)
