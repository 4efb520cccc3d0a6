"""Replaces a file whole, in ways that hold on Windows and in shared or synced folders."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

# Windows' codes for a file that another program holds. A virus scanner or OneDrive soon lets go.
HELD = {5, 32, 33}
PAUSES = (0.05, 0.2, 0.5, 1.0)


def beside(path: Path, role: str = "new") -> Path:
    """A name for a file that is about to take the path's place, or has just left it.

    A file made there gets the folder's access rights, and OneDrive does not sync a .tmp file.
    """
    return path.with_name(f".{path.name}.{role}.tmp")


def move(source: Path, target: Path) -> None:
    """Rename within a folder, in one step that a crash cannot cut in half."""
    for pause in PAUSES:
        try:
            source.replace(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in HELD:
                raise
            time.sleep(pause)
    source.replace(target)


def settle(path: Path, like: Path | None = None) -> None:
    """Get a new file onto the disk, with the rights of the one that it is to replace."""
    with path.open("rb+") as file:
        os.fsync(file.fileno())
    if like and like.exists():
        with suppress(OSError):  # Some network drives keep no such rights.
            shutil.copymode(like, path)
            if hasattr(os, "chown"):
                os.chown(path, -1, like.stat().st_gid)


def discard(path: Path) -> None:
    """Remove a leftover. The next command tries again if it cannot be done now."""
    with suppress(OSError):
        path.unlink()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Where to write a file, which takes the path's place once it is whole. A link is followed."""
    path = path.resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    unfinished = beside(path)
    try:
        yield unfinished
        settle(unfinished, path)
        move(unfinished, path)
    finally:
        discard(unfinished)
