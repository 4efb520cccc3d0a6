"""Keeps the file of dbt's partial parsing from one build to the next.

Each build has a copy of its own, so builds that run at once cannot disturb each other. dbt judges
whether the copy holds: it parses anew if that is damaged, or is of other files or another dbt.
"""

import filecmp
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

from rhs import project
from rhs.storage.files import discard

NAME = "partial_parse.msgpack"


def restore(target: Path) -> None:
    """Put the kept file, if there is one, into a build's target folder."""
    if cache := project.cache_folder():
        with suppress(OSError):
            target.mkdir(exist_ok=True)
            shutil.copyfile(cache / NAME, target / NAME)


def keep(target: Path) -> None:
    """Keep what a build has parsed. Where that fails, the next build only takes longer."""
    if cache := project.cache_folder():
        kept, unfinished = cache / NAME, cache / f"{uuid.uuid4().hex}.tmp"
        with suppress(OSError):
            if not (kept.exists() and filecmp.cmp(target / NAME, kept, shallow=False)):
                shutil.copyfile(target / NAME, unfinished)
                unfinished.replace(kept)
        discard(unfinished)
