"""Clean seeds into a database, as the tables that dbt's seed step would make of them."""

from typing import TYPE_CHECKING

import duckdb
import pyarrow as pa

from rhs.declarations.schema import LINE
from rhs.warehouse.connection import literal

if TYPE_CHECKING:
    from rhs.inputs.reading import Inputs
    from rhs.intake.seeds import Seed

ARROW_TYPES = {
    "string": pa.string(),
    "double": pa.float64(),
    "integer": pa.int32(),
    "boolean": pa.bool_(),
}


def load_seed(connection: duckdb.DuckDBPyConnection, seed: "Seed") -> None:
    connection.execute("create schema if not exists seeds")
    _replace(connection, seed.table.name, _rows(seed))


def store_seeds(connection: duckdb.DuckDBPyConnection, inputs: "Inputs") -> None:
    """Write the tables whose rows or descriptions are not those in the file. Most runs change one."""
    query = f"""
        select table_name, [any_value(tables.comment)] || list(columns.comment order by column_index)
        from duckdb_tables() as tables
        inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
        where schema_name = 'seeds' and column_name != '{LINE}'
        group by table_name
    """
    described = dict(connection.execute(query).fetchall())
    connection.execute("begin; create schema if not exists seeds")
    for name, seed in inputs.items():
        rows = _rows(seed)
        comments = {f"table seeds.{name}": seed.table.description}
        comments |= {f"column seeds.{name}.{c.name}": c.description for c in seed.table.columns}
        if described.get(name) != list(comments.values()) or not rows.equals(
            connection.sql(f"from seeds.{name}").to_arrow_table()
        ):
            _replace(connection, name, rows)
            connection.execute(
                "; ".join(
                    f"comment on {part} is {literal(text)}" for part, text in comments.items()
                )
            )
    connection.execute("commit")


def _rows(seed: "Seed") -> pa.Table:
    types = {column.name: column.data_type for column in seed.table.columns}
    return pa.table(
        {
            column: pa.array(seed.frame[column].to_numpy(), ARROW_TYPES[kind], from_pandas=True)
            for column, kind in (types | {LINE: "integer"}).items()
        }
    )


def _replace(connection: duckdb.DuckDBPyConnection, name: str, rows: pa.Table) -> None:
    connection.register("clean_rows", rows)
    connection.execute(f"create or replace table seeds.{name} as select * from clean_rows")
    connection.unregister("clean_rows")
