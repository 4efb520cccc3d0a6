"""The reconciliation marts of all models, as tables."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from rhs.model_interface.model import Model
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table

if TYPE_CHECKING:
    from rhs.warehouse.results import Results

CLASSES = ("matches", "within_rounding", "known_inconsistency", "unexplained")
FORECAST, OUTSIDE = "forecast_error", "outside_evidence"
# The model with such a test has the last in its wording.
FORECAST_NOTES = ("forecast_note", "forecast_other_models")
OUTSIDE_COLUMNS = {
    "row_label": "risk_factor",
    "column_label": "comparison",
    "published": "published",
    "computed": "computed",
    "relative_difference": "relative_difference",
}
FORECAST_COLUMNS = {
    "row_label": "disease",
    "column_label": "expected_by",
    "published": "counted",
    "computed": "expected",
    "relative_difference": "relative_difference",
}
ORDER = "source_table, column_label, measure, row_label = 'total', row_label"


def cells(results: "Results", models: Iterable[Model]) -> Table:
    published = sorted((name, m.mart_prefix) for m in models for name in m.published_scenarios)
    tables = [
        results.read(Query(f"{prefix}reconciliation", order=ORDER), scenario)
        for scenario, prefix in published
    ]
    return Table("", tables[0].columns, [row for table in tables for row in table.rows])


def readable(table: Table, every_cell: bool) -> list[Table]:
    """The cells of each published table, the count of each class, and last the outside evidence."""
    groups: dict[tuple[str, str], list[dict[str, str]]] = {}
    for row in table.rows:
        groups.setdefault((row["scenario_id"], row["source_table"]), []).append(row)
    columns = [name for name in table.columns if name not in {"scenario_id", "source_table"}]
    columns.remove("difference")
    own_tables = {FORECAST: forecast, OUTSIDE: outside_evidence}
    tables, counts, evidence = [], [], []
    for (scenario, source), rows in groups.items():
        if own_table := own_tables.get(rows[0]["difference_class"]):
            evidence.append(own_table(f"{scenario}, {source}", rows))
            continue
        classes = Counter(row["difference_class"] for row in rows)
        counts.append(
            {"scenario_id": scenario, "source_table": source} | {n: classes[n] for n in CLASSES}
        )
        if shown := [row for row in rows if every_cell or row["difference_class"] != "matches"]:
            tables.append(Table(f"{scenario}, {source}", columns, shown))
    notes = [] if every_cell else ["reconciliation_all"]
    counted = [Table("reconciliation", list(counts[0]), counts, notes)] if counts else []
    return [*tables, *counted, *evidence]


def forecast(title: str, rows: Sequence[Row]) -> Table:
    """What a model expected of later years, beside what was then counted."""
    return _with_causes(title, rows, FORECAST_COLUMNS, FORECAST_NOTES)


def outside_evidence(title: str, rows: Sequence[Row]) -> Table:
    """A model's figures beside other studies'."""
    ordered = sorted(rows, key=lambda row: (row["row_label"], row["column_label"]))
    return _with_causes(title, ordered, OUTSIDE_COLUMNS, ["outside_note"])


def _with_causes(
    title: str, rows: Sequence[Row], columns: Mapping[str, str], notes: Sequence[str]
) -> Table:
    renamed = [{new: row[old] for old, new in columns.items()} for row in rows]
    causes = dict.fromkeys(row["cause"] for row in rows if row["cause"])
    return Table(title, list(renamed[0]), renamed, [*causes, *notes])
