"""The one reader of the result file."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import cached_property
from pathlib import Path

import duckdb

from rhs import project
from rhs.declarations import contracts
from rhs.errors import RhsError, unknown
from rhs.quoting import shell
from rhs.storage import result_file
from rhs.storage.scratch import scratch_folder
from rhs.storage.workspace import Workspace
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table, in_language
from rhs.warehouse import older_files
from rhs.warehouse.connection import Value, connect, literal
from rhs.warehouse.marts import by_scenario, stored_marts

DIMENSIONS = ("disease", "risk_factor")
SMALL = 100  # rows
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
        self._small_tables: dict[str, Table] = {}

    def read(self, query: Query, scenario_id: str, **values: Value) -> Table:
        """Each $name in the query's condition stands for one of the values."""
        is_empty = query.mart not in self.marts and "summarises" not in contracts.meta(query.mart)
        sql = self._sql(query, "" if is_empty else scenario_id, **values)
        # A page asks the same many times, and an empty mart answers every scenario alike.
        table = self._small_tables.get(sql) or self.table(sql)
        if len(table.rows) <= SMALL:
            self._small_tables[sql] = table
            return Table("", list(table.columns), [dict(row) for row in table.rows])
        return table

    def cursor(self, query: Query, scenario_id: str) -> duckdb.DuckDBPyConnection:
        """For rows that are too many to hold as a table."""
        return self.connection.execute(self._sql(query, scenario_id))

    def write_parquet(self, query: Query, scenario_id: str, path: Path) -> None:
        rows = self._sql(query, scenario_id)
        self.connection.execute(f"copy ({rows}) to {literal(str(path))} (format parquet)")

    def table(self, sql: str) -> Table:
        """For the file's own records. A mart is read by a Query."""
        cursor = self.connection.execute(sql)
        columns = [column[0] for column in cursor.description]
        return Table(
            "", columns, [dict(zip(columns, row, strict=True)) for row in cursor.fetchall()]
        )

    def labels(self, language: str) -> dict[str, str]:
        """What the diseases and risk factors are called."""
        label = in_language("label", language)
        return {row[name]: row[label] for name, rows in self._dimensions.items() for row in rows}

    def scenario_marts(self) -> list[str]:
        return by_scenario(self.marts)

    def scenarios(self) -> dict[str, Row]:
        """The rows of dim_scenario, by scenario."""
        return {row["scenario_id"]: dict(row) for row in self._scenarios}

    def scenario(self, name: str) -> Row:
        built = {row["scenario_id"]: row for row in self._scenarios}
        found = find_name(name, built)
        if found is None:
            raise RhsError(self._not_built(name, built))
        return dict(built[found])

    def _not_built(self, name: str, built: Collection[str]) -> str:
        problem = unknown("built scenario", name, built) if built else "Nothing is built yet."
        return f"{problem} To build it: rhs run {shell.quoted(name)}"

    @cached_property
    def _scenarios(self) -> Sequence[Row]:
        return self._whole("dim_scenario", "scenario_id")

    @cached_property
    def _dimensions(self) -> dict[str, Sequence[Row]]:
        return {name: self._whole(f"dim_{name}", "sort_order") for name in DIMENSIONS}

    @cached_property
    def _of_other_releases(self) -> set[str]:
        built = self.scenarios()
        return {name for name in built if built[name]["model_version"] != project.VERSION}

    def _sql(self, query: Query, scenario_id: str, **values: Value) -> str:
        parts = query.parts()
        columns = [
            name if name == alias and not total else f"{total or ''}({name}) as {alias}"
            for total, name, alias in parts
        ]
        where = re.sub(r"\$(\w+)", lambda found: literal(values[found[1]]), query.where)
        is_older = scenario_id in self._of_other_releases
        mart = older_files.relation(query.mart, self.marts, is_older=is_older)
        clauses = [
            f"select {', '.join(columns)} from {mart}",
            f"where scenario_id = {literal(scenario_id)} and ({where})",
        ]
        if 0 < len(keys := [name for total, name, _ in parts if not total]) < len(parts):
            clauses.append(f"group by {', '.join(keys)}")
        if query.order:
            clauses.append(f"order by {', '.join(map(self._sorted, query.order.split(', ')))}")
        return " ".join([*clauses, f"limit {literal(query.limit)}"])

    def _sorted(self, key: str) -> str:
        if key == "age_group":
            return "try_cast(regexp_extract(age_group, '[0-9]+') as integer), age_group"
        if key not in DIMENSIONS:
            return key
        names = literal([row[key] for row in self._dimensions[key]])
        return f"list_position({names}, {key}), {key}"

    def _whole(self, mart: str, order: str) -> Sequence[Row]:
        return self.table(f"from marts.{mart} order by {order}").rows if mart in self.marts else []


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
