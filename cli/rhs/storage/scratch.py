"""Folders for work under way. They lie on this machine, out of reach of OneDrive and shared drives."""

import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rhs import project

SECONDS_TO_TAKE_A_LOCK = 60


def unused_path(kind: str) -> Path:
    """A name for a new folder. The system's temporary folder may be memory, so it comes last."""
    cache = project.cache_folder()
    parent = os.environ.get("RHS_SCRATCH") or (cache.parent if cache else tempfile.gettempdir())
    Path(parent).mkdir(parents=True, exist_ok=True)
    return Path(parent).resolve() / f"rhs-{kind}-{uuid.uuid4().hex[:12]}"


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder that only this user can read. Copy a file out of it: a moved one keeps those rights."""
    from filelock import FileLock

    folder = unused_path("build")
    for other in folder.parent.glob("rhs-build-*"):
        with suppress(OSError):
            if time.time() - other.stat().st_mtime > SECONDS_TO_TAKE_A_LOCK:
                with FileLock(other / "lock", blocking=False):  # Free only if its run was killed.
                    pass
                shutil.rmtree(other)
    folder.mkdir(mode=0o700)
    try:
        with FileLock(folder / "lock"):
            yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
