"""The Parquet files of Spark's warehouse folder: which hold a table's rows, and whether they are sound."""

import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote

import pyarrow as pa
import pyarrow.parquet as pq

from rhs import project
from rhs.errors import RhsError

PARTITION = "scenario_id="
WRITE_ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
MEND = "Copy the whole folder again, to an empty place, or build on Spark again."

# A table's folders, by scenario. One that is not partitioned has only its own, under None.
Folders = dict[str | None, Path]


def find_marts(place: Path | str) -> Path:
    """The folder of the schema marts, given that or the warehouse that holds it."""
    if re.match(r"[A-Za-z][\w+.-]+:/", str(place)):
        raise RhsError(
            f"{place} is a URL, and only folders on this machine are read. "
            "Copy marts.db and meta.db from there into a folder, and name that."
        )
    folder = Path(place).expanduser().resolve()
    if not folder.is_dir():
        raise RhsError(f"{folder} is not a folder. Name Spark's, such as spark-warehouse.")
    for marts in (folder / "marts.db", folder):
        if any((marts / name).is_dir() for name in project.marts()):
            return marts
    inner = folder / "spark-warehouse"
    advice = (
        f"Did you mean {inner}?" if inner.is_dir() else "Name marts.db, or the folder above it."
    )
    raise RhsError(f"{folder} holds no marts that Spark wrote. {advice}")


def folders(table: Path) -> Folders:
    """A partition's value stays text, whatever it looks like."""
    partitions: Folders = {
        unicodedata.normalize("NFC", unquote(path.name.removeprefix(PARTITION))): path
        for path in table.iterdir()
        if path.name.startswith(PARTITION) and path.is_dir()
    }
    return partitions or {None: table}


def data_files(folder: Path) -> list[Path]:
    """The files that hold rows. One statement writes all of a folder's, and puts its id in their names."""
    names = {path.name for path in folder.iterdir()}
    data = {name for name in names if name.endswith(".parquet") and name[0] not in "._"}
    # Hadoop keeps a checksum beside each file, and a copy under way has a longer name.
    traces = (re.match(r"\.?(part-.*\.parquet)", name) for name in names)
    if lost := {found[1] for found in traces if found} - data:
        raise RhsError(f"{folder} lacks {min(lost)}. {MEND}")
    if not data and folder.name.startswith(PARTITION):
        raise RhsError(f"{folder} has lost its files. {MEND}")
    writes = {tuple(WRITE_ID.findall(name)) for name in data}
    # A file manager names a second copy "part-... (1).parquet" or the like.
    if len(writes) > 1 or any(" " in name for name in data):
        raise RhsError(
            f"{folder} holds the files of several builds or copies, whose rows would count twice. {MEND}"
        )
    return [folder / name for name in sorted(data)]


def checked_columns(path: Path) -> list[str]:
    """A file's columns, once it is read through. DuckDB ignores the checksums of its pages."""
    with path.open("rb") as stream:
        try:
            file = pq.ParquetFile(stream, page_checksum_verification=True)
            for _ in file.iter_batches():
                pass
        except (pa.ArrowException, OSError, ValueError):
            raise RhsError(f"{path} is damaged, or is not Parquet. {MEND}") from None
        return list(file.schema_arrow.names)
