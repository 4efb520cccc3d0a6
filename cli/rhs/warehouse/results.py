"""Reads the result file."""

import re
import unicodedata
from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import Any

import duckdb

from rhs import result_file
from rhs.errors import RhsError, unknown
from rhs.scratch import scratch_folder
from rhs.warehouse.connection import connect, literal
from rhs.warehouse.marts import by_scenario, stored_marts
from rhs.warehouse.older_files import completed_marts
from rhs.workspace import Workspace

Row = dict[str, Any]
# What DuckDB says of a damaged file, and what that means.
DAMAGE = {
    "Corrupt database file": "a block in it does not match its checksum",
    "not a valid DuckDB database": "it does not begin as a DuckDB file does",
    "Could not read enough bytes|Could not read all bytes|Reached the end of the file": "it is cut short",
    "replaying WAL|WAL file": "its write-ahead log does not fit it",
    "Serialization Error": "a part of it cannot be understood",
}


class DamagedError(RhsError):
    def __init__(self, database: Path | None, cause: str) -> None:
        super().__init__(
            f"{database} is damaged: {cause}. To keep it aside and build the results again from "
            "the seeds: rhs run"
        )
        self.cause = cause


class Results:
    def __init__(self, connection: duckdb.DuckDBPyConnection, has_writer: bool = False) -> None:
        self.connection = connection
        self.has_writer = has_writer  # Another connection has the file open for writing.
        self.marts = stored_marts(connection)
        self._completed = completed_marts(self.marts)

    def execute(self, query: str, **values: str | float | None) -> duckdb.DuckDBPyConnection:
        """Run a query in which each $name stands for one of the values."""
        query = re.sub(r"\bmarts\.(\w+)", lambda m: self._completed.get(m[1], m[0]), query)
        return self.connection.execute(re.sub(r"\$(\w+)", lambda m: literal(values[m[1]]), query))

    def rows(self, query: str, **values: str | float | None) -> list[Row]:
        cursor = self.execute(query, **values)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def scenario_marts(self) -> list[str]:
        return by_scenario(self.marts)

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


def open_results(workspace: Workspace) -> AbstractContextManager[Results]:
    """The workspace's results. With no result file there are none, which is no error."""
    return open_database(workspace.database if workspace.database.exists() else None)


@contextmanager
def open_database(path: Path | None) -> Iterator[Results]:
    """The file is attached. Connecting to it would give the old one, if this process has that open."""

    def attach(file: Path) -> None:
        connection.execute(f"attach {literal(str(file))} as rhs (read_only); use rhs")

    with ExitStack() as stack, connect() as connection:
        has_writer = False
        try:
            try:
                if path:
                    attach(path)
            except duckdb.Error as error:
                if not path or _damage(error):
                    raise
                has_writer = True  # That shuts out readers too.
                copy = stack.enter_context(scratch_folder()) / result_file.NAME
                result_file.copy(path, copy)
                attach(copy)
            yield Results(connection, has_writer)
        except duckdb.Error as error:
            if cause := _damage(error):
                raise DamagedError(path, cause) from None
            raise


def _damage(error: duckdb.Error) -> str | None:
    return next((cause for words, cause in DAMAGE.items() if re.search(words, str(error))), None)
