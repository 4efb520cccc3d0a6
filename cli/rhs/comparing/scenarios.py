"""Compares two built scenarios."""

from collections.abc import Sequence
from pathlib import Path

from rhs.comparing.inputs import compare_inputs
from rhs.comparing.result import CompareResult
from rhs.comparing.tables import compare_results, shared_words
from rhs.errors import noting
from rhs.model_interface.model import Models
from rhs.report.opening import open_scenarios
from rhs.storage.workspace import Workspace


def compare_scenarios(
    workspace: Workspace,
    models: Models,
    names: tuple[str, str],
    *,
    by: Sequence[str],
    year: int | None,
    with_money: bool,
    all_inputs: bool,
    spark: Path | str | None,
) -> CompareResult:
    warnings: list[str] = []
    with (
        noting(warnings),
        open_scenarios(workspace, models, names, warnings.append, spark) as pair,
    ):
        words = shared_words(pair)
        tables = compare_results(pair, by, year, with_money=with_money)
        inputs = compare_inputs(pair, every_row=all_inputs)
        if len(base_years := {scenario.base_year for scenario in pair} - {None}) > 1:
            warnings.append(
                f"The base years differ: {' and '.join(map(str, sorted(filter(None, base_years))))}. "
                "Years are counted from each scenario's own."
            )
        warnings += [
            f"{scenario.name}: {caveat}"
            for scenario in pair
            for caveat in scenario.caveats(words)
            + scenario.essential_caveats()
            + scenario.warnings()
        ]
    return CompareResult(pair[0].name, pair[1].name, tuple(warnings), tuple(tables), inputs, words)
