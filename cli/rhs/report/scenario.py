"""A built scenario, and what a reader must know before trusting its figures."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rhs.errors import RhsError
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row, open_results
from rhs.warehouse.status import statuses
from rhs.workspace import Workspace


def current_scenarios(
    workspace: Workspace, results: Results, names: Sequence[str], warn: Callable[[str], object]
) -> list[Row]:
    """Rows of dim_scenario, with is_stale set against the seeds as they are now."""
    scenarios = [results.scenario(name) for name in names]
    try:
        built = {
            name
            for name, status in statuses(workspace, results, warn).items()
            if status.state == "built"
        }
    except RhsError:
        built = set()  # Seeds that can no longer be read have changed. The results still can be.
    return [scenario | {"is_stale": scenario["scenario_id"] not in built} for scenario in scenarios]


@contextmanager
def open_scenario(
    workspace: Workspace, name: str, warn: Callable[[str], object], *, with_caveats: bool = True
) -> Iterator[tuple[Results, Row]]:
    """The results and one scenario in them, once its caveats and warnings have been given."""
    with open_results(workspace) as results:
        (scenario,) = current_scenarios(workspace, results, [name], warn)
        for caveat in caveats(scenario, Words()) if with_caveats else []:
            warn(caveat)
        for warning in stored_warnings(results, scenario):
            warn(warning)
        yield results, scenario


def caveats(scenario: Row, words: Words) -> list[str]:
    return [
        words.text(key, scenario=scenario["scenario_id"])
        for key in ("is_stale", "is_illustrative")
        if scenario[key]
    ]


def stored_warnings(results: Results, scenario: Row, language: str = "en") -> list[str]:
    """What the build found valid and yet worth a reader's notice."""
    column = "message_sv" if language == "sv" else "message"
    return [
        row[column]
        for mart in results.scenario_marts()
        if mart.startswith(f"fct_{scenario['model']}_") and mart.endswith("_warnings")
        for row in results.rows(
            f"from marts.{mart} where scenario_id = $name order by warning, seed_line, message",
            name=scenario["scenario_id"],
        )
    ]


def title(scenario: Row, words: Words) -> str:
    swedish = scenario["description_sv"] if words.language == "sv" else None
    return str(swedish or scenario["description"] or scenario["scenario_id"])
