"""Tells plain dbt what a run leaves in the result file. macros/project/steps.sql reads it."""

import hashlib

import duckdb

from rhs.storage.workspace import Workspace
from rhs.warehouse.connection import literal


def seed_steps(workspace: Workspace) -> dict[str, str]:
    """Each seed's checksum, as dbt takes it."""
    return {
        f"seed.rhs.{name}": hashlib.sha256(
            path.read_bytes().decode(errors="replace").strip().encode()
        ).hexdigest()
        for name, path in workspace.seed_files().items()
    }


def record_steps(connection: duckdb.DuckDBPyConnection, seeds: dict[str, str]) -> None:
    """The seeds are loaded and checked, and any working tables of plain dbt's are out of date."""
    steps = seeds | {"rhs run": ""}
    rows = ", ".join(f"({literal(node)}, {literal(checksum)})" for node, checksum in steps.items())
    connection.execute(
        "create or replace table meta.steps as select node, 'done' as state, checksum, '' as request "
        f"from (values {rows}) as steps (node, checksum)"
    )
