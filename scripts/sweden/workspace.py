"""Puts the rows into a steward's workspace, with its checks and its backup."""

from collections.abc import Callable
from string import digits

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.session import open_session
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from scripts.sweden import shipped
from scripts.sweden.rows import Tables, owner


def write(workspace: Workspace, tables: Tables, say: Callable[[str], None]) -> None:
    """Each set and population is replaced whole. A shipped source stays as it is."""
    sources = [
        row for row in tables["sources"] if not shipped.rows("sources", source_id=row["source_id"])
    ]
    edits = []
    for table, rows in (tables | {"sources": sources}).items():
        by_owner: dict[tuple[str, str], list[Row]] = {}
        for row in rows:
            by_owner.setdefault(owner(row), []).append(row)
        edits += [
            Edit(table, pd.DataFrame(own), replaces={column: name})
            for (column, name), own in by_owner.items()
        ]
    edits.append(Edit("caveats", pd.DataFrame(_caveats(sources))))

    def warn(message: str) -> None:
        say(f"Warning: {message}")

    with open_session(workspace, False, say, warn, lambda changes: None) as session:
        session.commit(edits)


def _caveats(sources: list[Row]) -> list[Row]:
    """A source's caveats hold for its next year too."""
    by_name = {row["source_id"].rstrip(digits): row["source_id"] for row in sources}

    def renewed(source: str | None) -> str | None:
        return source and by_name.get(source.rstrip(digits), source)

    return [
        row | {name: renewed(row[name]) for name in ("about_source", "replaces")}
        for row in shipped.rows("caveats")
        if row["about_source"].rstrip(digits) in by_name
    ]
