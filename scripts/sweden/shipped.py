"""What Sweden's rows take from the other shipped tables, and from the two TOML files."""

import tomllib
from functools import cache
from pathlib import Path

from rhs import project
from rhs.declarations import schema
from rhs.declarations.schema import LINE
from rhs.errors import refuse
from rhs.intake.seeds import read_seed, records
from rhs.tabular.tables import Row
from scripts.sweden.rows import chosen

REPORT = "rhs_2012"
PUBLISHED, REVIEWED = (
    tomllib.loads(Path(__file__).with_name(name).read_text("utf-8"))
    for name in ("published.toml", "reviewed.toml")
)


def rows(table: str, **values: object) -> list[Row]:
    return chosen(_table(table), **values)


def one(table: str, **values: object) -> Row:
    (row,) = rows(table, **values)
    return row


def icd10_codes(disease: str) -> str:
    return str(one("diseases", disease=disease)["icd10_codes"])


@cache
def _table(name: str) -> list[Row]:
    path = project.packaged_seeds()[name]
    seed = read_seed(path, str(path), schema.tables()[name])
    refuse(seed.faults)
    whole = [column.name for column in seed.table.columns if column.data_type == "integer"]
    return [
        row | {name: int(row[name]) for name in whole if row[name] is not None}
        for row in records(seed.frame.drop(columns=LINE))
    ]
