"""rhs show"""

from rhs.console.options import (
    ByOption,
    FormatOption,
    ScenarioArgument,
    SparkOption,
    WorkspaceOption,
    YearOption,
    view_names,
)
from rhs.console.progress import warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace
from rhs.wording.years import with_calendar_year


def show(
    scenario: ScenarioArgument,
    by: ByOption = None,
    year: YearOption = None,
    output: FormatOption = "table",
    workspace: WorkspaceOption = None,
    spark: SparkOption = None,
) -> None:
    """Print a built scenario's results."""
    from rhs.report import terminal, views
    from rhs.report.opening import open_scenario

    is_headline = output == "table" and not by and year is None
    folder = Workspace.at(workspace)
    # The headline prints the caveats itself.
    with open_scenario(
        folder, MODELS, scenario, warn, spark, with_caveats=not is_headline
    ) as built:
        if is_headline:
            terminal.print_headline(built)
        else:
            table = views.asked_for(built, view_names(by), year)
            if output != "table":
                table = with_calendar_year(table, built.base_year)
            terminal.print_tables([table], output, built.words())
