"""What the project made in a result file. A user's own tables are never read as marts, or touched."""

import duckdb

from rhs import project
from rhs.declarations import contracts

# The schema that holds the stored versions of the marts that are SQL views. The materializations fill it.
FACTORS = "mart_factors"


def stored_marts(connection: duckdb.DuckDBPyConnection) -> dict[str, list[str]]:
    """The project's marts in the file, with their columns."""
    rows = connection.execute(f"""
        select table_name, list(column_name), any_value(relations.comment) is not null
        from (
            select database_name, schema_name, table_name, comment from duckdb_tables()
            union all
            select database_name, schema_name, view_name, comment from duckdb_views()
            where contains(sql, '{FACTORS}.')
        ) as relations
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


def bi_views(connection: duckdb.DuckDBPyConnection) -> list[str]:
    """Those that the materialization bi_view made. A user may have others in that schema."""
    rows = connection.execute(
        "select view_name from duckdb_views() where database_name = current_database() "
        "and schema_name = 'bi' and contains(sql, ') AS bi_rows WHERE ')"
    ).fetchall()
    return [name for (name,) in rows]


def by_scenario(marts: dict[str, list[str]]) -> list[str]:
    return [name for name, columns in marts.items() if "scenario_id" in columns]


def scenario_tables(connection: duckdb.DuckDBPyConnection) -> list[tuple[str, str]]:
    """The schema and name of every table that holds results by scenario."""
    marts = stored_marts(connection)
    tables = connection.execute("""
        select schema_name, table_name
        from duckdb_tables() inner join duckdb_columns() using (database_name, schema_name, table_name)
        where column_name = 'scenario_id'
    """).fetchall()
    return [
        (schema, name)
        for schema, name in tables
        if (schema == "marts" and name in marts)
        or (schema == FACTORS and name.partition("__")[0] in project.marts())
    ]
