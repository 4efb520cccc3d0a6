"""Reads the marts that Spark wrote as Parquet, through SQL views named as in the result file."""

import glob
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import duckdb

from rhs import project
from rhs.declarations import contracts
from rhs.errors import RhsError, unknown
from rhs.spark import parquet
from rhs.spark.parquet import MEND, Folders
from rhs.tabular.tables import Row
from rhs.warehouse.connection import connect, literal
from rhs.warehouse.results import DIMENSIONS, Results

JSON_COLUMNS = ("row_key", "row_values")
BUILDS = "scenario_builds"


class SparkResults(Results):
    """It holds the rows of the named scenarios only, so the others' files are never opened."""

    def __init__(
        self, connection: duckdb.DuckDBPyConnection, folder: Path, names: Sequence[str]
    ) -> None:
        super().__init__(connection)
        self.folder = folder
        self.stored = {
            mart: parquet.folders(folder / mart)
            for mart in sorted(project.marts())
            if (folder / mart).is_dir()
        }
        connection.execute("create schema marts; create schema meta")
        # Every build writes these anew, whichever scenarios it is of.
        for mart in ("dim_scenario", *(f"dim_{name}" for name in DIMENSIONS)):
            if not (mart in self.stored and parquet.data_files(folder / mart)):
                raise RhsError(
                    f"{folder} has no {mart}: a build is under way or was cut short, or the copy "
                    f"is incomplete. {MEND}"
                )
        self.marts = {mart: list(contracts.columns(mart)) for mart in self.stored}
        self._create_view("marts", "dim_scenario", self.stored["dim_scenario"], [])
        scenarios = [self.scenario(name) for name in names]
        for scenario in scenarios:
            self._refuse_unfinished(scenario)
            self._refuse_incomplete(scenario)
        for mart, folders in self.stored.items():
            self._create_view("marts", mart, folders, [row["scenario_id"] for row in scenarios])

    def require_rows(self, scenario_id: str, marts: Sequence[str]) -> None:
        """For marts of which every finished build fills at least one."""
        if not any(_key(scenario_id) in self.stored.get(mart, {}) for mart in marts):
            raise RhsError(f"{self.folder / marts[0]} lacks the rows of {scenario_id}. {MEND}")

    def _not_built(self, name: str, built: Collection[str]) -> str:
        problem = unknown("built scenario", name, built)
        return f"{problem} Spark has finished no build of it in {self.folder}."

    def _refuse_unfinished(self, scenario: Row) -> None:
        """A build marks its scenarios before it touches a mart, and clears the marks last of all.

        In dim_scenario the mark is is_stale. Only the schema meta tells that from changed inputs.
        """
        name, builds = scenario["scenario_id"], self.folder.with_name("meta.db") / BUILDS
        is_finished = scenario["input_fingerprint"] != "unfinished"
        if is_finished and scenario["is_stale"]:
            if not builds.is_dir():
                raise RhsError(
                    f"{name} is stale, or its last build was cut short and left partial results. "
                    f"To tell which, put Spark's meta.db beside {self.folder}. Or build it on Spark again."
                )
            self._create_view("meta", BUILDS, parquet.folders(builds), [name])
            recorded = self.table(f"select input_fingerprint, built_at from meta.{BUILDS}").rows
            is_finished = recorded == [{c: scenario[c] for c in ("input_fingerprint", "built_at")}]
        if not is_finished:
            raise RhsError(
                f"The last build of {name} is under way or was cut short, so its results in "
                f"{self.folder} may be partial. Let it finish, or build it on Spark again."
            )

    def _refuse_incomplete(self, scenario: Row) -> None:
        """A build may leave out the marts that have a tag. An earlier release had fewer of all kinds."""
        self.require_rows(scenario["scenario_id"], ["fct_scenario_inputs"])
        if scenario["model_version"] != project.VERSION:
            return
        for mart, path in project.marts().items():
            is_own = path.parent.name in ("core", scenario["model"]) and mart != BUILDS
            if is_own and mart not in self.stored and "tags=" not in path.read_text("utf-8"):
                raise RhsError(f"{self.folder} lacks {mart}. {MEND}")

    def _create_view(self, schema: str, mart: str, folders: Folders, names: Sequence[str]) -> None:
        """With the contract's columns, in its order and types. Those that a file lacks are empty."""
        types = contracts.columns(mart)
        nulls = ", ".join(f"cast(null as {kind}) as {column}" for column, kind in types.items())
        parts = [f"select {nulls} where false"]
        for name in [None, *dict.fromkeys(names)]:
            if folder := folders.get(name and _key(name)):
                parts += _selects(folder, types, name)
        try:
            self.connection.execute(
                f"create or replace view {schema}.{mart} as {' union all by name '.join(parts)}"
            )
        except duckdb.Error:
            raise RhsError(f"The files of {mart} in {self.folder} cannot be read. {MEND}") from None


def _key(scenario_id: str) -> str:
    """File systems differ in how they spell å."""
    return unicodedata.normalize("NFC", scenario_id)


def _selects(folder: Path, types: dict[str, str], scenario_id: str | None) -> list[str]:
    """The query of a folder's rows, if it has any."""
    files = parquet.data_files(folder)
    if not files:
        return []
    stored, *others = map(parquet.checked_columns, files)
    values = {column: _value(column, kind) for column, kind in types.items() if column in stored}
    if not values or any(columns != stored for columns in others):
        raise RhsError(f"{folder} holds files of another table. {MEND}")
    if scenario_id is not None:
        values["scenario_id"] = literal(scenario_id)
    columns = ", ".join(f"{value} as {column}" for column, value in values.items())
    paths = ", ".join(literal(glob.escape(str(path))) for path in files)
    return [f"select {columns} from read_parquet([{paths}], hive_partitioning = false)"]


def _value(column: str, data_type: str) -> str:
    if data_type == "timestamp":  # In UTC, whether or not the file calls it an instant.
        return f"make_timestamp(epoch_us({column}))"
    if column in JSON_COLUMNS:  # Spark writes 1.0E-4 where DuckDB writes 0.0001.
        return f"cast(json_merge_patch('{{}}', {column}) as string)"
    return f"cast({column} as {data_type})"


@contextmanager
def open_spark(place: Path | str, names: Sequence[str]) -> Iterator[SparkResults]:
    folder = parquet.find_marts(place)
    with connect() as connection:
        try:
            yield SparkResults(connection, folder, names)
        except (duckdb.ConversionException, duckdb.InvalidInputException) as error:
            cause = str(error).splitlines()[0]
            raise RhsError(f"A file in {folder} cannot be read ({cause}). {MEND}") from None
