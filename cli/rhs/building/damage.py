"""A damaged result file: finding the damage, and saving what the seeds cannot build again."""

import zlib
from collections.abc import Container
from contextlib import suppress
from pathlib import Path

import duckdb

from rhs import project
from rhs.errors import RhsError
from rhs.storage import result_file
from rhs.warehouse.connection import connect, literal, quoted, table_names
from rhs.warehouse.marts import FACTORS, bi_views, stored_marts
from rhs.warehouse.results import DamagedError, open_database

# A DuckDB file has this mark after its first checksum, and is a whole number of pages.
MARK, PAGE = b"DUCK", 4096
RECORDS = ("scenario_builds", "checked_inputs", "steps")


def find_damage(database: Path) -> str | None:
    """What is wrong with the file, if anything. DuckDB checks only the blocks that it reads."""
    if not database.exists() or ((mark := _sound_mark(database)) and mark.exists()):
        return None
    with result_file.readable(database), database.open("rb") as file:
        if file.read(12)[8:] != MARK and database.stat().st_size % PAGE:
            raise RhsError(
                f"{database} is damaged, or is not a result file. Move it away and run again: "
                "every result can be built anew from the seeds."
            )
    try:
        with open_database(database) as results:
            for table in _tables(results.connection):
                query = f"select max(hash(columns(*))) from {quoted(*table)}"
                results.connection.execute(query).fetchall()
    except DamagedError as error:
        return error.cause
    with suppress(OSError):
        if mark:
            mark.touch()
    return None


def record_sound(database: Path) -> None:
    with suppress(OSError):
        if mark := _sound_mark(database):
            mark.touch()


def rescue(database: Path, new: Path) -> str:
    """Start a new file with the user's own tables and SQL views. Say how that went."""
    copy, lost = new.with_name("damaged.duckdb"), []
    result_file.copy(database, copy)
    with connect(new) as connection:
        attach = f"attach {literal(str(copy))} as damaged (read_only)"
        try:
            try:
                connection.execute(attach)
            except duckdb.Error:  # The fault may be in the log alone.
                result_file.log_of(copy).unlink(missing_ok=True)
                connection.execute(attach)
                lost.append("what its write-ahead log holds")
            connection.execute(f"copy from database damaged to {new.stem} (schema)")
        except duckdb.Error:
            return "Nothing could be read from it, so any tables of your own are only there."
        marts = stored_marts(connection)
        for name in marts.keys() - set(table_names(connection, "marts")):
            connection.execute(f"drop view marts.{name}")
        for name in bi_views(connection):
            connection.execute(f"drop view {quoted('bi', name)}")
        connection.execute(f"drop schema if exists {FACTORS} cascade")
        built: dict[str, Container[str]] = {
            "marts": marts,
            "seeds": project.packaged_seeds(),
            "meta": RECORDS,
        }
        for place, name in _tables(connection):
            table = quoted(place, name)
            if name in built.get(place, ()):
                connection.execute(f"drop table {table}")
                continue
            try:
                connection.execute(f"insert into {table} from damaged.{table}")
            except duckdb.Error:
                with suppress(duckdb.Error):  # Another of their tables may refer to it.
                    connection.execute(f"drop table {table}")
                lost.append(f"{place}.{name}")
    if lost:
        return f"Your own tables and views are carried over, but this could not be read: {', '.join(lost)}."
    return "Any tables and views of your own are carried over."


def _tables(connection: duckdb.DuckDBPyConnection) -> list[tuple[str, str]]:
    return connection.execute(
        "select schema_name, table_name from duckdb_tables() "
        "where database_name = current_database() order by table_oid"
    ).fetchall()


def _sound_mark(database: Path) -> Path | None:
    """A file that exists once these very bytes are known to be sound. Reading every table is slower."""
    folder, checksum = project.cache_folder(), 0
    if folder is None or result_file.log_of(database).exists():
        return None
    with result_file.readable(database), database.open("rb") as file:
        while block := file.read(2**20):
            checksum = zlib.crc32(block, checksum)
    return folder / f"results-{database.stat().st_size}-{checksum:08x}.passed"
