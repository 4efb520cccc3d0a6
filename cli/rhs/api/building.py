"""rhs.run and rhs.results"""

from pathlib import Path
from typing import TYPE_CHECKING

from rhs.api.arguments import Decimal, check_decimal, warn
from rhs.errors import RhsError, unknown

if TYPE_CHECKING:
    import pandas as pd


def run(
    scenario: str,
    *,
    workspace: Path | str | None = None,
    decimal: Decimal | None = None,
    **options: float | bool,
) -> "pd.DataFrame":
    """Build a scenario unless it is up to date, and return its model's main mart.

    Args:
        scenario: Its name in scenarios.csv.
        workspace: The workspace's folder. By default the current one.
        decimal: The decimal mark, for a file in which a number like 1,234 is ambiguous.
        options: Those of `rhs run`, such as `draws=1000` or `price_year=2025`.

    Raises:
        RhsError: The inputs have faults. Its `faults` name each file, line and column.
    """
    from rhs.building import build
    from rhs.models import MODELS
    from rhs.storage.workspace import Workspace
    from rhs.warehouse.request import OPTION_NAMES, Options

    for name in set(options) - set(OPTION_NAMES):
        raise RhsError(unknown("option", name, OPTION_NAMES))
    # A notebook's numbers may be NumPy's.
    plain = {name: getattr(value, "item", lambda v=value: v)() for name, value in options.items()}
    check_decimal(decimal)
    folder = Workspace.at(workspace)
    build.run(build.Run(folder, MODELS, [scenario], Options(**plain), decimal, on_warning=warn))
    return results(scenario, workspace=workspace)


def results(
    scenario: str,
    mart: str | None = None,
    *,
    workspace: Path | str | None = None,
    spark: Path | str | None = None,
) -> "pd.DataFrame":
    """A built scenario's rows of a mart, by default its model's main one.

    It never builds, and warns when the results are stale or illustrative. The frame's `attrs`
    hold the scenario's row of dim_scenario.

    Args:
        scenario: A built scenario.
        mart: The mart's name, such as `fct_scenario_inputs`.
        workspace: The workspace's folder. By default the current one.
        spark: Spark's warehouse folder, to read that and not rhs.duckdb.

    Raises:
        RhsError: The scenario is not built, or has no such mart.
    """
    from rhs.models import MODELS
    from rhs.report.export import find_mart
    from rhs.report.opening import open_scenario
    from rhs.storage.workspace import Workspace
    from rhs.tabular.query import Query

    with open_scenario(Workspace.at(workspace), MODELS, scenario, warn, spark) as built:
        frame: pd.DataFrame = built.results.cursor(Query(find_mart(built, mart)), built.name).df()
    frame.attrs = {
        name: str(value) if name == "built_at" else value for name, value in built.row.items()
    }
    return frame
