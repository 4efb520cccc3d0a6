"""Which tables of a result file the project made. A user's own are never read as marts, or touched."""

import duckdb

from rhs import contracts, project


def stored_marts(connection: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
    """The project's marts in the file, with their columns."""
    rows = connection.execute("""
        select table_name, list(column_name), any_value(tables.comment) is not null
        from duckdb_tables() as tables
        inner join duckdb_columns() using (database_name, schema_name, table_name)
        where schema_name = 'marts'
        group by table_name
        order by table_name
    """).fetchall()
    # A user's table may have a name that a later release takes. It lacks a mart's description.
    return {
        name: columns
        for name, columns, is_described in rows
        if name in project.marts()
        and (is_described or set(columns) <= set(contracts.columns(name)))
    }


def by_scenario(marts: dict[str, list[str]]) -> list[str]:
    return [name for name, columns in marts.items() if "scenario_id" in columns]
