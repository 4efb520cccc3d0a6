"""Names that the user has typed, as the seeds spell them."""

import re
from typing import Any

from rhs.errors import RhsError, unknown
from rhs.inputs.reading import Inputs
from rhs.intake import labels
from rhs.intake.seeds import records


def known_name(inputs: Inputs, table: str, column: str, name: str, advice: str = "") -> str:
    """The seeds' spelling of a name that the user typed."""
    known = [str(value) for value in inputs[table].frame[column].dropna().unique()]
    found = [value for value in known if labels.column_name(value) == labels.column_name(name)]
    if name not in known and not found:
        raise RhsError(f"{unknown(column, name, known)} {advice}".strip())
    return name if name in known else found[0]


def known_risk_factor(inputs: Inputs, name: str) -> str:
    """A risk factor by its name, or by a label or a label's last word: drinking is Risky drinking."""
    rows, typed = records(inputs["risk_factors"].frame), labels.column_name(name)
    labelled = {
        row["risk_factor"]
        for row in rows
        for label in filter(None, (row["label"], row["label_sv"]))
        if f"_{labels.column_name(label)}".endswith(f"_{typed}")
    }
    is_a_name = any(labels.column_name(row["risk_factor"] or "") == typed for row in rows)
    if len(labelled) == 1 and not is_a_name:
        return str(labelled.pop())
    return known_name(inputs, "risk_factors", "risk_factor", name)


def refuse_unreadable(*texts: str) -> None:
    if re.search("[\ud800-\udfff]", "".join(texts)):
        raise RhsError(
            "The name or the description has a letter that could not be read. Set the terminal "
            "to UTF-8, and type it again."
        )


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
