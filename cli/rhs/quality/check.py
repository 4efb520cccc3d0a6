"""Holds each table to its own rules, with Great Expectations."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from rhs import project
from rhs.errors import Fault
from rhs.inputs.reading import Inputs, faults_of_reading
from rhs.intake.seeds import Seed


def check_tables(inputs: Inputs, between: Sequence[Fault], docs: Path | None) -> list[Fault]:
    """The tables' own faults, and those between them that are in other cells."""
    faults: list[Fault] = []
    marks = {name: _pass_mark(seed, inputs) for name, seed in inputs.items() if seed.is_readable}
    unproven = [name for name, mark in marks.items() if docs or not (mark and mark.exists())]
    if unproven or between:
        from rhs.quality.validation import Validator  # It takes seconds to import.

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
    return faults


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
