"""How large an input file may be. 290 municipalities by age, sex and marital status are 234,320 rows."""

import gzip
import io
import zlib
from pathlib import Path

from rhs.errors import Fault, RhsError

MOST_BYTES = 500 * 2**20
MOST_ROWS = 5_000_000
MOST_COLUMNS = 5_000
MOST_CELLS = 100_000_000


def unreadable(file: str, message: str, line: int | None = None) -> RhsError:
    """The error for a file that cannot be read at all."""
    return RhsError("A file cannot be read.", [Fault(file, line, None, message)])


def read_bytes(path: Path, file: str) -> bytes:
    if not path.is_file():
        raise unreadable(file, "This is a folder." if path.is_dir() else "There is no such file.")
    check_bytes(file, path.stat().st_size)
    content = path.read_bytes()
    if content.startswith(b"\x1f\x8b"):  # Eurostat serves its files compressed.
        content = _decompressed(content, file)
    if not content or content.isspace():
        raise unreadable(file, "The file is empty. Save or export it again.")
    return content


def _decompressed(content: bytes, file: str) -> bytes:
    try:
        with gzip.open(io.BytesIO(content)) as opened:
            content = opened.read(MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise unreadable(file, "The compressed file is not whole. Download it again.") from None
    if len(content) > MOST_BYTES:
        raise _too_large(file, "more when unpacked", f"{MOST_BYTES // 2**20} MB")
    return content


def check_bytes(file: str, size: int) -> None:
    if size > MOST_BYTES:
        raise _too_large(file, f"{size / 2**20:,.0f} MB", f"{MOST_BYTES // 2**20} MB")


def check_shape(file: str, rows: int, columns: int = 1) -> None:
    for count, most, noun in [
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (rows * columns, MOST_CELLS, "cells"),
    ]:
        if count > most:
            raise _too_large(file, f"{count:,} {noun}", f"{most:,}")


def _too_large(file: str, size: str, limit: str) -> RhsError:
    return unreadable(file, f"It holds {size}; the limit is {limit}. Export fewer years or areas.")
