"""Finds every fault in a workspace's tables at once."""

from pathlib import Path

import duckdb

from rhs.errors import Fault
from rhs.quality.check import check_tables
from rhs.warehouse.preview import Preview
from rhs.warehouse.rules import faults_between_tables


def check_inputs(preview: Preview, docs: Path | None = None) -> list[Fault]:
    """Every fault, in the order of the files. With docs, also write the Data Docs there.

    The preview is closed, to free its memory before Great Expectations is imported.
    """
    inputs = preview.inputs
    faults = [f for seed in inputs.values() if not seed.is_readable for f in seed.faults]
    between: list[Fault] = []
    failure = None
    if not faults:  # A table that cannot be read would make every other look wrong.
        try:
            between = faults_between_tables(preview)
        except duckdb.Error as error:
            failure = error
    preview.connection.close()
    faults += check_tables(inputs, between, docs)
    if failure and not faults:
        raise failure
    return sorted(faults, key=lambda fault: (fault.file, fault.line is None, fault.line or 0))
