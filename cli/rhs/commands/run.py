"""rhs run"""

from dataclasses import dataclass
from typing import Annotated, Any

import typer

from rhs.commands.variables import read_vars
from rhs.console.options import DecimalOption, WorkspaceOption
from rhs.console.progress import say, spinner, warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace
from rhs.warehouse.request import Options


def _option(text: str, *names: str, **limits: Any) -> object:
    return typer.Option(
        *names, help=text, rich_help_panel="For this run, over scenarios.csv", **limits
    )


@dataclass(frozen=True, kw_only=True)
class Flags(Options):
    draws: Annotated[
        int | None,
        _option("Probabilistic sensitivity analysis, with so many draws.", min=0, max=100_000),
    ] = None
    random_seed: Annotated[int | None, _option("Random seed of the draws.", "--seed", min=0)] = None
    one_way: Annotated[
        bool | None,
        _option(
            "One-way sensitivity analysis of each parameter that has an interval.", "--one-way"
        ),
    ] = None
    one_way_range: Annotated[
        float | None,
        _option("The same, and vary the other parameters by this fraction.", min=0.001, max=0.99),
    ] = None
    price_year: Annotated[
        int | None, _option("Restate costs in this year's prices.", min=1900, max=2200)
    ] = None
    cost_discount_rate: Annotated[
        float | None, _option("The yearly discount rate for costs, such as 0.03.", min=0, max=0.5)
    ] = None
    health_discount_rate: Annotated[
        float | None, _option("The yearly discount rate for health, such as 0.03.", min=0, max=0.5)
    ] = None
    budget: Annotated[
        float | None, _option("Find the reduction in prevalence that repays this sum.", min=0)
    ] = None
    yearly_budget: Annotated[
        float | None, _option("A plan: choose the mix that fits this sum in each year.", min=0)
    ] = None
    threshold: Annotated[float | None, _option("A plan: what a QALY is worth.", min=1)] = None
    combine_risk_factors: Annotated[
        bool | None,
        _option(
            "Add the joint effect, if the risk factors are independent.",
            "--combine-risk-factors",
        ),
    ] = None
    individuals: Annotated[
        int | None, _option("Metabolic microsimulation of so many.", min=0, max=100_000)
    ] = None


def run(
    *,
    scenarios: Annotated[
        list[str] | None, typer.Argument(help="By default all.", show_default=False)
    ] = None,
    variables: Annotated[
        str | None, typer.Option("--vars", help="As for dbt, such as scenario:stockholm.")
    ] = None,
    flags: Flags,
    force: Annotated[bool, typer.Option("--force", help="Build even what is up to date.")] = False,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Show dbt's log.")] = False,
    decimal: DecimalOption = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Check the inputs, build the scenarios and print their answers.

    Of more than three scenarios it prints the names. rhs show prints one in full.
    """
    from rhs.building import build
    from rhs.report.scenario import BuiltScenario
    from rhs.report.terminal import print_answers
    from rhs.warehouse.results import open_results

    names, options = read_vars(variables) if variables else ([], Options())
    folder = Workspace.at(workspace)
    with spinner(enabled=not verbose) as on_step:
        built = build.run(
            build.Run(
                folder,
                MODELS,
                [*(scenarios or []), *names],
                Options(**options.given() | flags.given()),
                decimal=decimal,
                force=force,
                verbose=verbose,
                on_stage=say,
                on_step=on_step,
                on_warning=warn,
            )
        )
    with open_results(folder) as results:
        found = [BuiltScenario.of(results.scenario(name), MODELS, results) for name in built]
        print_answers(found)
        for scenario in found:
            for warning in scenario.warnings():
                warn(f"{scenario.name}: {warning}")
    say(f"Results are in {folder.database}")
