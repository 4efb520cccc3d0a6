"""Sets a scenario up on a person-level file. The file stays where it is, and no row of it is shown."""

import codecs
import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TextIO

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, scenario_row
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake import labels, limits, numbers
from rhs.storage.workspace import Workspace

CHUNK_BYTES = 4 * 2**20
USUAL_NAMES = {
    "age_column": ["age", "ålder", "alder"],
    "sex_column": ["sex", "kön", "kon", "gender"],
    "cost_column": ["cost", "annual_cost", "kostnad", "årskostnad"],
    "death_column": ["died", "death", "dead", "avliden", "död"],
}


@dataclass(frozen=True)
class Claims:
    path: Path
    scenario: str
    diseases: Sequence[str]  # NAME, NAME=COLUMN or NAME=COLUMN:YEARS_COLUMN
    settings: Mapping[str, str | int | None]  # Columns of illness_cost_inputs.


def import_claims(inputs: Inputs, asked: Claims, workspace: Workspace) -> list[Edit]:
    name = existing_or_new(inputs, "scenarios", "scenario_id", asked.scenario)
    path, file = asked.path.resolve(), str(asked.path)
    if not path.is_file():
        raise limits.unreadable(file, "There is no such file.")
    row = {key: value for key, value in asked.settings.items() if value is not None}
    if path.suffix.lower() == ".parquet":
        header = _parquet_columns(path, file)
    else:
        header = _inspect_text(path, file, row)
    for setting in USUAL_NAMES:
        found = _column(header, _names(row, setting))
        if found is None and (setting in row or setting != "death_column"):
            option = setting.replace("_", "-")
            raise limits.unreadable(
                file, f"It has no column {_names(row, setting)[0]}. Name one with --{option}."
            )
        row |= {setting: found} if found else {}
    place = path.relative_to(workspace.root) if path.is_relative_to(workspace.root) else path
    row |= {"scenario_id": name, "file": place.as_posix()}
    groups = set(inputs["transfer_groups"].frame["transfer_group"])
    diseases = pd.DataFrame([_disease(text, header, file) for text in asked.diseases])
    diseases["transfer_group"] = [name if name in groups else None for name in diseases["disease"]]
    return [
        Edit("scenarios", pd.DataFrame([scenario_row(inputs, name, "illness_cost")])),
        Edit("illness_cost_inputs", pd.DataFrame([row])),
        Edit("illness_cost_diseases", diseases.assign(scenario_id=name), {"scenario_id": name}),
    ]


def _names(row: Mapping[str, object], setting: str) -> list[str]:
    return [str(row[setting])] if setting in row else USUAL_NAMES[setting]


def _column(header: Sequence[str], names: Sequence[str]) -> str | None:
    wanted = [labels.column_name(name) for name in names]
    return next((cell.strip() for cell in header if labels.column_name(cell) in wanted), None)


def _disease(text: str, header: Sequence[str], file: str) -> dict[str, str | None]:
    name, _, columns = text.partition("=")
    flag, _, years = (columns or name).partition(":")
    for column in filter(None, [flag, years]):
        if _column(header, [column]) is None:
            raise limits.unreadable(
                file, f"It has no column {column}. Write --disease NAME=COLUMN."
            )
    return {
        "disease": name.partition(":")[0].strip(),
        "flag_column": _column(header, [flag]),
        "years_column": _column(header, [years or f"{flag}_years"]),
    }


def _parquet_columns(path: Path, file: str) -> list[str]:
    import pyarrow.parquet as parquet

    try:
        return list(parquet.read_schema(path).names)
    except (ValueError, OSError):
        raise limits.unreadable(
            file, "This is not a whole Parquet file. Export it again."
        ) from None


def _inspect_text(path: Path, file: str, row: dict[str, str | int]) -> list[str]:
    """Find the header, and record the whole file's encoding and decimal mark in the row."""
    with path.open("rb") as opened:
        start = opened.read(2)
    if start == b"PK":
        raise limits.unreadable(file, "Claims are read in place. Save the file as CSV or Parquet.")
    is_wide = start in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    row["encoding"] = "utf_16" if is_wide else "utf_8" if _is_utf_8(path) else "latin_1"
    with path.open(encoding=str(row["encoding"]), errors="replace", newline="") as lines:
        for line in islice(lines, 30):
            for delimiter in ";\t,|":
                header = next(csv.reader([line.lstrip("\ufeff")], delimiter=delimiter), [])
                if len(header) > 2 and (cost := _column(header, _names(row, "cost_column"))):
                    if "decimal_mark" not in row:
                        place = [cell.strip() for cell in header].index(cost)
                        row["decimal_mark"] = _decimal_mark(lines, delimiter, place, file)
                    return header
    raise limits.unreadable(
        file, "No header with a column of costs was found. Name it with --cost-column."
    )


def _is_utf_8(path: Path) -> bool:
    decoder = codecs.getincrementaldecoder("utf_8")()
    with path.open("rb") as opened:
        try:
            while chunk := opened.read(CHUNK_BYTES):
                decoder.decode(chunk)
        except UnicodeDecodeError:
            return False
    return True


def _decimal_mark(lines: TextIO, delimiter: str, place: int, file: str) -> str:
    """Read on until a cost shows the mark. A later cost with the other mark fails the build."""
    costs: set[str] = set()
    while chunk := lines.readlines(CHUNK_BYTES):
        text = "".join(chunk)
        if any(mark in text for mark in '.,"' if mark != delimiter):
            try:
                rows = csv.reader(chunk, delimiter=delimiter)
                costs.update(numbers.shapes(cells[place] for cells in rows if len(cells) > place))
            except csv.Error:
                raise limits.unreadable(
                    file, "A quotation mark is never closed. Close it."
                ) from None
        if mark := numbers.decimal_mark(costs):
            return "comma" if mark == "," else "point"
    if any("," in cost or "." in cost for cost in costs):
        raise RhsError(
            f"{file}: the costs' decimal mark is unclear. Give --decimal comma or --decimal point."
        )
    return "point"
