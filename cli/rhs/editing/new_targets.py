"""The targets and the population of a new scenario, and what of the copy still fits them."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit, applied
from rhs.editing.names import known_name
from rhs.editing.scenario_copy import NewScenario, as_edits
from rhs.errors import RhsError
from rhs.intake import numbers
from rhs.intake.inputs import Inputs
from rhs.schema import LINE
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request

REDUCTION = re.compile(r"(.+?)\s*=\s*(\d+(?:[.,]\d+)?)\s*(pp|%)")


def with_new_targets(
    inputs: Inputs,
    asked: NewScenario,
    scenario: dict[str, Any],
    copies: dict[str, pd.DataFrame],
    say: Callable[[str], None],
) -> list[Edit]:
    """The copy with the targets and population that were asked for, less what no longer fits them."""
    name, targets, edits = scenario["scenario_id"], copies["targets"], []
    _settle_price_year(inputs, scenario, say)
    year = asked.by_year or max(1, int(scenario["last_year"]))
    reduced = pd.DataFrame([_target(inputs, text, name, year) for text in asked.reductions])
    if len(reduced):
        if reduced["risk_factor"].duplicated().any():
            raise RhsError("Give --reduce only once for each risk factor.")
        kept = targets[~targets["risk_factor"].isin(reduced["risk_factor"])]
        targets = pd.concat([kept[:0] if asked.only else kept, reduced], ignore_index=True)
    if asked.population_id:
        old = scenario["population_id"]
        new = known_name(inputs, "population", "population_id", asked.population_id)
        scenario["population_id"] = new
        edits = _borrowed_prevalence(inputs, old, new, say) if asked.borrow_prevalence else []
        targets = _fitting_targets(inputs, targets, new, edits, reduced, say)

    dropped = sorted(set(copies["targets"]["risk_factor"]) - set(targets["risk_factor"]))
    costs = copies["programme_costs"]
    copies = copies | {
        "scenarios": pd.DataFrame([scenario]),
        "targets": targets,
        "programme_costs": costs[~costs["risk_factor"].isin(dropped)],
    }
    if dropped:
        say(
            f"Dropped the targets for {', '.join(dropped)}, with any costs and intervals of theirs."
        )
    if len(reduced) or asked.population_id:
        _say_what_was_kept(copies, asked.origin, set(reduced.get("risk_factor", [])), say)
    intervals = f"{scenario['model']}_uncertainty"
    if (dropped or asked.population_id) and len(copies[intervals]):
        trial = edits + as_edits(copies, name)
        copies[intervals] = _fitting_intervals(inputs, trial, name, scenario["model"])
    return edits + as_edits(copies, name)


def _say_what_was_kept(
    copies: Mapping[str, pd.DataFrame], origin: str, reduced: set[str], say: Callable[[str], None]
) -> None:
    if reduced and (others := sorted(set(copies["targets"]["risk_factor"]) - reduced)):
        say(f"Kept the targets of {origin} for {', '.join(others)}. To drop them, add --only.")
    programmes = copies["programme_costs"]["risk_factor"].fillna("all targets together")
    if len(programmes):
        say(
            f"Kept the programme costs of {origin} for {', '.join(sorted(set(programmes)))}. "
            "Check in programme_costs.csv that they are what the new scenario would cost."
        )


def _fitting_intervals(
    inputs: Inputs, edits: Sequence[Edit], name: str, model: str
) -> pd.DataFrame:
    """The copied intervals that still fit a value, which only the model can tell."""
    trial = applied(inputs, edits)
    used = Preview(trial, Request((name,)), Path()).frame(f"int_{model}__intervals")[LINE]
    rows = trial[f"{model}_uncertainty"].frame
    return rows[rows[LINE].isin(used)]


def _settle_price_year(
    inputs: Inputs, scenario: dict[str, Any], say: Callable[[str], None]
) -> None:
    """A set whose own costs are newer than those it inherits needs one price year for them all."""
    costs = inputs["disease_costs"].frame
    sets = parameter_sets.lineage(inputs, scenario["parameter_set"])
    years = costs.loc[costs["parameter_set"].isin(sets), "price_year"]
    if pd.isna(scenario["price_year"]) and years.nunique() > 1:
        scenario["price_year"] = years.max()
        say(f"Its costs are from several years, so all are restated in {years.max():.0f} prices.")


def _target(inputs: Inputs, text: str, scenario: str, year: int) -> dict[str, object]:
    found = REDUCTION.fullmatch(numbers.plain(text))
    if not found:
        raise RhsError(
            f"--reduce {text} is unclear. Write smoking=2pp for two percentage points, or "
            "smoking=10% for a tenth of today's prevalence."
        )
    size = float(f"{found[2].replace(',', '.')}e-2")
    if size > 1:
        raise RhsError(f"--reduce {text} would take prevalence below zero.")
    return {
        "scenario_id": scenario,
        "risk_factor": known_name(inputs, "risk_factors", "risk_factor", found[1]),
        "year": year,
        "change_type": "absolute" if found[3] == "pp" else "relative",
        "value": 0 - size,
    }


def _borrowed_prevalence(
    inputs: Inputs, old: str, new: str, say: Callable[[str], None]
) -> list[Edit]:
    prevalence = inputs["prevalence"].frame
    own = prevalence.loc[prevalence["population_id"] == new, "risk_factor"]
    rows = prevalence[(prevalence["population_id"] == old) & prevalence["area"].isna()]
    rows = rows[~rows["risk_factor"].isin(own)]
    if rows.empty:
        return []
    say(f"Borrowed from {old}, and marked illustrative: {', '.join(rows['risk_factor'].unique())}.")
    source = {
        "source_id": f"stand_in_from_{old}",
        "citation": f"Stand-in: the prevalence of the population {old}.",
        "is_illustrative": True,
    }
    borrowed = rows.assign(population_id=new, source_id=str(source["source_id"]))
    return [
        Edit("sources", pd.DataFrame([source])),
        Edit("prevalence", borrowed, measures=["prevalence"]),
    ]


def _fitting_targets(
    inputs: Inputs,
    targets: pd.DataFrame,
    population_id: str,
    borrowed: Sequence[Edit],
    reduced: pd.DataFrame,
    say: Callable[[str], None],
) -> pd.DataFrame:
    """The targets that the new population has the areas and the prevalence for."""
    population = inputs["population"].frame
    prevalence = pd.concat([inputs["prevalence"].frame, *(edit.rows for edit in borrowed[1:])])
    measured = set(prevalence.loc[prevalence["population_id"] == population_id, "risk_factor"])
    areas = population.loc[population["population_id"] == population_id, "area"]
    in_area = targets["area"].isna() | targets["area"].isin(areas)
    lacking = sorted(set(targets["risk_factor"]) - measured)
    fitting = targets[in_area & targets["risk_factor"].isin(measured)]
    problem = f"{population_id} has no prevalence of {', '.join(lacking)}"
    if lacking and (fitting.empty or set(reduced.get("risk_factor", [])) & set(lacking)):
        raise RhsError(
            f"{problem}. Add it with rhs import prevalence, or give --borrow-prevalence to use the "
            "other scenario's as a stand-in."
        )
    if lacking:
        say(f"{problem}, so those targets are left out.")
    if not in_area.all():
        say(f"Targets for areas outside {population_id} are left out.")
    return fitting
