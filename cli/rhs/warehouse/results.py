"""Reads the result file."""

import re
import tempfile
import unicodedata
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import duckdb

from rhs.errors import RhsError, unknown
from rhs.warehouse.connection import connect, literal, scenario_marts, table_names
from rhs.warehouse.older_files import completed_marts
from rhs.warehouse.publishing import DATABASE, copy_database, damaged
from rhs.workspace import Workspace

Row = dict[str, Any]


class Results:
    def __init__(self, connection: duckdb.DuckDBPyConnection) -> None:
        self.connection = connection
        self.marts = table_names(connection, "marts")
        self._completed = completed_marts(connection)

    def execute(self, query: str, **values: str | float | None) -> duckdb.DuckDBPyConnection:
        """Run a query in which each $name stands for one of the values."""
        query = re.sub(r"\bmarts\.(\w+)", lambda m: self._completed.get(m[1], m[0]), query)
        return self.connection.execute(re.sub(r"\$(\w+)", lambda m: literal(values[m[1]]), query))

    def rows(self, query: str, **values: str | float | None) -> list[Row]:
        cursor = self.execute(query, **values)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def scenario_marts(self) -> list[str]:
        return scenario_marts(self.connection)

    def scenarios(self) -> dict[str, Row]:
        """The rows of dim_scenario, by scenario."""
        if "dim_scenario" not in self.marts:
            return {}
        rows = self.rows("select * from marts.dim_scenario order by scenario_id")
        return {row["scenario_id"]: row for row in rows}

    def scenario(self, name: str) -> Row:
        built = self.scenarios()
        found = find_name(name, built)
        if found is None:
            problem = unknown("built scenario", name, built) if built else "Nothing is built yet."
            raise RhsError(f"{problem} To build it: rhs run {name}")
        return built[found]


def find_name(name: str, known: Collection[str]) -> str | None:
    """The known name that equals this one but for letter case."""
    wanted = unicodedata.normalize("NFC", name).casefold()
    return name if name in known else next((k for k in known if k.casefold() == wanted), None)


@contextmanager
def open_results(workspace: Workspace) -> Iterator[Results]:
    """The workspace's results. With no result file there are none, which is no error."""
    with ExitStack() as stack:
        path = workspace.database if workspace.database.exists() else None
        try:
            connection = connect(path, read_only=path is not None)
        except duckdb.Error:
            # Another program has the file open for writing, which shuts out readers too.
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            copy_database(workspace.root, folder)
            try:
                connection = connect(folder / DATABASE)
            except duckdb.Error:
                raise damaged(workspace) from None
        yield Results(stack.enter_context(connection))
