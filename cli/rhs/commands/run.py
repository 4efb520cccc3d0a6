"""rhs run"""

from typing import Annotated, Any

import typer

from rhs.commands.options import DecimalOption, WorkspaceOption
from rhs.commands.progress import say, spinner, warn
from rhs.commands.variables import read_vars
from rhs.warehouse.request import OPTIONS
from rhs.workspace import Workspace


def _option(text: str, *names: str, **limits: Any) -> object:
    return typer.Option(
        *names, help=text, rich_help_panel="For this run, over scenarios.csv", **limits
    )


def run(
    scenarios: Annotated[
        list[str] | None, typer.Argument(help="By default all.", show_default=False)
    ] = None,
    variables: Annotated[
        str | None, typer.Option("--vars", help="As for dbt, such as scenario:stockholm.")
    ] = None,
    draws: Annotated[
        int | None, _option("Probabilistic analysis with so many draws.", min=0, max=100_000)
    ] = None,
    random_seed: Annotated[int | None, _option("Seed of the draws.", "--seed", min=0)] = None,
    one_way: Annotated[bool, _option("Vary each interval's parameter alone.", "--one-way")] = False,
    one_way_range: Annotated[
        float | None, _option("The same, and the others by this fraction.", min=0.001, max=0.99)
    ] = None,
    price_year: Annotated[
        int | None, _option("Restate costs in this year's prices.", min=1900, max=2200)
    ] = None,
    cost_discount_rate: Annotated[float | None, _option("Such as 0.03.", min=0, max=0.5)] = None,
    health_discount_rate: Annotated[float | None, _option("Such as 0.03.", min=0, max=0.5)] = None,
    budget: Annotated[
        float | None, _option("Find the fall in prevalence that repays it.", min=0)
    ] = None,
    combine_risk_factors: Annotated[
        bool, _option("Their joint effect, if independent.", "--combine-risk-factors")
    ] = False,
    individuals: Annotated[
        int | None, _option("Metabolic microsimulation of so many.", min=0, max=100_000)
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Build even what is up to date.")] = False,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Show dbt's log.")] = False,
    decimal: DecimalOption = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Check the inputs, build the scenarios and print their results."""
    from rhs.report.scenario import stored_warnings
    from rhs.report.terminal import print_headline
    from rhs.warehouse import build
    from rhs.warehouse.results import open_results

    given = dict(locals())
    names, options = read_vars(variables) if variables else ([], {})
    options |= {
        name: given[name]
        for name in OPTIONS
        if given[name] is not None and given[name] is not False
    }
    folder = Workspace.at(workspace)
    with spinner(enabled=not verbose) as on_step:
        built = build.run(
            build.Run(
                folder,
                [*(scenarios or []), *names],
                options,
                decimal=decimal,
                force=force,
                verbose=verbose,
                on_stage=say,
                on_step=on_step,
                on_warning=warn,
            )
        )
    with open_results(folder) as results:
        for name in built:
            scenario = results.scenario(name)
            print_headline(results, scenario)
            for warning in stored_warnings(results, scenario):
                warn(f"{name}: {warning}")
    say(f"Results are in {folder.database}")
