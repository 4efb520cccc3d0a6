"""Reads all of a workspace's tables."""

from rhs import project
from rhs.declarations import schema
from rhs.errors import Fault
from rhs.inputs.spelling import harmonise
from rhs.intake.seeds import Seed, read_seed
from rhs.releases.joining import with_added_rows
from rhs.storage.workspace import Workspace

Inputs = dict[str, Seed]


def read_inputs(workspace: Workspace, decimal: str | None = None) -> Inputs:
    files = workspace.seed_files()
    inputs = {
        name: read_seed(files[name], workspace.label(files[name]), table, decimal)
        for name, table in schema.tables().items()
    }
    inputs = with_added_rows(workspace, inputs)
    # The shipped tables agree with each other, so there is nothing to do until one is replaced.
    if files != project.packaged_seeds() or workspace.root == project.ROOT:
        harmonise(inputs)
    return inputs


def faults_of_reading(inputs: Inputs) -> list[Fault]:
    return [fault for seed in inputs.values() for fault in seed.faults]
