"""Connections to DuckDB, and text in SQL."""

import os
from pathlib import Path

import duckdb

from rhs.errors import RhsError
from rhs.storage import scratch

SETTINGS: dict[str, str | bool | int | float | list[str]] = {
    "storage_compatibility_version": "v1.0.0",  # BI drivers built on DuckDB 1.x can open the file.
    "autoinstall_known_extensions": False,
}
MEMORY_LIMIT = "2500MB"  # As in profiles.yml.

Value = str | float | list[str] | None


def connect(path: Path | None = None) -> duckdb.DuckDBPyConnection:
    """Open a database file, or with no path a database in memory."""
    limit = os.environ.get("RHS_MEMORY_LIMIT", MEMORY_LIMIT)
    try:
        spill = str(scratch.unused_path("spill"))
    except OSError:  # No folder has room. Most queries need none.
        spill = ""
    settings = SETTINGS | {"temp_directory": spill}
    connection = duckdb.connect(path or ":memory:", config=settings)
    try:
        connection.execute(f"set enable_progress_bar = false; set memory_limit = {literal(limit)}")
    except duckdb.Error:
        connection.close()
        raise RhsError(f"RHS_MEMORY_LIMIT is '{limit}'. Write a size, such as 16GB.") from None
    return connection


def literal(value: Value) -> str:
    """A value as SQL. Binding it as a parameter instead would import pandas, which is slow."""
    if value is None:
        return "null"
    if isinstance(value, list):
        return f"[{', '.join(map(literal, value))}]"
    return "'" + value.replace("'", "''") + "'" if isinstance(value, str) else repr(value)


def quoted(*names: str) -> str:
    """A name as SQL, with its database and schema."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def table_names(connection: duckdb.DuckDBPyConnection, schema: str) -> list[str]:
    query = f"select table_name from duckdb_tables() where schema_name = {literal(schema)}"
    return sorted(name for (name,) in connection.execute(query).fetchall())
