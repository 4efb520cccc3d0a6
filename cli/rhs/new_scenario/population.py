"""The population of a new scenario, and the prevalence that it may have to borrow."""

import pandas as pd

from rhs.editing import county_prevalence
from rhs.editing.area_names import Areas
from rhs.editing.edit import Edit
from rhs.editing.names import known_name
from rhs.new_scenario.draft import Draft


def choose_population(draft: Draft) -> None:
    inputs, asked = draft.inputs, draft.asked
    if not asked.population_id:
        return
    old = draft.scenario["population_id"]
    new = known_name(inputs, "population", "population_id", asked.population_id)
    draft.scenario["population_id"] = new
    if asked.borrow_prevalence:
        draft.shared.extend(_stand_in(draft, old, new))
    elif not county_prevalence.stored_rows(inputs, new):
        lender, areas = county_prevalence.lender_of(inputs, old) or old, Areas.of(inputs, new)
        if county_prevalence.can_lend(inputs, lender, areas):
            edits, note = county_prevalence.borrow(inputs, lender, areas)
            draft.shared.extend(edits)
            draft.say(note)


def _stand_in(draft: Draft, old: str, new: str) -> list[Edit]:
    prevalence = draft.inputs["prevalence"].frame
    own = prevalence.loc[prevalence["population_id"] == new, "risk_factor"]
    rows = prevalence[(prevalence["population_id"] == old) & prevalence["area"].isna()]
    rows = rows[~rows["risk_factor"].isin(own)]
    if rows.empty:
        return []
    draft.say(
        f"Borrowed from {old}, and marked illustrative: {', '.join(rows['risk_factor'].unique())}."
    )
    if county_prevalence.can_lend(draft.inputs, old, Areas.of(draft.inputs, new)):
        draft.say(
            f"Those are its figures for all areas. For each county's, import {new} with "
            f"--prevalence-from {old}."
        )
    source = {
        "source_id": f"{county_prevalence.STAND_IN}{old}",
        "citation": f"Stand-in: the prevalence of the population {old}.",
        "is_illustrative": True,
    }
    borrowed = rows.assign(population_id=new, source_id=str(source["source_id"]))
    return [
        Edit("sources", pd.DataFrame([source])),
        Edit("prevalence", borrowed, measures=["prevalence"]),
    ]
