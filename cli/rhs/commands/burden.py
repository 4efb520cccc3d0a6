"""rhs burden"""

from functools import cache
from typing import TYPE_CHECKING, Annotated

import typer

from rhs.console.building import bring_up_to_date
from rhs.console.options import FormatOption, WorkspaceOption, view_names
from rhs.console.progress import say, warn
from rhs.errors import RhsError, unknown
from rhs.models import MODELS
from rhs.storage.workspace import Workspace

if TYPE_CHECKING:
    from rhs.report.scenario import BuiltScenario

(USUAL,) = (model.burden for model in MODELS.values() if model.burden)


def burden(
    area: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="A county, such as Västernorrland, or another area of the population. If it is "
            "repeated, the areas are summed. By default all.",
        ),
    ] = None,
    by: Annotated[
        list[str] | None,
        typer.Option(help=f"Break it down by {', '.join(USUAL.breakdown.dimensions)}."),
    ] = None,
    scenario: Annotated[
        str,
        typer.Option(
            "--from",
            metavar="SCENARIO",
            help="The scenario whose population and parameters to use. Its targets do not matter.",
        ),
    ] = USUAL.scenario,
    output: FormatOption = "table",
    workspace: WorkspaceOption = None,
) -> None:
    """Print what each risk factor causes today: deaths, people ill and costs."""
    from rhs.report import terminal
    from rhs.report.opening import open_scenarios
    from rhs.warehouse.results import find_name

    dimensions = view_names(by)
    for name in dimensions:
        if name not in USUAL.breakdown.dimensions:
            raise RhsError(unknown("--by", name, USUAL.breakdown.dimensions))
    folder, warn_once = Workspace.at(workspace), cache(warn)
    known = bring_up_to_date(folder, MODELS, [scenario], warn_once)
    if find_name(scenario, known) is None:
        raise RhsError(f"{unknown('scenario', scenario, known)} Choose one with --from.")
    with open_scenarios(folder, MODELS, [scenario], warn_once) as (built,):
        if not built.model.burden:
            raise RhsError(
                f"{built.name} is a scenario of the {built.model.name} model, which has no such "
                f"burden. Give --from one like {USUAL.scenario}."
            )
        words, areas = built.words(), _areas(built, area or [])
        table = built.shown(USUAL.breakdown.view(dimensions), areas=areas)
        if not table.rows:
            raise RhsError(f"{built.name} has no people there at the ages that have a prevalence.")
        for warning in built.caveats(words) + built.warnings():
            warn(warning)
        if output == "table":
            terminal.print_paragraphs(USUAL.sentences(built, areas, words))
        else:
            for note in table.notes:
                say(words.text(note))
        terminal.print_tables([table], output, words)


def _areas(scenario: "BuiltScenario", typed: list[str]) -> list[str]:
    from rhs.editing.area_names import Areas
    from rhs.intake import places
    from rhs.report.places import AREAS

    names = [row["area"] for row in scenario.read(AREAS).rows]
    areas = Areas(scenario.name, names, places.locate(names))
    return list(dict.fromkeys(name for text in typed for name in areas.named(text)))
