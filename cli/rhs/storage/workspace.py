"""A workspace: the folder that holds a user's seeds and the result file."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from difflib import get_close_matches
from pathlib import Path

from rhs import project
from rhs.errors import RhsError
from rhs.storage import result_file, transaction

SEED_SUFFIXES = {".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"}
# Tables that are not read as seeds.
OTHER_TABLES = re.compile(
    r"\.(xl\w+|f?o[dt]s|numbers|gsheet|tab|dat|prn|psv|skv|ssv|dif|slk|dbf|json\w*|px|parquet|feather"
    r"|arrow|xml|html?|sav|dta|rds|sas7bdat|zip|gz)"
)
DESCRIPTIONS = {".yml", ".yaml", ".md"}


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def at(cls, folder: Path | str | None = None) -> "Workspace":
        root = Path(folder or ".").resolve()
        if not root.is_dir():
            raise RhsError(f"The workspace {root} is not a folder. Make it with: rhs init DIR")
        workspace = cls(root)
        private, database = workspace.private, workspace.database
        if transaction.is_unfinished(private) or result_file.is_unfinished(database):
            with workspace.lock():
                pass
        return workspace

    @property
    def seeds(self) -> Path:
        return self.root / "seeds"

    @property
    def database(self) -> Path:
        return (self.root / result_file.NAME).resolve()

    @property
    def stamp(self) -> Path:
        """Holds the shipped tables as they were when this workspace's own were copied from them."""
        return self.seeds / "shipped.stamp"

    @property
    def private(self) -> Path:
        """Holds the lock, the last dbt log and the journal of a change under way."""
        return self.root / ".rhs"

    def own_seeds(self) -> dict[str, Path]:
        """The tables that this workspace holds itself, wherever under seeds/ they lie."""
        found: dict[str, Path] = {}
        for path in self._files():
            if path.suffix.lower() not in SEED_SUFFIXES:
                continue
            name = path.stem.lower()
            if name in found:
                raise RhsError(
                    f"Two files hold the table {name}: {self.label(found[name])} and "
                    f"{self.label(path)}. Move one of them out of the seeds folder."
                )
            if name in project.packaged_seeds():
                found[name] = path
        return found

    def seed_files(self) -> dict[str, Path]:
        """The file of every table: the workspace's own, or else the packaged one."""
        return project.packaged_seeds() | self.own_seeds()

    def checksum(self) -> str:
        """Changes whenever a table does, here or in the package."""
        stamp = [self.stamp] if self.stamp.exists() else []
        files = [*project.packaged_seeds().values(), *self.own_seeds().values(), *stamp]
        return project.code_checksum() + project.checksum(files)

    def new_backup(self) -> Path:
        return self.root / "seeds_backup" / f"{datetime.now():%Y-%m-%d_%H%M%S_%f}"

    def unread_files(self) -> list[str]:
        """A warning for each file under seeds/ that looks like a table and is not used."""
        warnings, tables, used = [], project.packaged_seeds(), set(self.own_seeds().values())
        for path in self._files():
            name, suffix = path.name.lower().partition(".")[0], path.suffix.lower()
            is_table = suffix in SEED_SUFFIXES or OTHER_TABLES.fullmatch(suffix) or name in tables
            if path in used or suffix in DESCRIPTIONS or not is_table:
                continue
            close = next(iter(get_close_matches(name, tables, n=1)), None)
            if suffix in SEED_SUFFIXES:
                advice = f" To use it, name it {close}{path.suffix}." if close else ""
                warnings.append(
                    f"{self.label(path)} is not an input table and is not read.{advice}"
                )
            else:
                advice = f" To use it, save it as {close}.xlsx or {close}.csv." if close else ""
                warnings.append(f"{self.label(path)} is in a format that is not read.{advice}")
        return warnings

    def label(self, path: Path) -> str:
        """A file's name as messages show it."""
        if path.is_relative_to(self.seeds):
            return path.relative_to(self.root).as_posix()
        if path.is_relative_to(project.ROOT / "seeds"):
            return f"{path.relative_to(project.ROOT).as_posix()} (packaged)"
        return str(path)

    @contextmanager
    def lock(self, on_wait: Callable[[str], None] = lambda message: None) -> Iterator[None]:
        """Let one writer at a time into the workspace. A killed process lets go by itself."""
        from filelock import FileLock, Timeout

        self.private.mkdir(exist_ok=True)
        lock = FileLock(self.private / "lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            on_wait("Waiting for another rhs command in this workspace")
            lock.acquire()
        try:
            transaction.recover(self.root, self.private)
            result_file.recover(self.database)
            transaction.finish_first_release_edit(self.seeds, self.private, self.new_backup())
            yield
        finally:
            lock.release()

    def _files(self) -> list[Path]:
        return sorted(_files_under(self.seeds, set())) if os.path.lexists(self.seeds) else []


def _files_under(path: Path, seen: set[Path]) -> Iterator[Path]:
    """Links are followed. One that leads nowhere may hide any table, so it is a fault."""
    if not path.exists():
        raise RhsError(
            f"{path} is a link to {os.path.realpath(path)}, which cannot be reached. "
            "Connect that drive, or remove the link."
        )
    if not path.is_dir():
        yield path
    elif path.resolve() not in seen:
        seen.add(path.resolve())
        for child in sorted(path.iterdir()):
            # Excel and LibreOffice keep lock files, named ~$... and .~lock..., beside an open file.
            if not child.name.startswith((".", "~$")):
                yield from _files_under(child, seen)
