"""Whether Spark's results are stale. Its fingerprints are not DuckDB's, so the input rows are compared."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from rhs import project
from rhs.errors import RhsError
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from rhs.warehouse.connection import literal
from rhs.warehouse.request import Options, Request
from rhs.warehouse.results import Results

if TYPE_CHECKING:
    from rhs.warehouse.preview import Preview

INPUTS = "fct_scenario_inputs"
COLUMNS = "input_table, row_key, row_values, is_illustrative"
# The size and time of a file that a seed points to. Spark has the time in whole milliseconds.
STAMP = re.compile(r'(?<=^\{"size_and_time":")(?:(\d+@\d+)\d{3}|None)(?="\}$)')


def current_scenarios(
    workspace: Workspace, results: Results, names: Sequence[str], warn: Callable[[str], object]
) -> list[Row]:
    """Rows of dim_scenario. What Spark found stale is so, and the rest is set against the seeds."""
    rows = []
    for scenario in map(results.scenario, names):
        is_stale = scenario["is_stale"] or scenario["model_version"] != project.VERSION
        rows.append(
            scenario | {"is_stale": is_stale or _has_changed(workspace, results, scenario, warn)}
        )
    return rows


def _has_changed(
    workspace: Workspace, results: Results, scenario: Row, warn: Callable[[str], object]
) -> bool:
    name = scenario["scenario_id"]
    unchecked = f"It is not known whether {name} is stale"
    try:
        preview = _preview(workspace, scenario)
        if preview is None:
            warn(
                f"{unchecked}, since {workspace.root} has no seeds of it. To check, name the "
                "project that Spark built with --workspace."
            )
            return False
        query = f"select {COLUMNS} from {preview.ref(INPUTS)}"
        rows, stamps = _split(preview.connection.execute(query).fetchall())
    except RhsError:
        return True  # Seeds that can no longer be read have changed.
    query = f"select {COLUMNS} from marts.{INPUTS} where scenario_id = {literal(name)}"
    built_rows, built_stamps = _split(results.connection.execute(query).fetchall())
    if rows == built_rows and None in stamps:
        warn(
            f"{unchecked}: its seeds are unchanged, but the file they name is not on this machine."
        )
        return False
    return (rows, stamps) != (built_rows, built_stamps)


def _preview(workspace: Workspace, scenario: Row) -> "Preview | None":
    """The workspace's seeds, asked what the build was asked. None if they do not hold the scenario."""
    if not workspace.own_seeds():
        return None
    from rhs.inputs.reading import faults_of_reading, read_inputs
    from rhs.warehouse.preview import Preview

    name, inputs = scenario["scenario_id"], read_inputs(workspace)
    if not inputs["scenarios"].is_readable:
        raise RhsError("The scenarios cannot be read.", faults_of_reading(inputs))
    if name not in set(inputs["scenarios"].frame["scenario_id"]):
        return None
    options = Options(**json.loads(scenario["run_options"] or "{}"))
    preview = Preview(inputs, Request((name,), options), workspace.root)
    preview.skip_checks()  # The inputs are only listed.
    return preview


def _split(
    inputs: Iterable[tuple[str, str, str, bool]],
) -> tuple[Counter[tuple[str, str, str, bool]], list[str | None]]:
    """The rows of the seeds, and the stamps of files. A file that is not there has None."""
    found = [(row, STAMP.search(row[2])) for row in inputs]
    rows = Counter(row for row, stamp in found if not stamp)
    return rows, [stamp[1] for _, stamp in found if stamp]
