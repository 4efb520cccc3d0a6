"""Writes seeds to their files, all together or not at all."""

from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path

from rhs import project
from rhs.inputs.reading import Inputs
from rhs.intake import limits
from rhs.intake.opening import is_workbook
from rhs.intake.seeds import Seed
from rhs.releases.comparison import comparison_of
from rhs.releases.stamp import read_stamp
from rhs.seed_writing.seed_text import seed_text, text_like
from rhs.seed_writing.stamping import stamp_after
from rhs.storage import transaction
from rhs.storage.workspace import Workspace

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
        else:
            files[name] = new_file(seed, inputs, is_excel)
    return files


def shipped_files(inputs: Inputs, seeds: Sequence[Seed], is_excel: bool) -> Files:
    """Packaged tables as files. One that runs whole here is copied as it is written."""
    files = {}
    for seed in seeds:
        name, comparison = seed.table.name, comparison_of(seed)
        if is_excel or (comparison and len(seed.frame) < len(comparison.seed.frame)):
            files[name] = new_file(seed, inputs, is_excel)
        else:
            files[name] = seed.table.path, project.packaged_seeds()[name].read_bytes()
    return files


def new_file(seed: Seed, inputs: Inputs, is_excel: bool) -> tuple[Path, bytes]:
    if not is_excel:
        return seed.table.path, seed_text(seed).encode()
    from rhs.seed_writing.seed_template import new_workbook

    return seed.table.path.with_suffix(".xlsx"), new_workbook(seed, inputs)


def _like(seed: Seed, old: bytes, warn: Callable[[str], None]) -> bytes:
    if not is_workbook(old):
        return text_like(seed, old)
    from rhs.seed_writing.seed_workbooks import workbook_like

    return workbook_like(seed, old, warn)


def write_seeds(
    workspace: Workspace,
    inputs: Inputs,
    files: Files,
    upgraded: Collection[str] = (),
    beside: Mapping[Path, bytes] | None = None,
) -> Path | None:
    """Write the tables, their stamp and any files beside them. Return the backup's folder.

    The caller has held the workspace's lock since it read the inputs.
    """
    own, backup = workspace.own_seeds(), workspace.new_backup()
    contents: dict[Path, bytes | None] = dict(beside or {})
    replaced = {name: own[name] for name in files if name in own}
    for old in replaced.values():
        contents[backup / old.relative_to(workspace.seeds)] = old.read_bytes()
        contents[old] = None
    contents |= {workspace.seeds / place: content for place, content in files.values()}

    before, after = stamp_after(inputs), stamp_after(inputs, files, upgraded)
    if any(before.tables.get(name) != after.tables.get(name) for name in replaced):
        contents[backup / workspace.stamp.name] = before.as_bytes()
    if after.tables and after != read_stamp(workspace):
        contents[workspace.stamp] = after.as_bytes()
    if contents:
        transaction.commit(workspace.root, workspace.private, contents)
    return backup if replaced else None
