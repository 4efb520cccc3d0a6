"""The areas that a new scenario is limited to."""

import pandas as pd

from rhs.editing.area_names import MOST_LISTED, Areas
from rhs.errors import RhsError
from rhs.intake import places
from rhs.intake.registers.export import listed
from rhs.new_scenario.draft import Draft


def limit_areas(draft: Draft) -> None:
    """To those that were asked for, or else to those of the origin."""
    if not draft.asked.areas and draft.rows["scenario_areas"].empty:
        return
    areas = Areas.of(draft.inputs, draft.scenario["population_id"])
    chosen = _asked(draft, areas) if draft.asked.areas else _copied(draft, areas)
    names = [name for name in areas.names if name in chosen]
    if len(names) == len(areas.names) and any(map(places.is_everywhere, draft.asked.areas)):
        draft.say(f"It covers every area of {areas.population_id}: {listed(names, 3)}.")
        names = []
    elif draft.asked.areas:
        draft.say(f"Limited to {listed(names, MOST_LISTED)}.")
    else:
        draft.say(
            f"Limited to {listed(names, MOST_LISTED)}, as {draft.origin['scenario_id']} is. For all "
            "areas, give --area all."
        )
    draft.rows["scenario_areas"] = pd.DataFrame({"area": names}).assign(scenario_id=draft.name)


def _asked(draft: Draft, areas: Areas) -> set[str]:
    chosen: set[str] = set()
    for text in draft.asked.areas:
        names = areas.named(text)
        for place in places.meanings(text):
            if set(areas.within(place)) > set(names):
                draft.say(
                    f"{text} is taken as the area of that name. For the county, write '{place}'."
                )
        chosen.update(names)
    return chosen


def _copied(draft: Draft, areas: Areas) -> set[str]:
    """The origin's areas, as the new population has them. A county may become its municipalities."""
    before = Areas.of(draft.inputs, draft.origin["population_id"])
    chosen: set[str] = set()
    for name in draft.rows["scenario_areas"]["area"]:
        place = before.places.get(name)
        names = (areas.within(place) if place else []) or [n for n in areas.names if n == name]
        if not names:
            raise RhsError(
                f"{draft.origin['scenario_id']} is limited to {name}, which is not an area of "
                f"{areas.population_id}. Choose with --area, or give --area all."
            )
        chosen.update(names)
    return chosen
