"""Changes several files of a workspace, all or none. The caller holds the workspace's lock.

A journal names the files. Each new file is made ready beside its place, with a copy of the old one,
so that the change itself and its undoing are only renames, which need no free space.
"""

import hashlib
import json
import shutil
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from rhs.errors import RhsError
from rhs.storage.files import beside, move, replacing, settle

PREPARING, CHANGING = "preparing.json", "changing.json"
FIRST_RELEASE_EDIT = "edit"


@dataclass(frozen=True)
class Step:
    """One file, by its path from the workspace, and its checksums. None is no file."""

    name: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class Transaction:
    root: Path
    private: Path
    steps: tuple[Step, ...]
    new_folders: tuple[str, ...]

    def path(self, step: Step) -> Path:
        """A link is written through. One that is to go is itself removed."""
        return (self.root / step.name).resolve() if step.new else self.root / step.name

    def prepare(self, contents: Mapping[Path, bytes | None]) -> None:
        journal = self.private / PREPARING
        record = {"steps": list(map(asdict, self.steps)), "new_folders": self.new_folders}
        journal.write_text(json.dumps(record), encoding="utf-8")
        settle(journal)
        for step, content in zip(self.steps, contents.values(), strict=True):
            path = self.path(step)
            path.parent.mkdir(parents=True, exist_ok=True)
            if step.old:
                path.open("r+b").close()  # It fails for a file that is read-only or open in Excel.
            if content is not None:
                beside(path).write_bytes(content)
                settle(beside(path), path)
                if step.old:
                    shutil.copyfile(path, beside(path, "old"))
                    settle(beside(path, "old"), path)
        move(journal, self.private / CHANGING)

    def apply(self) -> None:
        for step in filter(self._is_waiting, self.steps):
            path = self.path(step)
            if step.new:
                move(beside(path), path)
            else:
                move(path, beside(path, "old"))

    def undo(self) -> list[str]:
        """Put the old files back, and name those that have been edited since they were changed."""
        edited = []
        for step in reversed(self.steps):
            path, now = self.path(step), _checksum(self.path(step))
            if now == step.new and not step.old:
                path.unlink()
            elif now == step.new and beside(path, "old").exists():
                move(beside(path, "old"), path)
            elif now != step.old and not self._is_waiting(step):
                edited.append(step.name)
                if beside(path, "old").exists():
                    move(beside(path, "old"), path.with_name(f"{path.name}.before"))
        return edited

    def can_finish(self) -> bool:
        """False once a file that is still to be changed has been edited, or one has been put back."""
        return all(
            (_checksum(self.path(step)) == step.old) == self._is_waiting(step)
            for step in self.steps
        )

    def tidy(self) -> None:
        if (self.private / CHANGING).exists():
            move(self.private / CHANGING, self.private / PREPARING)
        for step in self.steps:
            for role in ("new", "old"):
                beside(self.path(step), role).unlink(missing_ok=True)
        for name in self.new_folders:
            with suppress(OSError):  # Only an empty one goes.
                (self.root / name).rmdir()
        (self.private / PREPARING).unlink(missing_ok=True)

    def _is_waiting(self, step: Step) -> bool:
        path = self.path(step)
        return beside(path).exists() if step.new else path.exists()


def commit(root: Path, private: Path, contents: Mapping[Path, bytes | None]) -> None:
    """Give each file its content. None removes it. On an OSError nothing has been changed."""
    # Removals go first: on Windows, Targets.csv and targets.csv are one file.
    contents = dict(sorted(contents.items(), key=lambda item: item[1] is not None))
    steps = [
        Step(path.relative_to(root).as_posix(), _checksum(path), _digest(new))
        for path, new in contents.items()
    ]
    folders = {folder for path in contents for folder in path.parents if not folder.exists()}
    deepest_first = [folder.relative_to(root).as_posix() for folder in sorted(folders)[::-1]]
    transaction = Transaction(root, private, tuple(steps), tuple(deepest_first))
    try:
        transaction.prepare(contents)
        transaction.apply()
    except OSError as error:
        try:
            if (private / CHANGING).exists():
                transaction.undo()
                move(private / CHANGING, private / PREPARING)
        except OSError:
            raise RhsError(
                f"The change was cut short ({error}), and could not be undone. Mend that. The next "
                "rhs command then finishes or undoes it, and overwrites no edit of yours."
            ) from None
        with suppress(OSError):
            transaction.tidy()
        raise
    with suppress(OSError):
        transaction.tidy()


def is_unfinished(private: Path) -> bool:
    return any((private / name).exists() for name in (PREPARING, CHANGING, FIRST_RELEASE_EDIT))


def recover(root: Path, private: Path) -> None:
    """Finish a change that was cut short, or undo it where finishing would overwrite an edit."""
    has_begun = (private / CHANGING).exists()
    if not (has_begun or (private / PREPARING).exists()):
        return
    try:
        record = json.loads((private / (CHANGING if has_begun else PREPARING)).read_bytes())
    except ValueError:  # Cut short in the journal itself, before any file.
        record = {"steps": [], "new_folders": []}
    steps = tuple(Step(**step) for step in record["steps"])
    transaction, edited = Transaction(root, private, steps, tuple(record["new_folders"])), []
    if has_begun and transaction.can_finish():
        transaction.apply()
    elif has_begun:
        edited = transaction.undo()
    transaction.tidy()
    if edited:
        raise RhsError(
            "An earlier command was cut short, and is now undone, except in the files that have "
            f"been edited since: {', '.join(edited)}. What each held before lies beside "
            "it, with .before in its name. Look them over, and give that command again."
        )


def finish_first_release_edit(seeds: Path, private: Path, backup: Path) -> None:
    """That release moved its files in one by one, and left the rest here if it was cut short."""
    edit, overtaken = private / FIRST_RELEASE_EDIT, []
    for path in sorted(path for path in edit.rglob("*") if path.is_file()):
        action, *parts = path.relative_to(edit).parts
        target = seeds.joinpath(*parts)
        if target.exists() and target.stat().st_mtime_ns > path.stat().st_mtime_ns:
            overtaken.append(target.name)
            target = backup.joinpath(*parts)
        if action == "write":
            with replacing(target) as unfinished:
                shutil.copyfile(path, unfinished)
        else:
            target.unlink(missing_ok=True)
        path.unlink()
    shutil.rmtree(edit, ignore_errors=True)
    if overtaken:
        raise RhsError(
            f"An earlier command was cut short before it changed {', '.join(overtaken)}. Your "
            f"edits since then are kept, and its own files are in {backup}. Give it again."
        )


def _checksum(path: Path) -> str | None:
    return _digest(path.read_bytes()) if path.is_file() else None


def _digest(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()
