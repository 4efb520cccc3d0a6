"""A scenario's results as a workbook, CSV or Parquet."""

from pathlib import Path

from rhs.errors import RhsError, unknown
from rhs.files import replacing
from rhs.report.delimited import write_csv
from rhs.report.inputs import MAIN_MARTS
from rhs.warehouse.connection import literal
from rhs.warehouse.results import Results, Row

SUFFIXES = (".xlsx", ".csv", ".parquet")


def find_mart(results: Results, scenario: Row, name: str | None) -> str:
    """A mart that is keyed by scenario, by default the model's main one."""
    mart = name or MAIN_MARTS[scenario["model"]]
    known = results.scenario_marts()
    if mart not in known:
        raise RhsError(unknown("mart", mart, known))
    query = f"from marts.{mart} where scenario_id = $name limit 1"
    if name and not results.rows(query, name=scenario["scenario_id"]):
        raise RhsError(f"{mart} has no rows of {scenario['scenario_id']}. Choose another mart.")
    return mart


def export(
    results: Results, scenario: Row, path: Path, mart: str, *, swedish: bool, language: str
) -> list[str]:
    """Write the file, and return any warnings."""
    query = f"select * from marts.{mart} where scenario_id = {literal(scenario['scenario_id'])}"
    with replacing(path) as unfinished:
        if path.suffix.lower() == ".xlsx":
            from rhs.report.workbook import write_workbook

            return write_workbook(unfinished, results, scenario, mart, language)
        if path.suffix.lower() == ".parquet":
            results.connection.execute(
                f"copy ({query}) to {literal(str(unfinished.resolve()))} (format parquet)"
            )
            return []
        cursor = results.connection.execute(f"{query} order by all")
        columns = [column[0] for column in cursor.description]
        rows = (row for batch in iter(lambda: cursor.fetchmany(10_000), []) for row in batch)
        # Excel reads UTF-8 only after a byte-order mark.
        with unfinished.open("w", encoding="utf-8-sig" if swedish else "utf-8", newline="") as file:
            write_csv(file, columns, rows, swedish=swedish)
        return []
