"""rhs list"""

from rhs.console.options import FormatOption, WorkspaceOption
from rhs.console.progress import warn
from rhs.storage.workspace import Workspace


def list_scenarios(output: FormatOption = "table", workspace: WorkspaceOption = None) -> None:
    """List the scenarios, and whether each is built or stale."""
    from rhs.report.terminal import print_tables
    from rhs.tabular.tables import Table
    from rhs.warehouse.results import open_results
    from rhs.warehouse.status import statuses

    folder = Workspace.at(workspace)
    with open_results(folder) as results:
        found = statuses(folder, results, warn).values()
    columns = ["scenario_id", "model", "status", "description"]
    rows = [
        dict(zip(columns, (s.scenario_id, s.model, s.state, s.description), strict=True))
        for s in found
    ]
    print_tables([Table("", columns, rows)], output)
