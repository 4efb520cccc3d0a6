"""rhs show"""

from rhs.commands.options import (
    ByOption,
    Format,
    FormatOption,
    ScenarioArgument,
    WorkspaceOption,
    YearOption,
    view_names,
)
from rhs.commands.progress import warn
from rhs.workspace import Workspace


def show(
    scenario: ScenarioArgument,
    by: ByOption = None,
    year: YearOption = None,
    output: FormatOption = Format.table,
    workspace: WorkspaceOption = None,
) -> None:
    """Print a built scenario's results."""
    from rhs.report import terminal, views
    from rhs.report.scenario import open_scenario
    from rhs.report.words import Words

    is_headline = output == Format.table and not by and year is None
    folder = Workspace.at(workspace)
    # The headline prints the caveats itself.
    with open_scenario(folder, scenario, warn, with_caveats=not is_headline) as (results, built):
        if is_headline:
            terminal.print_headline(results, built)
        else:
            table = views.view(results, built, view_names(by), year)
            terminal.print_tables([table], output, Words(results=results))
