"""Builds happen in a copy of the result file, which replaces it only when all has gone well."""

import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

import duckdb

from rhs.building import damage
from rhs.errors import RhsError
from rhs.storage import result_file
from rhs.storage.files import discard, replacing
from rhs.storage.scratch import scratch_folder
from rhs.storage.workspace import Workspace
from rhs.warehouse.connection import connect, literal, quoted
from rhs.warehouse.marts import scenario_tables

UNUSED_BYTES = 100e6


@contextmanager
def working_copy(
    workspace: Workspace, is_damaged: bool, warn: Callable[[str], None]
) -> Iterator[Path]:
    """A copy of the result file to build in, which is published if nothing is raised.

    The caller holds the workspace's lock.
    """
    database = workspace.database
    for abandoned in workspace.private.glob("build-*"):  # The first release built there.
        shutil.rmtree(abandoned, ignore_errors=True)
    with scratch_folder() as folder:
        copy, copied = folder / result_file.NAME, result_file.last_change(database)
        if is_damaged:
            rescued = damage.rescue(database, copy)
        else:
            result_file.copy(database, copy)
        yield copy
        _settle(copy)
        if result_file.last_change(database) != copied:
            raise RhsError(
                f"Another program wrote to {database} during the build. Its changes and the last "
                "results stand. Run again."
            )
        if is_damaged:
            kept = _replace_and_keep(database, copy)
            warn(f"The damaged file is kept as {kept.name}. {rescued}")
        else:
            result_file.replace(database, copy)
        damage.record_sound(copy)


def _settle(file: Path) -> None:
    """Write the log into the file. DuckDB gives no room back, so a file with much unused is written anew."""
    compact = file.with_name("compact.duckdb")
    with connect(file) as connection:
        connection.execute("checkpoint")
        ((unused,),) = connection.execute(
            "select free_blocks * block_size from pragma_database_size()"
        ).fetchall()
        if unused < max(UNUSED_BYTES, file.stat().st_size / 3):
            return
        try:
            connection.execute(
                f"attach {literal(str(compact))} as compact; "
                f"copy from database {file.stem} to compact; detach compact"
            )
        except duckdb.Error:  # Such as a full disk. The file is sound as it is.
            return
    compact.replace(file)


def _replace_and_keep(database: Path, new: Path) -> Path:
    kept = database.with_name(f"{database.stem}_damaged_{datetime.now():%Y-%m-%d_%H%M%S}.duckdb")
    pairs = [(database, kept), (result_file.log_of(database), result_file.log_of(kept))]
    try:
        for source, target in pairs:
            if source.exists():
                with replacing(target) as unfinished:
                    shutil.copyfile(source, unfinished)
        result_file.replace(database, new)
    except (OSError, RhsError):
        for _, target in pairs:
            discard(target)
        raise
    return kept


def clear(connection: duckdb.DuckDBPyConnection, kept: Iterable[str]) -> None:
    """Remove every scenario but the kept ones.

    dbt clears the marts that it builds. This reaches those of the models that a run leaves out.
    """
    names = ", ".join(map(literal, [*kept, ""]))
    # As a subquery it is one join. A plain list would be tried name by name on every row.
    others = f"scenario_id not in (select unnest([{names}]))"
    deletes = [f"delete from {quoted(*t)} where {others}" for t in scenario_tables(connection)]
    connection.execute("; ".join(["begin", *deletes, "commit"]))
