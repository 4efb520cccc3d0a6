"""Tells the user why dbt's build failed."""

import re
from collections.abc import Sequence
from typing import NoReturn

from rhs.building.dbt import Dbt
from rhs.errors import Fault, RhsError, refuse
from rhs.inputs.reading import Inputs


def explain_failure(errors: list[str], dbt: Dbt, inputs: Inputs) -> NoReturn:
    text = "\n".join(errors)
    if "No space left" in text or "Disk quota" in text or "File too large" in text:
        raise RhsError(
            "The disk is full, so the last results stand. Free some space, or have the "
            "environment variable RHS_SCRATCH name a folder with room for the build."
        )
    if "Out of Memory" in text:
        raise RhsError(
            "The build ran out of memory, so the last results stand. Run fewer scenarios at a time, "
            "or allow it more by setting the environment variable RHS_MEMORY_LIMIT, as to 16GB."
        )
    if found := re.search(r"\w+ is not a finite number", text):
        raise RhsError(
            f"The result {found[0]}, so the last results stand. Look for an input that is far too "
            "large or too near zero, such as a cost, a price index or per_persons."
        )
    if "CSV Parser state machine" in text:
        file = re.search(r"file = (.*)", text)
        raise RhsError(
            f"{file[1] if file else 'A claims file'} mixes Windows and Unix line endings, or has a "
            "stray quote. Save it again with one kind of line ending, or as Parquet."
        )
    refuse(_logged_faults(dbt.logged, inputs))
    log = f"\ndbt's log is in {dbt.log}." if dbt.log else ""
    raise RhsError(f"The build failed, so the last results stand.\n{text}{log}")


def _logged_faults(lines: Sequence[str], inputs: Inputs) -> list[Fault]:
    """The faults that the test has_no_faults printed, for rules that only a build can apply."""
    pattern = re.compile(r"(\w+)\.csv(?:, line (\d+))?(?:, column (\w+))?: (.*)", re.DOTALL)
    return [
        inputs[found[1]].fault(int(found[2]) if found[2] else None, found[3], found[4])
        for line in lines
        if (found := pattern.fullmatch(line))
    ]
