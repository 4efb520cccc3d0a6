"""A scenario's results as a workbook, CSV or Parquet."""

from pathlib import Path

from rhs.errors import RhsError, unknown
from rhs.report.delimited import write_csv
from rhs.report.scenario import BuiltScenario
from rhs.storage.files import replacing
from rhs.tabular.query import Query

SUFFIXES = (".xlsx", ".csv", ".parquet")


def find_mart(scenario: BuiltScenario, name: str | None) -> str:
    """A mart that is keyed by scenario, by default the model's main one."""
    mart, known = name or scenario.model.main_marts[0], scenario.results.scenario_marts()
    if mart not in known:
        raise RhsError(unknown("mart", mart, known))
    if name and not scenario.read(Query(mart, limit=1)).rows:
        raise RhsError(f"{mart} has no rows of {scenario.name}. Choose another mart.")
    return mart


def export(
    scenario: BuiltScenario, path: Path, mart: str, *, swedish: bool, language: str
) -> list[str]:
    """Write the file, and return any warnings."""
    with replacing(path) as unfinished:
        if path.suffix.lower() == ".xlsx":
            from rhs.report.workbook import write_workbook

            return write_workbook(unfinished, scenario, mart, language)
        if path.suffix.lower() == ".parquet":
            scenario.results.write_parquet(Query(mart), scenario.name, unfinished.resolve())
            return []
        cursor = scenario.results.cursor(Query(mart, order="all"), scenario.name)
        columns = [column[0] for column in cursor.description]
        rows = (row for batch in iter(lambda: cursor.fetchmany(10_000), []) for row in batch)
        # Excel reads UTF-8 only after a byte-order mark.
        with unfinished.open("w", encoding="utf-8-sig" if swedish else "utf-8", newline="") as file:
            write_csv(file, columns, rows, swedish=swedish)
        return []
