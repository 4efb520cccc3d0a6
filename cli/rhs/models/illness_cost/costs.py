"""Estimated or transferred costs of illness, as the medical costs of a set for the impact model."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit
from rhs.editing.source import Source
from rhs.errors import RhsError, unknown
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import records
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.warehouse.results import Results, find_name

CELL = ("disease", "sex", "age_group")
LOCATION = "fct_illness_cost"  # In sources.csv, it marks the rows that this import has written.


@dataclass(frozen=True)
class Costs:
    parameter_set: str
    based_on: str | None
    country: str | None
    with_comorbidity: bool
    time: str | None
    exchange_rate: float | None


def import_costs(
    inputs: Inputs, results: Results, scenario: Row, asked: Costs, say: Callable[[str], None]
) -> tuple[list[Edit], Source]:
    name = scenario["scenario_id"]
    if scenario["model"] != "illness_cost" or scenario["is_stale"]:
        raise RhsError(
            f"{name} must be a cost-of-illness scenario that is up to date. Run it first."
        )
    own_set = parameter_sets.own_set(inputs, asked.parameter_set, asked.based_on, "rhs_2012")
    lineage = parameter_sets.lineage_of_own(inputs, own_set)
    rows = _estimates(results, name, asked, say)

    incidence = inputs["incidence"].frame
    modelled = incidence[incidence["parameter_set"].isin(lineage)]
    for column in ("disease", "age_group"):
        if others := sorted(set(rows[column]) - set(modelled[column])):
            say(f"Left out, as {lineage[-1]} has no such {column}: {', '.join(others)}.")
        rows = rows[rows[column].isin(modelled[column])]
    costs = inputs["disease_costs"].frame
    medical = costs[costs["payer"] == "medical"]
    outdated = _earlier_imports(inputs, medical, lineage[0], set(rows["disease"]), say)
    standing = medical.drop(outdated.index)
    is_usable = (rows["status"] == "ok") & (rows["estimate"] >= 0)
    for row in rows[~is_usable].to_dict("records"):
        reason = "negative" if row["status"] == "ok" else row["status"]
        cell, kept = ", ".join(row[column] for column in CELL), _in_force(standing, lineage, row)
        whose = "the set's own" if kept.get("parameter_set") == lineage[0] else "its inherited"
        was_imported = _in_force(outdated, lineage, row)
        does = "loses the earlier import's cost, and takes" if was_imported else "keeps"
        say(f"Warning: {cell} {does} {whose} cost: {reason}.")
    rows = rows[is_usable]
    if rows.empty:
        raise RhsError(f"{name} has no estimate for a disease and an age group of {lineage[-1]}.")

    inherited = medical[medical["parameter_set"].isin(lineage[1:])]
    currency = next(iter(inherited["currency"]), rows["currency"].iloc[0])
    if (rows["currency"] != currency).any() != bool(asked.exchange_rate):
        raise RhsError(
            f"The estimates are in {rows['currency'].iloc[0]} and the other payers' costs in {currency}. "
            f"Give --exchange-rate, in {currency} per unit, only when those differ."
        )
    rows = rows.assign(
        parameter_set=lineage[0],
        payer="medical",
        annual_cost=(rows["estimate"] * (asked.exchange_rate or 1)).round(2),
        currency=currency,
    )
    say("Only medical costs are replaced. Old and new values are each in their own year's prices.")
    where = f", carried to {asked.country}" if asked.country else ""
    source = Source(
        f"Estimated from claims in the scenario {name}{where}.",
        LOCATION,
        scenario["input_fingerprint"],
        is_illustrative=scenario["is_illustrative"],
    )
    old = [_in_force(medical, lineage, row).get("annual_cost") for row in rows.to_dict("records")]
    edit = Edit(
        "disease_costs",
        rows,
        measures=["annual_cost"],
        old_values={"annual_cost": old},
        removes=records(outdated),
    )
    return [own_set, edit], source


def _earlier_imports(
    inputs: Inputs,
    costs: pd.DataFrame,
    parameter_set: str,
    diseases: set[str],
    say: Callable[[str], None],
) -> pd.DataFrame:
    """The rows that this command wrote before for these diseases. None of them may outlive it."""
    sources = inputs["sources"].frame
    imports = sources.loc[sources["location"] == LOCATION, "source_id"]
    rows = costs[(costs["parameter_set"] == parameter_set) & costs["source_id"].isin(imports)]
    if others := sorted(set(rows["disease"]) - diseases):
        say(
            f"Warning: these claims have no {', '.join(others)}, so an earlier import's costs stand there."
        )
    return rows[rows["disease"].isin(diseases)]


def _in_force(costs: pd.DataFrame, lineage: Sequence[str], cell: Mapping[Any, Any]) -> Row:
    """The row that gives a cell its cost: of the nearest set, and in that the most specific."""
    fitting = [
        row
        for row in records(
            costs[costs["parameter_set"].isin(lineage) & (costs["disease"] == cell["disease"])]
        )
        if all(row[name] in (None, cell[name]) for name in CELL)
    ]
    return min(
        fitting,
        key=lambda row: (lineage.index(row["parameter_set"]), [row[n] for n in CELL].count(None)),
        default={},
    )


def _estimates(
    results: Results, name: str, asked: Costs, say: Callable[[str], None]
) -> pd.DataFrame:
    mart = "fct_illness_cost_transferred" if asked.country else "fct_illness_cost"
    component = "disease_with_comorbidity" if asked.with_comorbidity else "disease_alone"
    rows = results.cursor(Query(mart, where=f"component = '{component}'", order="all"), name).df()
    if asked.country:
        known = list(rows["country"].unique())
        if (country := find_name(asked.country, known)) is None:
            raise RhsError(
                f"{unknown('country', asked.country, known)} Add it to illness_cost_transfers.csv."
            )
        rows = rows[rows["country"] == country]
    # The impact model counts an avoided case for one year, which is the first after diagnosis.
    time = asked.time or "first_year"
    timed = sorted(set(rows.loc[rows["time_since_diagnosis"] == time, "disease"]))
    if timed and time != "any":
        say(
            f"For {', '.join(timed)} the cost is that of {time}. For the others it is the mean of all years."
        )
    return rows[
        rows["time_since_diagnosis"] == [time if d in timed else "any" for d in rows["disease"]]
    ]
