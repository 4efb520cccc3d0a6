"""Builds what a command needs before it reads the results."""

from collections.abc import Callable, Sequence

from rhs.console.progress import say, spinner
from rhs.model_interface.model import Models
from rhs.storage.workspace import Workspace


def bring_up_to_date(
    workspace: Workspace, models: Models, names: Sequence[str], warn: Callable[[str], None]
) -> list[str]:
    """Build those of the scenarios that are stale or not built. It returns all that the workspace has."""
    from rhs.building import build
    from rhs.warehouse.results import find_name, open_results
    from rhs.warehouse.status import statuses

    with open_results(workspace) as results:
        known = statuses(workspace, results, warn)
    found = (find_name(name, known) for name in names)
    if unbuilt := [name for name in found if name and known[name].state != "built"]:
        with spinner() as on_step:
            build.run(
                build.Run(
                    workspace, models, unbuilt, on_stage=say, on_step=on_step, on_warning=warn
                )
            )
    return list(known)
