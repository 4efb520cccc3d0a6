"""Names that the user has typed, as the seeds spell them."""

from typing import Any

from rhs.errors import RhsError, unknown
from rhs.intake import labels
from rhs.intake.inputs import Inputs
from rhs.intake.seeds import records


def known_name(inputs: Inputs, table: str, column: str, name: str, advice: str = "") -> str:
    """The seeds' spelling of a name that the user typed."""
    known = [str(value) for value in inputs[table].frame[column].dropna().unique()]
    found = [value for value in known if labels.column_name(value) == labels.column_name(name)]
    if name not in known and not found:
        raise RhsError(f"{unknown(column, name, known)} {advice}".strip())
    return name if name in known else found[0]


def existing_or_new(inputs: Inputs, table: str, column: str, name: str) -> str:
    if not name.strip():
        raise RhsError(f"The {column} is empty. Give it a name.")
    known = inputs[table].frame[column].dropna().unique()
    return next((str(k) for k in known if labels.fold(k) == labels.fold(name)), name.strip())


def scenario_row(inputs: Inputs, name: str, model: str) -> dict[str, Any]:
    """The row of a scenario that an import writes to: the stored one, or a new one."""
    stored = [row for row in records(inputs["scenarios"].frame) if row["scenario_id"] == name]
    if stored and stored[0]["model"] != model:
        raise RhsError(
            f"{name} is a scenario of the {stored[0]['model']} model. Choose another name."
        )
    return stored[0] if stored else {"scenario_id": name, "model": model}
