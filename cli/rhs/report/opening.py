"""Opens built scenarios, from the workspace's result file or from Spark's folder."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rhs.model_interface.model import Models
from rhs.report.scenario import BuiltScenario
from rhs.spark.opening import STALE_TEXT, open_rows, point_to_spark
from rhs.storage.workspace import Workspace
from rhs.warehouse.results import open_results
from rhs.warehouse.status import current_scenarios
from rhs.wording.words import Words


@contextmanager
def open_scenarios(
    workspace: Workspace,
    models: Models,
    names: Sequence[str],
    warn: Callable[[str], object],
    spark: Path | str | None = None,
) -> Iterator[list[BuiltScenario]]:
    """From the workspace's result file, or from Spark's folder if one is named."""
    if spark is not None:
        with open_rows(workspace, models, names, warn, spark) as (results, rows):
            yield [BuiltScenario(row, models[row["model"]], results, STALE_TEXT) for row in rows]
        return
    with open_results(workspace) as results:
        point_to_spark(workspace, results, names)
        rows = current_scenarios(workspace, results, names, warn)
        yield [BuiltScenario.of(row, models, results) for row in rows]


@contextmanager
def open_scenario(
    workspace: Workspace,
    models: Models,
    name: str,
    warn: Callable[[str], object],
    spark: Path | str | None = None,
    *,
    with_caveats: bool = True,
) -> Iterator[BuiltScenario]:
    """One scenario, once its caveats and warnings have been given."""
    with open_scenarios(workspace, models, [name], warn, spark) as (scenario,):
        caveats = scenario.caveats(Words()) + scenario.essential_caveats() if with_caveats else []
        for warning in caveats + scenario.warnings():
            warn(warning)
        yield scenario
