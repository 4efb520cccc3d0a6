"""Opens scenarios in Spark's warehouse folder."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from rhs.errors import RhsError, unknown
from rhs.model_interface.model import Models
from rhs.quoting import shell
from rhs.spark import status
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from rhs.warehouse.results import Results

STALE_TEXT = "is_stale_on_spark"


@contextmanager
def open_rows(
    workspace: Workspace,
    models: Models,
    names: Sequence[str],
    warn: Callable[[str], object],
    folder: Path | str,
) -> Iterator[tuple[Results, list[Row]]]:
    """The results, and each scenario's row of dim_scenario with is_stale set against the seeds."""
    from rhs.spark.results import open_spark  # It imports pyarrow, which is slow.

    with open_spark(folder, names) as results:
        for row in map(results.scenario, names):
            if row["model"] not in models:
                raise RhsError(unknown("model", row["model"], models))
            results.require_rows(row["scenario_id"], models[row["model"]].main_marts)
        yield results, status.current_scenarios(workspace, results, names, warn)


def point_to_spark(workspace: Workspace, results: Results, names: Sequence[str]) -> None:
    """Where the result file lacks a scenario and Spark has built here, say how to read that."""
    folder = workspace.root / "spark-warehouse"
    for name in names if (folder / "marts.db").is_dir() else []:
        try:
            results.scenario(name)
        except RhsError as error:
            raise RhsError(
                f"{error}\nTo read what Spark has built, add: --spark {shell.quoted(str(folder))}"
            ) from None
