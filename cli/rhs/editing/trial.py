"""Tries a parameter set as a scenario would use it, before anything is written."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit, applied
from rhs.errors import Fault
from rhs.inputs.reading import Inputs
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables


def preview_with(inputs: Inputs, edits: Sequence[Edit]) -> Preview | None:
    """The scenarios on the set that the first edit names, if there are any.

    Among them is one of the nearest set that it is based on, or of that set's successor, moved to it
    as rhs new would.
    Rows by area and age group are spared that one, since they may be meant for another population.
    """
    own = edits[0].rows.iloc[0]
    tables = applied(inputs, edits)
    scenarios = tables["scenarios"].frame
    rows = scenarios[scenarios["model"] == own["model"]].dropna(subset="parameter_set")
    name, *parents = parameter_sets.lineage(tables, own["parameter_set"])
    if any("age_group" in edit.rows for edit in edits):
        parents = []
    users = [
        scenario
        for scenario, used in zip(rows["scenario_id"], rows["parameter_set"], strict=True)
        if name in parameter_sets.lineage(tables, used)
    ]
    known = tables["parameter_sets"].frame
    earlier = rows["parameter_set"].map(
        dict(zip(known["parameter_set"], known["supersedes"], strict=True))
    )
    moved = [
        scenario
        for parent in parents
        for used in (rows["parameter_set"], earlier)
        for scenario in rows.loc[used == parent, "scenario_id"]
    ][:1]
    if not users + moved:
        return None
    sets = scenarios["parameter_set"].mask(scenarios["scenario_id"].isin(moved), name)
    seed = replace(tables["scenarios"], frame=scenarios.assign(parameter_set=sets))
    return Preview({**tables, "scenarios": seed}, Request((*users, *moved)), Path())


def new_faults(inputs: Inputs, edits: Sequence[Edit]) -> list[Fault]:
    """What would stop a scenario after edits of a set, and does not before them."""
    is_of_set = bool(edits) and edits[0].table == "parameter_sets"
    if not is_of_set or not (faults := _faults(inputs, edits)):
        return []
    # A table that already has faults may be mended by several imports, one sex at a time.
    before = {_table(fault) for fault in _faults(inputs, edits[:1])}
    return [fault for fault in faults if _table(fault) not in before]


def _table(fault: Fault) -> str:
    """Its name, whether the file is still the packaged one or not."""
    return Path(fault.file).name.partition(".")[0]


def _faults(inputs: Inputs, edits: Sequence[Edit]) -> list[Fault]:
    preview = preview_with(inputs, edits)
    return faults_between_tables(preview) if preview else []
