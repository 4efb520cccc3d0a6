"""A workspace's stamp: the shipped rows that each of its tables started from.

They tell a row that the user deleted from one that a release added, and a row that the user changed
from one that a release corrected. It is a zip file with a CSV file for each table, and the version.
"""

import io
import zipfile
import zlib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from packaging.version import Version

from rhs import project
from rhs.errors import RhsError
from rhs.storage.workspace import Workspace

RELEASE = "release.txt"


@dataclass(frozen=True)
class Stamp:
    release: str
    tables: dict[str, bytes]

    @classmethod
    def read(cls, path: Path) -> "Stamp":
        with zipfile.ZipFile(path) as archive:
            names = (name for name in archive.namelist() if name != RELEASE)
            tables = {name.removesuffix(".csv"): archive.read(name) for name in names}
            return cls(str(Version(archive.read(RELEASE).decode())), tables)

    def as_bytes(self) -> bytes:
        members = {f"{name}.csv": rows for name, rows in sorted(self.tables.items())}
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w") as archive:
            for name, member in {RELEASE: self.release.encode(), **members}.items():
                # With no date, the same tables give the same file.
                archive.writestr(zipfile.ZipInfo(name), member, zipfile.ZIP_DEFLATED)
        return content.getvalue()


@cache
def first_release() -> Stamp:
    """It stands in for the stamp that the first release did not write, and never changes."""
    return Stamp.read(Path(__file__).with_name("first_release.stamp"))


def read_stamp(workspace: Workspace) -> Stamp:
    if not workspace.stamp.exists():
        return Stamp(first_release().release, {})
    try:
        stamp = Stamp.read(workspace.stamp)
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, ValueError, RuntimeError):
        raise RhsError(
            f"{workspace.label(workspace.stamp)} is damaged. Restore it from a backup, or delete "
            "it. Shipped rows that you have deleted may then come back: rhs upgrade --dry-run "
            "lists them."
        ) from None
    if Version(stamp.release) > Version(project.VERSION):
        raise RhsError(
            f"The tables in {workspace.seeds} were written by rhs {stamp.release}, and this is "
            f"{project.VERSION}, which could misread them. Install the later version."
        )
    return stamp


def is_checkout(workspace: Workspace) -> bool:
    """True for a clone of this release. Its tables are the shipped ones, and git upgrades them."""
    return project.version(workspace.root) == project.VERSION
