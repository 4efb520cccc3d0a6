"""Which scenarios are built, and which of them are stale."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from rhs import project
from rhs.errors import RhsError
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from rhs.warehouse.connection import literal, table_names
from rhs.warehouse.request import Options, Request
from rhs.warehouse.results import Results

if TYPE_CHECKING:
    from rhs.warehouse.preview import Preview


@dataclass(frozen=True)
class Status:
    scenario_id: str
    model: str
    description: str | None
    state: str  # built, stale or not built
    run_options: str | None
    code_checksum: str | None

    def is_current(self, options: Options) -> bool:
        """True when building again would give the stored results."""
        return (
            self.state == "built"
            and self.code_checksum == project.code_checksum()
            and json.loads(self.run_options or "{}") == options.given()
        )


def file_stamps(workspace: Workspace, names: Iterable[str]) -> dict[str, list[int] | None]:
    """Size and time of change of the files that seeds point to, which may be too large to hash."""
    paths = {name: workspace.root / Path(name) for name in names}
    return {
        name: [path.stat().st_size, path.stat().st_mtime_ns] if path.is_file() else None
        for name, path in paths.items()
    }


def record_checked(
    connection: duckdb.DuckDBPyConnection,
    checksum: str,
    decimal: str | None,
    stamps: dict[str, list[int] | None],
    notices: list[str],
) -> None:
    """Note which files the stored results were last set against, how they were read, and what was said."""
    connection.execute(
        f"create or replace table meta.checked_inputs as select {literal(checksum)} as checksum, "
        f"cast({literal(decimal)} as string) as decimal_mark, "
        f"{literal(json.dumps(stamps))} as file_stamps, {literal(json.dumps(notices))} as notices"
    )


def stored_statuses(
    workspace: Workspace, results: Results, decimal: str | None, warn: Callable[[str], object]
) -> dict[str, Status] | None:
    """The statuses that the result file holds, if no input has changed by a byte or is read otherwise."""
    checked = _last_checked(results)
    if (checked.get("checksum"), checked.get("decimal_mark")) != (workspace.checksum(), decimal):
        return None
    stamps = json.loads(checked["file_stamps"])
    if stamps != file_stamps(workspace, stamps):
        return None
    for notice in json.loads(checked["notices"]):
        warn(notice)
    return _statuses(
        results.connection,
        "select scenario_id, is_stale, builds.run_options, code_checksum "
        "from marts.dim_scenario join meta.scenario_builds as builds using (scenario_id)",
    )


def last_decimal(results: Results) -> str | None:
    """The decimal mark that the last run was given."""
    return _last_checked(results).get("decimal_mark")


def _last_checked(results: Results) -> Row:
    is_recorded = "checked_inputs" in table_names(results.connection, "meta")
    return results.table("from meta.checked_inputs").rows[0] if is_recorded else {}


def computed_statuses(preview: "Preview", results: Results) -> dict[str, Status]:
    """Set the stored builds against the fingerprints of the seeds as they are now."""
    preview.ref("scenarios")
    columns = ["scenario_id", "input_fingerprint", "model_version", "run_options", "code_checksum"]
    preview.connection.execute(
        f"create or replace table builds ({', '.join(f'{name} string' for name in columns)})"
    )
    if "scenario_builds" in table_names(results.connection, "meta"):
        query = f"select {', '.join(columns)} from meta.scenario_builds"
        if stored := results.connection.execute(query).fetchall():
            values = ", ".join(f"({', '.join(map(literal, row))})" for row in stored)
            preview.connection.execute(f"insert into builds values {values}")
            is_stale = preview.templates.macro("is_stale")("builds", "fingerprints")
            return _statuses(
                preview.connection,
                f"select builds.*, {is_stale} as is_stale from builds "
                f"join {preview.ref('int_core__fingerprints')} as fingerprints using (scenario_id)",
            )
    return _statuses(preview.connection, "select *, true as is_stale from builds")


def statuses(
    workspace: Workspace, results: Results, warn: Callable[[str], object]
) -> dict[str, Status]:
    """For commands that only read results. They read the seeds as the last run did."""
    decimal = last_decimal(results)
    if (stored := stored_statuses(workspace, results, decimal, warn)) is not None:
        return stored
    from rhs.inputs.reading import read_inputs
    from rhs.releases import pending
    from rhs.warehouse.preview import Preview

    inputs = read_inputs(workspace, decimal)
    for notice in pending.notices(inputs):
        warn(notice)
    if not inputs["scenarios"].is_readable:
        raise RhsError("The scenarios cannot be read.", inputs["scenarios"].faults)
    return computed_statuses(Preview(inputs, Request(), workspace.root), results)


def current_scenarios(
    workspace: Workspace, results: Results, names: Sequence[str], warn: Callable[[str], object]
) -> list[Row]:
    """Rows of dim_scenario, with is_stale set against the seeds as they are now."""
    scenarios = [results.scenario(name) for name in names]
    try:
        built = {
            name
            for name, status in statuses(workspace, results, warn).items()
            if status.state == "built"
        }
    except RhsError:
        built = set()  # Seeds that can no longer be read have changed. The results still can be.
    return [scenario | {"is_stale": scenario["scenario_id"] not in built} for scenario in scenarios]


def _statuses(connection: duckdb.DuckDBPyConnection, builds: str) -> dict[str, Status]:
    rows = connection.execute(f"""
        select scenario_id, model, description,
            case is_stale when true then 'stale' when false then 'built' else 'not built' end,
            run_options, code_checksum
        from seeds.scenarios left join ({builds}) using (scenario_id)
        where scenario_id is not null
        order by seed_line
    """).fetchall()
    return {row[0]: Status(*row) for row in rows}
