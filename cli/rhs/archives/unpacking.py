"""Reads an archive, and makes a workspace of it. No name in the archive is ever used as a path."""

import hashlib
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from packaging.version import Version

from rhs import project
from rhs.archives.limits import MOST_MEMBERS, MOST_PACKED, MOST_UNPACKED, check_size, member_of
from rhs.archives.packing import lacking_files
from rhs.declarations import schema
from rhs.errors import RhsError, refuse
from rhs.inputs.reading import faults_of_reading, read_inputs
from rhs.intake.seeds import Seed, frame_of, read_content, records
from rhs.releases.manifest import FORMAT, NAME, Manifest
from rhs.seed_writing.seed_files import new_file, write_seeds
from rhs.seed_writing.seed_text import seed_text
from rhs.storage.workspace import Workspace
from rhs.warehouse.request import OPTION_NAMES

UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError)


def unpack(
    path: Path, root: Path, is_excel: bool, say: Callable[[str], None]
) -> tuple[Manifest, list[str]]:
    """Make the workspace, and return what its user must know. Nothing is written until all has been read."""
    manifest, contents = read_archive(path)
    seeds = {
        name: read_content(content, f"{member_of(name)} in {path.name}", schema.tables()[name])
        for name, content in contents.items()
    }
    seeds["scenarios"] = _with_options(path, seeds["scenarios"], manifest)
    refuse(faults_of_reading(seeds))
    root.mkdir(parents=True, exist_ok=True)
    workspace = Workspace.at(root)
    _refuse_used(workspace)
    with workspace.lock(say):
        _refuse_used(workspace)
        shipped = read_inputs(workspace)
        files = {name: new_file(seed, shipped | seeds, is_excel) for name, seed in seeds.items()}
        write_seeds(workspace, shipped, files, beside={root.resolve() / NAME: manifest.as_bytes()})
    return manifest, [*filter(None, [manifest.difference()]), *lacking_files(seeds)]


def _refuse_used(workspace: Workspace) -> None:
    if workspace.own_seeds() or workspace.database.exists() or workspace.seeds.is_symlink():
        raise RhsError(
            f"{workspace.root} is a workspace already, and nothing was changed. Name a new folder: "
            "rhs init DIR --from FILE.zip"
        )


def _refused(path: Path, cause: str) -> RhsError:
    return RhsError(
        f"{path} cannot be used: {cause}. Nothing was written. Ask for the file that this wrote: "
        "rhs export SCENARIO -o FILE.zip"
    )


def read_archive(path: Path) -> tuple[Manifest, dict[str, bytes]]:
    if not path.is_file():
        raise RhsError(f"There is no file {path}. Give --from a file that rhs export wrote.")
    check_size(path, path.stat().st_size, MOST_PACKED)
    with path.open("rb") as file:
        try:
            members = _members(path, zipfile.ZipFile(file))
        except UNREADABLE:
            raise _refused(
                path, "it is damaged, locked with a password, or not a zip file"
            ) from None
    try:
        manifest = Manifest.read(members.pop(NAME))
    except ValueError:
        raise _refused(path, f"its {NAME} is damaged") from None
    editable = {name for name, table in schema.tables().items() if not table.is_published}
    is_unknown = manifest.tables.keys() - editable or manifest.options.keys() - set(OPTION_NAMES)
    if manifest.format != FORMAT or is_unknown:
        if Version(manifest.version) > Version(project.VERSION):
            raise RhsError(
                f"The version differs: {path} was made with rhs {manifest.version}, and this is "
                f"{project.VERSION}, which cannot read all of it. Install the later version."
            )
        raise _refused(path, f"its {NAME} names a format, table or option that RHS does not have")
    if extra := members.keys() - set(map(member_of, manifest.tables)):
        raise _refused(path, f"it holds {min(extra)!r:.100}, which its {NAME} does not list")
    for name in dict.fromkeys(["scenarios", *manifest.tables]):
        content = members.get(member_of(name))
        if content is None or hashlib.sha256(content).hexdigest() != manifest.tables.get(name):
            raise _refused(path, f"{member_of(name)} is missing, or has been changed")
    return manifest, {name: members[member_of(name)] for name in manifest.tables}


def _members(path: Path, archive: zipfile.ZipFile) -> dict[str, bytes]:
    """zipfile reads no more of a deflated member than its stated size."""
    listed = [member for member in archive.infolist() if not member.filename.endswith("/")]
    names = {member.filename for member in listed}
    if NAME not in names:
        raise _refused(path, f"it is not an archive of RHS, since it has no {NAME}")
    if len(listed) > MOST_MEMBERS or len(names) < len(listed):
        raise _refused(path, f"it has more than {MOST_MEMBERS} files, or two of one name")
    check_size(path, sum(member.file_size for member in listed), MOST_UNPACKED)
    if {member.compress_type for member in listed} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
        raise _refused(path, "it is compressed in a way that RHS does not use")
    contents = {}
    for member in listed:
        with archive.open(member) as file:
            contents[member.filename] = file.read(member.file_size + 1)
    return contents


def _with_options(path: Path, scenarios: Seed, manifest: Manifest) -> Seed:
    """The run's options are written into the scenario's row, so that any way of running it has them."""
    refuse(scenarios.faults)
    rows = records(scenarios.frame)
    if [row["scenario_id"] for row in rows] != [manifest.scenario]:
        raise _refused(path, "its scenarios are not the one that it names")
    if not all(
        isinstance(value, int | float) and 0 <= value <= 1e15 for value in manifest.options.values()
    ):
        raise _refused(path, "an option of the run is not a number")
    text = seed_text(replace(scenarios, frame=frame_of(scenarios, [rows[0] | manifest.options])))
    return read_content(text.encode(), scenarios.file, scenarios.table)
