"""Writes seeds to their files, all together or not at all."""

import os
import shutil
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from pathlib import Path

from rhs.editing.seed_text import seed_text, text_like
from rhs.intake import limits
from rhs.intake.inputs import Inputs
from rhs.intake.opening import is_workbook
from rhs.intake.seeds import Seed
from rhs.workspace import Workspace

# A table's new file: its place under seeds/, and its content.
Files = Mapping[str, tuple[Path, bytes]]


def plain_files(workspace: Workspace, seeds: Sequence[Seed]) -> Files:
    """Each table as the CSV file that plain dbt reads."""
    own = workspace.own_seeds()
    folders = {name: path.parent.relative_to(workspace.seeds) for name, path in own.items()}
    return {
        seed.table.name: (
            folders.get(seed.table.name, seed.table.path.parent) / seed.table.path.name,
            seed_text(seed).encode(),
        )
        for seed in seeds
    }


def files_as_they_are(
    workspace: Workspace, inputs: Inputs, seeds: Sequence[Seed], warn: Callable[[str], None]
) -> Files:
    """Each table in the format that it has. One with no file yet takes that of most others."""
    own, files = workspace.own_seeds(), {}
    is_excel = 2 * sum(path.suffix.lower() == ".xlsx" for path in own.values()) > len(own) > 1
    for seed in seeds:
        name = seed.table.name
        if name in own:
            old = limits.read_bytes(own[name], seed.file)
            files[name] = own[name].relative_to(workspace.seeds), _like(seed, old, warn)
        elif is_excel:
            from rhs.editing.seed_template import new_workbook

            files[name] = seed.table.path.with_suffix(".xlsx"), new_workbook(seed, inputs)
        else:
            files[name] = seed.table.path, seed_text(seed).encode()
    return files


def _like(seed: Seed, old: bytes, warn: Callable[[str], None]) -> bytes:
    if not is_workbook(old):
        return text_like(seed, old)
    from rhs.editing.seed_workbooks import workbook_like

    return workbook_like(seed, old, warn)


def write_seeds(workspace: Workspace, files: Files) -> Path | None:
    """Write the tables, and return the folder with the files they replace. Hold the lock.

    The new files are made ready beside the workspace's lock, and committed by one rename.
    """
    own = workspace.own_seeds()
    pending = workspace.private / "pending-edit"
    shutil.rmtree(pending, ignore_errors=True)
    backup = workspace.root / "seeds_backup" / f"{datetime.now():%Y-%m-%d_%H%M%S_%f}"
    try:
        for name, (new, content) in files.items():
            old = own.get(name)
            place = old.relative_to(workspace.seeds) if old else new
            _check_writable(workspace.seeds / place)
            _write(pending / "write" / new, content)
            if old:
                _write(backup / place, old.read_bytes())
            if new != place:
                _write(pending / "remove" / place, b"")
        pending.rename(workspace.private / "edit")
    except OSError:
        for unfinished in (pending, backup):
            shutil.rmtree(unfinished, ignore_errors=True)
        raise
    workspace.finish_edit()
    return backup if backup.exists() else None


def _check_writable(path: Path) -> None:
    """Fail now, while nothing has changed. On Windows this also finds a file open in Excel."""
    path.parent.mkdir(parents=True, exist_ok=True)
    probe = path.with_name(f".{path.name}.probe")
    probe.touch()
    probe.unlink()
    if path.exists():
        path.open("ab").close()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
