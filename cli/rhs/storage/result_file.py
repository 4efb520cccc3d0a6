"""The result file as bytes on disk: copying it, and putting a new one in its place."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rhs.errors import RhsError
from rhs.storage.files import beside, discard, move, settle

NAME = "rhs.duckdb"


def log_of(database: Path) -> Path:
    """DuckDB's write-ahead log, which holds what has been written since its last checkpoint."""
    return database.with_name(f"{database.name}.wal")


def copy(source: Path, target: Path) -> None:
    """Copy the bytes without opening the database, which a reader or a writer would prevent."""
    if source.exists():
        with readable(source):
            shutil.copyfile(source, target)
            if log_of(source).exists():
                shutil.copyfile(log_of(source), log_of(target))


@contextmanager
def readable(database: Path) -> Iterator[None]:
    """On Windows not even the bytes can be read while a connection may write them."""
    try:
        yield
    except PermissionError:
        raise RhsError(
            f"{database} cannot be read. If a BI tool or a notebook has it open for writing, close "
            "that connection or make it read-only. Otherwise ask for access to the file."
        ) from None


def last_change(database: Path) -> list[tuple[int, int]]:
    found = [path.stat() for path in (database, log_of(database)) if path.exists()]
    return [(stat.st_size, stat.st_mtime_ns) for stat in found]


def check_replaceable(database: Path) -> None:
    """Fail now, and not after the build. Windows renames and replaces no file that is open."""
    with _explained(database):
        if not os.access(database.parent, os.W_OK):
            raise PermissionError
        if database.exists():
            move(database, database)
            if os.access(database, os.W_OK):
                database.open("r+b").close()


def replace(database: Path, built: Path) -> None:
    """The old file's log must not meet the new file, and must be there if the old file stays."""
    new, log = beside(database), log_of(database)
    try:
        with _explained(database):
            shutil.copyfile(built, new)
            settle(new, database)
            if log.exists():
                move(log, beside(log, "old"))
            move(new, database)
    except (OSError, RhsError):
        recover(database)
        raise
    discard(beside(log, "old"))


def is_unfinished(database: Path) -> bool:
    return beside(log_of(database), "old").exists()


def recover(database: Path) -> None:
    """Clear up after a replacement that was cut short. The caller holds the workspace's lock."""
    log = log_of(database)
    if is_unfinished(database) and beside(database).exists():
        move(beside(log, "old"), log)
    for leftover in (beside(log, "old"), beside(database)):
        if leftover.exists():
            leftover.unlink()


@contextmanager
def _explained(database: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError:
        raise RhsError(
            f"{database} cannot be replaced, so the last results stand. Close the program that has "
            "it open, such as a BI tool or a notebook, and see that the folder is not read-only."
        ) from None
