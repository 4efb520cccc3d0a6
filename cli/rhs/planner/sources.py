"""The scenarios that a planner takes its figures from."""

import json
from collections.abc import Callable
from dataclasses import dataclass

from rhs.declarations import schema
from rhs.editing.names import known_name
from rhs.errors import RhsError, refuse
from rhs.inputs.reading import Inputs, faults_of_reading, read_inputs
from rhs.intake.seeds import records
from rhs.model_interface.model import Models
from rhs.quoting.shell import quoted
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from rhs.warehouse.request import Options
from rhs.warehouse.results import open_results

SAME_PEOPLE = ("population_id", "parameter_set")


@dataclass(frozen=True)
class Sources:
    plan: str
    targets: str | None  # It gives today's burden too.
    ranks_catalogue: bool

    @property
    def names(self) -> list[str]:
        return [self.plan, *filter(None, [self.targets])]


def choose(
    workspace: Workspace,
    models: Models,
    origin: str,
    targets: str | None,
    decimal: str | None,
    warn: Callable[[str], None],
) -> Sources:
    """By default the targets are those of the first scenario with the plan's people and parameters."""
    inputs = read_inputs(workspace, decimal)
    refuse(faults_of_reading(inputs))
    scenarios = {row["scenario_id"]: row for row in records(inputs["scenarios"].frame)}
    advice = "Name a plan with --from."
    plan = scenarios[known_name(inputs, "scenarios", "scenario_id", origin, advice)]
    name = plan["scenario_id"]
    of_plans = {key for key, model in models.items() if model.has_plans}
    of_targets = {key for key, model in models.items() if model.for_planner} - of_plans
    if plan["model"] not in of_plans:
        start = f" --from {quoted(name)}" * (plan["model"] in of_targets)
        raise RhsError(
            f"{name} is not a plan. Make one with: rhs plan ranking{start}. Then: rhs planner "
            "--from ranking"
        )

    def fits(row: Row) -> bool:
        return row["model"] in of_targets and all(row[key] == plan[key] for key in SAME_PEOPLE)

    if targets is None:
        targets = next((key for key, row in scenarios.items() if fits(row)), None)
    elif not fits(scenarios[targets := known_name(inputs, "scenarios", "scenario_id", targets)]):
        raise RhsError(
            f"--targets needs a scenario of the projection model with the population and parameter "
            f"set of {name}: {plan['population_id']} and {plan['parameter_set']}."
        )
    if targets is None:
        warn(
            "The planner will lack today's burden and the view of a target, since no scenario of "
            f"the projection model has the population and parameter set of {name}. Make one with: "
            f"rhs new NAME --from sweden --population-id {quoted(plan['population_id'])} "
            f"--parameter-set {quoted(plan['parameter_set'])}"
        )
    _name_own_populations(inputs, plan, warn)
    return Sources(name, targets, _ranks_catalogue(inputs, name, warn))


def _name_own_populations(inputs: Inputs, plan: Row, warn: Callable[[str], None]) -> None:
    """Who has imported areas of their own expects to find them."""
    scenarios = inputs["scenarios"].frame
    is_shipped = scenarios["scenario_id"].isin(schema.shipped("scenarios"))
    shipped = set(scenarios.loc[is_shipped, "population_id"])
    own = [
        name for name in inputs["population"].frame["population_id"].unique() if name not in shipped
    ]
    if own and plan["population_id"] in shipped:
        warn(
            f"The planner has the areas of {plan['population_id']}. For those of {own[-1]}: rhs plan "
            f"ranking --population-id {quoted(own[-1])}. Then: rhs planner --from ranking"
        )


def _ranks_catalogue(inputs: Inputs, name: str, warn: Callable[[str], None]) -> bool:
    plans = inputs["plans"].frame
    ranked = set(plans.loc[plans["scenario_id"] == name, "programme"])
    lacking = [key for key in inputs["programmes"].frame["programme"] if key not in ranked]
    if lacking:
        warn(
            f"The planner has the programmes of {name}, which lacks {', '.join(lacking)}. For the "
            f"whole catalogue: rhs plan ranking --from {quoted(name)} --rank-all. Then: rhs planner "
            "--from ranking"
        )
    return not lacking


def by_last_options(workspace: Workspace, names: list[str]) -> dict[Options, list[str]]:
    """The scenarios by the options that each was last run with, so that no result loses them."""
    with open_results(workspace) as results:
        built = results.scenarios()
    groups: dict[Options, list[str]] = {}
    for name in names:
        options = Options(**json.loads(built.get(name, {}).get("run_options") or "{}"))
        groups.setdefault(options, []).append(name)
    return groups
