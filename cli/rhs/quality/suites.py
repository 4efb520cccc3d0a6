"""Great Expectations suites, made from the rules in the seeds' YAML."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import pandas as pd
from great_expectations import expectations as gxe

from rhs.declarations import schema
from rhs.declarations.schema import Column
from rhs.errors import unknown
from rhs.inputs.reading import Inputs
from rhs.intake.numbers import write_number
from rhs.intake.seeds import Seed

KEY = "(key)"
UNREADABLE = "(cells that are not of their column's type)"


@dataclass(frozen=True)
class Check:
    """An expectation, and what to tell the user about a value that fails it."""

    expectation: Any
    column: str | None
    explain: Callable[[Any], str]


def checked_frame(seed: Seed) -> pd.DataFrame:
    """The seed's rows by line, with a column for the key and one for intake's faults."""
    frame = seed.frame.set_index(schema.LINE).rename_axis(index=None)
    parts = zip(*(frame[name] for name in seed.table.key), strict=True)
    frame[KEY] = pd.Series([repr(part) for part in parts], index=frame.index, dtype=object)
    unread = {fault.line: fault.message for fault in seed.faults}
    frame[UNREADABLE] = pd.Series([unread.get(n) for n in frame.index], frame.index, dtype=object)
    return frame


def checks(seed: Seed, inputs: Inputs) -> Iterator[Check]:
    yield Check(gxe.ExpectColumnValuesToBeNull(column=UNREADABLE), UNREADABLE, str)
    key = ", ".join(seed.table.key)
    yield Check(
        gxe.ExpectColumnValuesToBeUnique(column=KEY, description=f"No two rows share {key}."),
        None,
        lambda _: f"Another row has the same {key}. Keep one of them.",
    )
    for column in seed.table.columns:
        yield from _column_checks(column, seed, inputs)


def _column_checks(column: Column, seed: Seed, inputs: Inputs) -> Iterator[Check]:
    name = column.name
    if column.required:
        yield Check(
            gxe.ExpectColumnValuesToNotBeNull(column=name), name, lambda _: "A value is needed."
        )
    limits = {"at least": column.min, "above": column.above}
    limits |= {"at most": column.max, "below": column.below}
    bounds = " and ".join(f"{k} {write_number(v)}" for k, v in limits.items() if v is not None)
    if bounds:
        yield Check(
            gxe.ExpectColumnValuesToBeBetween(
                column=name,
                min_value=column.min if column.above is None else column.above,
                max_value=column.max if column.below is None else column.below,
                strict_min=column.above is not None,
                strict_max=column.below is not None,
            ),
            name,
            lambda value: f"{value:.12g} must be {bounds}. {column.hint}".strip(),
        )
    if column.values:
        allowed = ", ".join(map(str, column.values))
        yield Check(
            gxe.ExpectColumnValuesToBeInSet(column=name, value_set=list(column.values)),
            name,
            lambda value: f"{value!r} must be one of: {allowed}.",
        )
    if column.references:
        table, target = column.references.split(".")
        if inputs[table].is_readable:
            known = list(inputs[table].frame[target].dropna().unique())
            also = [*filter(column.needs_no_row, seed.frame[name].dropna().unique())]
            also += schema.shipped(table) if table == "scenarios" else ()
            advice = f"Mend the name, or add it to {table}.csv."
            yield Check(
                gxe.ExpectColumnValuesToBeInSet(column=name, value_set=[*known, *also, ""]),
                name,
                lambda value: f"{unknown(target, value, known)} {advice}",
            )
