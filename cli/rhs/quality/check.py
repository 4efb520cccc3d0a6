"""Finds every fault in a workspace's tables at once."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import duckdb

from rhs import project
from rhs.errors import Fault, RhsError
from rhs.intake.inputs import Inputs
from rhs.intake.seeds import Seed
from rhs.quality.rules import faults_between_tables
from rhs.warehouse.preview import Preview


def check_inputs(inputs: Inputs, preview: Preview, docs: Path | None = None) -> list[Fault]:
    """Every fault, in the order of the files. With docs, also write the Data Docs there.

    The preview is closed, to free its memory before Great Expectations is imported.
    """
    faults = [f for seed in inputs.values() if not seed.is_readable for f in seed.faults]
    between: list[Fault] = []
    failure = None
    if not faults:  # A table that cannot be read would make every other look wrong.
        try:
            between = faults_between_tables(preview, inputs)
        except duckdb.Error as error:
            failure = error
    preview.connection.close()

    marks = {name: _pass_mark(seed, inputs) for name, seed in inputs.items() if seed.is_readable}
    unproven = [name for name, mark in marks.items() if docs or not (mark and mark.exists())]
    if unproven or between:
        from rhs.quality.validation import Validator

        validator = Validator(docs)
        for name in unproven:
            found = validator.seed_faults(inputs[name], inputs)
            faults += found
            if not found and (mark := marks[name]) and not faults_of_reading(inputs):
                with suppress(OSError):
                    mark.touch()
        places = {(fault.file, fault.line, fault.column) for fault in faults}
        faults += [
            fault
            for fault in validator.consistency_faults(between)
            if (fault.file, fault.line, fault.column) not in places
        ]
        if docs:
            validator.write_docs([name for name in inputs if name not in marks])
    if failure and not faults:
        raise failure
    return sorted(faults, key=lambda fault: (fault.file, fault.line is None, fault.line or 0))


def faults_of_reading(inputs: Inputs) -> list[Fault]:
    return [fault for seed in inputs.values() for fault in seed.faults]


def refuse(faults: Sequence[Fault]) -> None:
    if faults:
        count = "a fault" if len(faults) == 1 else f"{len(faults)} faults"
        raise RhsError(f"The inputs have {count}:", faults)


def _pass_mark(seed: Seed, inputs: Inputs) -> Path | None:
    """A file that exists once these very rows have passed this very suite, which takes seconds."""
    folder = project.cache_folder()
    if folder is None or seed.faults:
        return None
    digest = hashlib.sha256(Path(__file__).with_name("suites.py").read_bytes())
    for column in seed.table.columns:
        values = seed.frame[column.name].tolist()
        digest.update(repr(values).encode())
        if column.references:
            table, target = column.references.split(".")
            dangling = set(values) - set(inputs[table].frame[target])
            digest.update(repr(sorted(map(str, dangling))).encode())
    return folder / f"{seed.table.name}-{digest.hexdigest()[:24]}.passed"
