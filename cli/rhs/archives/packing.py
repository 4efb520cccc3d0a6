"""Writes an archive. It holds one scenario's rows, and none of the workspace's other scenarios."""

import hashlib
import json
import zipfile
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from rhs import project
from rhs.archives.limits import MOST_UNPACKED, check_size, member_of
from rhs.declarations import schema
from rhs.errors import RhsError, refuse
from rhs.inputs.reading import Inputs, faults_of_reading, read_inputs
from rhs.intake.seeds import Seed, records
from rhs.quoting import shell
from rhs.releases.manifest import FORMAT, NAME, Manifest
from rhs.report.scenario import BuiltScenario
from rhs.seed_writing.seed_text import seed_text
from rhs.storage.files import replacing
from rhs.storage.workspace import Workspace
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.status import last_decimal


def pack(workspace: Workspace, scenario: BuiltScenario, path: Path) -> list[str]:
    """Write the file, and return what its sender must know."""
    if scenario["is_stale"]:
        raise RhsError(
            f"{scenario.name} is stale, so today's inputs would not repeat its result. Run it again "
            f"first: rhs run {shell.quoted(scenario.name)}"
        )
    inputs = read_inputs(workspace, last_decimal(scenario.results))
    refuse(faults_of_reading(inputs))
    seeds = own_rows(workspace, inputs, scenario.name)
    tables = {name: seed_text(seed).encode() for name, seed in seeds.items()}
    check_size(path, sum(map(len, tables.values())), MOST_UNPACKED)
    options = json.loads(scenario["run_options"] or "{}")
    manifest = Manifest(
        format=FORMAT,
        version=project.VERSION,
        code_checksum=project.code_checksum(),
        scenario=scenario.name,
        options={name: value for name, value in options.items() if name in scenario.model.options},
        tables={name: hashlib.sha256(content).hexdigest() for name, content in tables.items()},
    )
    with replacing(path) as unfinished, zipfile.ZipFile(unfinished, "w") as archive:
        members = {member_of(name): content for name, content in tables.items()}
        for name, content in {NAME: manifest.as_bytes(), **members}.items():
            # With no date, the same result gives the same file.
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    personal = [
        f"The archive holds the {len(seed.frame)} rows of {name}, which may describe real people. "
        "Send it only to those who may see them."
        for name, seed in seeds.items()
        if schema.declarations()[name]["config"]["meta"].get("is_personal") and len(seed.frame)
    ]
    return personal + lacking_files(seeds)


def own_rows(workspace: Workspace, inputs: Inputs, scenario: str) -> dict[str, Seed]:
    """Every table that can be edited, with the rows that the scenario owns and no notes of the user's."""
    owned = Preview(inputs, Request(), workspace.root).frame("int_core__input_owners")
    owners = defaultdict(set)
    for row in records(owned[owned["scenario_id"] == scenario]):
        owners[row["owner_kind"]].add(row["owner"])
    sets = records(inputs["parameter_sets"].frame)
    for _ in sets:  # Each round adds the sets that the kept ones refer to.
        kept = [row for row in sets if row["parameter_set"] in owners["parameter_set"]]
        owners["parameter_set"] |= {
            row[name] for row in kept for name in ("based_on", "supersedes")
        }
    seeds = {}
    for name, seed in inputs.items():
        frame = seed.frame[[*(column.name for column in seed.table.columns), schema.LINE]]
        if column := seed.table.owner:
            frame = frame[frame[column].isin(owners[column])]
        elif column := schema.declarations()[name]["config"]["meta"].get("owned_by"):
            frame = frame[frame[column].isin(owners[name])]
        if not seed.table.is_published:
            seeds[name] = replace(seed, frame=frame)
    return seeds


def lacking_files(seeds: dict[str, Seed]) -> list[str]:
    return [
        f"Claims data never goes into an archive. To repeat the result, the file {file} is needed too."
        for seed in seeds.values()
        for column in seed.table.columns
        if column.kind == "file"
        for file in seed.frame[column.name].dropna()
        if not file.startswith("package:")
    ]
