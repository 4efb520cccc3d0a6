"""A run: read the seeds, check them, have dbt build what has changed, and publish."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass, field, replace
from functools import cache
from typing import TYPE_CHECKING

from rhs.building import publishing, steps
from rhs.building.damage import find_damage
from rhs.building.dbt import Dbt
from rhs.errors import RhsError, refuse, unknown
from rhs.model_interface.model import Model, Models
from rhs.releases import manifest
from rhs.storage import result_file
from rhs.storage.workspace import Workspace
from rhs.warehouse import status
from rhs.warehouse.connection import connect
from rhs.warehouse.request import Options, Request
from rhs.warehouse.results import Results, find_name, open_database, open_results
from rhs.warehouse.status import Status

if TYPE_CHECKING:
    from rhs.inputs.reading import Inputs
    from rhs.warehouse.preview import Preview


def _ignore(message: str) -> None:
    pass


@dataclass(frozen=True)
class Run:
    workspace: Workspace
    models: Models
    names: Sequence[str] = ()  # none means all
    options: Options = field(default_factory=Options)
    decimal: str | None = None
    force: bool = False
    verbose: bool = False
    on_stage: Callable[[str], None] = _ignore
    on_step: Callable[[str], None] = _ignore
    on_warning: Callable[[str], None] = _ignore


def run(job: Run) -> list[str]:
    """Bring the scenarios' results up to date, and return the scenarios' names."""
    job = replace(job, on_warning=cache(job.on_warning))  # Each is said once.
    for warning in job.workspace.unread_files() + manifest.differences(job.workspace):
        job.on_warning(warning)
    with job.workspace.lock(job.on_stage):
        database = job.workspace.database
        if damage := find_damage(database):
            job.on_warning(
                f"{database} is damaged: {damage}. The results are built again from the seeds."
                + (" To get the other scenarios back too: rhs run" if job.names else "")
            )
        with _last_results(job.workspace, bool(damage)) as results:
            stored = status.stored_statuses(job.workspace, results, job.decimal, job.on_warning)
        if stored is not None and not _outdated(job, stored):
            job.on_stage("Nothing has changed since the last run")
            return _wanted(job, stored)
        result_file.check_replaceable(database)
        with closing(Dbt(None if job.verbose else job.workspace.private / "dbt.log")) as dbt:
            names = _build(job, dbt, bool(damage))
        if results.has_writer:
            job.on_warning(
                f"Another connection has the old {database.name} open for writing. Close it: it "
                "does not see the new results, and what it writes from now on is lost."
            )
        return names


def _last_results(workspace: Workspace, is_damaged: bool) -> AbstractContextManager[Results]:
    return open_database(None) if is_damaged else open_results(workspace)


def _wanted(job: Run, statuses: Mapping[str, Status]) -> list[str]:
    wanted = []
    for name in job.names or statuses:
        if (found := find_name(name, statuses)) is None:
            raise RhsError(unknown("scenario", name, statuses))
        wanted.append(found)
    return list(dict.fromkeys(wanted))


def _outdated(job: Run, statuses: Mapping[str, Status]) -> list[str]:
    wanted = _wanted(job, statuses)
    return [name for name in wanted if job.force or not statuses[name].is_current(job.options)]


def _build(job: Run, dbt: Dbt, is_damaged: bool) -> list[str]:
    from rhs.building.failures import explain_failure
    from rhs.checking.faults import check_inputs
    from rhs.inputs.reading import faults_of_reading, read_inputs
    from rhs.releases import pending
    from rhs.warehouse.loading import store_seeds
    from rhs.warehouse.preview import Preview

    workspace = job.workspace
    job.on_stage("Reading the seeds")
    # Taken before reading, so that a file saved during the run counts as changed afterwards.
    checksum, seeds = workspace.checksum(), steps.seed_steps(workspace)
    inputs = read_inputs(workspace, job.decimal)
    stamps = status.file_stamps(workspace, _named_files(inputs))
    notices = pending.notices(inputs)
    for warning in [w for seed in inputs.values() for w in seed.warnings] + notices:
        job.on_warning(warning)
    preview = Preview(inputs, Request(), workspace.root)
    if faults_of_reading(inputs):
        refuse(check_inputs(preview))
    with _last_results(workspace, is_damaged) as results:
        statuses = status.computed_statuses(preview, results)
    request = Request(tuple(_outdated(job, statuses)), job.options)
    outdated = request.scenarios or ()
    preview.ask(request)
    skipped = _skipped(preview)
    asked = {statuses[name].model for name in outdated}
    models = [model for name, model in sorted(job.models.items()) if name in asked]
    for warning in _idle_options(job.options, models):
        job.on_warning(warning)

    with publishing.working_copy(workspace, is_damaged, job.on_warning) as copy:
        with connect(copy) as connection:
            publishing.clear(connection, kept=set(statuses) - set(outdated))
            store_seeds(connection, inputs)
        job.on_stage(f"Checking and building {_listed(outdated)}")
        dbt.start(
            copy.parent,
            workspace.root,
            request,
            models=[model.name for model in models],
            skipped=skipped,
            on_step=lambda name, index, total: job.on_step(f"{index} of {total}: {name}"),
        )
        try:
            refuse(check_inputs(preview))
            if errors := dbt.finish():
                explain_failure(errors, dbt, inputs)
        finally:
            dbt.close()
        job.on_stage("Publishing")
        with connect(copy) as connection:
            status.record_checked(connection, checksum, job.decimal, stamps, notices)
            steps.record_steps(connection, seeds)
    return _wanted(job, statuses)


def _listed(names: Sequence[str]) -> str:
    if len(names) > 5:
        return f"{len(names)} scenarios"
    return ", ".join(names) or "the list of scenarios"


def _idle_options(options: Options, models: Sequence[Model]) -> list[str]:
    return [
        f"{name} does not apply to the {model.name} model."
        for name in options.given()
        for model in models
        if name not in model.options
    ]


def _named_files(inputs: "Inputs") -> list[str]:
    return [
        name
        for seed in inputs.values()
        for column in seed.table.columns
        if column.kind == "file"
        for name in seed.frame[column.name].dropna()
    ]


def _skipped(preview: "Preview") -> list[str]:
    """What dbt leaves out: the rules that check_inputs applies, and analyses that would yield no rows."""
    from rhs.releases import pending
    from rhs.warehouse import rules

    tags = rules.unasked_tags(preview)
    if not pending.baseline_applies(preview.inputs):
        tags.append("baseline")
    return [rules.SEED_RULES, *rules.tables_of_faults(preview), *(f"tag:{tag}" for tag in tags)]
