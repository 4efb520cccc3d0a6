"""A result file's marts, laid out as Spark leaves them. tests/spark reads what Spark itself wrote."""

import re
import uuid

import duckdb
import pyarrow.compute as pc
import pyarrow.parquet as pq

ESCAPED = re.compile(r"""[\x00-\x1f"#%'*/:=?\\\x7f{\[\]^]""")


def partition(name):
    return "scenario_id=" + ESCAPED.sub(lambda found: f"%{ord(found[0]):02X}", name)


def write_files(folder, rows, parts=1):
    folder.mkdir(parents=True, exist_ok=True)
    write, size = uuid.uuid4(), -(-len(rows) // parts)
    for part in range(parts):
        name = f"part-{part:05}-{write}.c000.snappy.parquet"
        pq.write_table(
            rows.slice(part * size, size),
            folder / name,
            use_deprecated_int96_timestamps=True,
            write_page_checksum=True,
            store_schema=False,
        )
        (folder / f".{name}.crc").write_bytes(b"crc")


def change(folder, **values):
    """Give columns one value in all the rows of a folder's files."""
    for path in folder.glob("*.parquet"):
        rows = pq.ParquetFile(path).read()
        for name, value in values.items():
            rows = rows.drop_columns(name).append_column(name, [[value] * len(rows)])
        pq.write_table(rows, path)


def write(space, warehouse, scenarios, parts=2):
    """Spark's warehouse folder, with the space's results of these scenarios."""
    with duckdb.connect() as file:
        file.execute(f"attach '{space.database}' as rhs (read_only); use rhs")
        tables = file.execute("""
            select table_schema, table_name, bool_or(column_name = 'scenario_id')
            from information_schema.columns
            where table_schema = 'marts' or table_name = 'scenario_builds'
            group by all
        """).fetchall()
        for schema, name, has_scenarios in tables:
            folder = warehouse / f"{schema}.db" / name
            folder.mkdir(parents=True)
            (folder / "_SUCCESS").touch()
            rows = file.table(f"{schema}.{name}")
            if has_scenarios:
                wanted = map(duckdb.ConstantExpression, scenarios)
                rows = rows.filter(duckdb.ColumnExpression("scenario_id").isin(*wanted))
            rows = rows.to_arrow_table()
            if name == "dim_scenario" or not has_scenarios:
                write_files(folder, rows)
                continue
            for scenario in rows["scenario_id"].unique().to_pylist():
                own = rows.filter(pc.field("scenario_id") == scenario).drop_columns("scenario_id")
                write_files(folder / partition(scenario), own, parts if len(own) > 100 else 1)
    return warehouse
