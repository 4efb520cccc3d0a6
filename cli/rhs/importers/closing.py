"""The last step of an import: what is left to account for, and whether its result can be used."""

from collections.abc import Sequence

from rhs.editing import trial
from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake.registers import status, units
from rhs.intake.registers.export import Export

MOST_SHOWN = 10


def close(export: Export, inputs: Inputs, edits: Sequence[Edit], *, is_forced: bool) -> None:
    """Refuse an import that has doubts. If it is forced, they become warnings."""
    units.explain_units(export)
    status.explain_flags(export)
    export.close_account()
    if is_forced or not export.doubts:
        for fault in trial.new_faults(inputs, edits)[:3]:
            export.doubt(f"A scenario with these figures would not run, because of {fault}")
    doubts = list(dict.fromkeys(export.doubts))[:MOST_SHOWN]
    if doubts and not is_forced:
        raise RhsError(
            "Nothing was imported. If you have checked that the figures are right as they are read, "
            "give --force.",
            doubts,
        )
    export.warnings += [f"Imported all the same, as you asked. {doubt}" for doubt in doubts]
