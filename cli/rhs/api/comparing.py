"""rhs.compare"""

from collections.abc import Sequence
from pathlib import Path

from rhs.api.arguments import listed, warn, whole_number
from rhs.comparing.result import CompareResult


def compare(
    a: str,
    b: str,
    *,
    by: str | Sequence[str] = (),
    year: int | None = None,
    without_money: bool = False,
    workspace: Path | str | None = None,
    spark: Path | str | None = None,
) -> CompareResult:
    """Set two built scenarios side by side as `rhs compare` does: their results, and their inputs.

    It never builds, and warns when results are stale or illustrative. The result's `results` and
    `inputs` are pandas frames, and `inputs` holds every input that differs.

    Args:
        a: A built scenario.
        b: Another of the same model, or of another model with targets. Differences are b less a.
        by: What to break the results down by, such as `"disease"` or `["area", "year"]`.
        year: The horizon: results are summed up to this year: `10`, counted from the base year, or `2035`.
        without_money: Leave out costs, as when their currencies or price years differ.
        workspace: The workspace's folder. By default the current one.
        spark: Spark's warehouse folder, to read that and not rhs.duckdb.

    Raises:
        RhsError: A scenario is not built, the two share no result, or their money is in
            different units.
    """
    from rhs.comparing.scenarios import compare_scenarios
    from rhs.models import MODELS
    from rhs.storage.workspace import Workspace

    compared = compare_scenarios(
        Workspace.at(workspace),
        MODELS,
        (a, b),
        by=listed(by),
        year=whole_number("year", year),
        with_money=not without_money,
        all_inputs=True,
        spark=spark,
    )
    for warning in compared.warnings:
        warn(warning)
    return compared
