"""Each area's prevalence, borrowed from its county in another population.

A borrowed row is known by its source, whose name is that of the lender's row, the mark and the lender.
"""

from collections.abc import Sequence

import pandas as pd

from rhs.editing.area_names import MOST_LISTED, Areas
from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake import areas as swedish
from rhs.intake.registers.export import listed
from rhs.intake.seeds import records
from rhs.tabular.tables import Row

MARK = "_borrowed_from_"
STAND_IN = "stand_in_from_"  # What rhs new --borrow-prevalence writes.


def stored_rows(inputs: Inputs, population_id: str) -> list[Row]:
    prevalence = inputs["prevalence"].frame
    return records(prevalence[prevalence["population_id"] == population_id])


def own_rows(inputs: Inputs, population_id: str) -> list[Row]:
    """Those that the user imported or wrote."""
    return [
        row
        for row in stored_rows(inputs, population_id)
        if not _is_borrowed(row) and not (row["source_id"] or "").startswith(STAND_IN)
    ]


def lender_of(inputs: Inputs, population_id: str) -> str | None:
    """The population that this one has borrowed from."""
    borrowed = filter(_is_borrowed, stored_rows(inputs, population_id))
    return next((row["source_id"].rpartition(MARK)[2] for row in borrowed), None)


def can_lend(inputs: Inputs, lender: str, areas: Areas) -> bool:
    """True if the lender has rows of its own for the county of every area."""
    surveyed = {row["area"] for row in stored_rows(inputs, lender) if not _is_borrowed(row)}
    if not surveyed - {None}:
        return False
    counties = _counties(Areas.of(inputs, lender))
    return len(areas.places) == len(areas.names) and all(
        counties.get(place.county, "") in surveyed for place in areas.places.values()
    )


def borrow(inputs: Inputs, lender: str, areas: Areas) -> tuple[list[Edit], str]:
    """The edits that replace whatever was borrowed before, and a note of what they do."""
    name, lent = areas.population_id, stored_rows(inputs, lender)
    if not lent:
        others = listed(inputs["prevalence"].frame["population_id"].unique())
        raise RhsError(
            f"{lender} has no prevalence. Give --prevalence-from one that has: {others}."
        )
    counties = _lending_areas(Areas.of(inputs, lender), areas)
    offered = [row for row in lent if row["area"] is None] + [
        row | {"area": area}
        for area, county in counties.items()
        for row in lent
        if row["area"] == county
    ]
    own = own_rows(inputs, name)
    taken = _not_covered(offered, own)
    rows = [row | {"population_id": name, "source_id": _source_id(row, lender)} for row in taken]
    edits = [
        Edit("sources", _sources(inputs, lender, taken)),
        Edit(
            "prevalence",
            pd.DataFrame(rows),
            measures=["prevalence"],
            removes=list(filter(_is_borrowed, stored_rows(inputs, name))),
        ),
    ]
    return edits, _note(name, lender, list(dict.fromkeys(counties.values())), taken, own)


def giving_way(inputs: Inputs, population_id: str, imported: pd.DataFrame) -> list[Row]:
    """The areas' borrowed rows that would hide imported rows for all areas."""
    cells = {_cell(row) for row in records(imported) if row["area"] is None}
    stored = stored_rows(inputs, population_id)
    return [row for row in stored if row["area"] and _is_borrowed(row) and _cell(row) in cells]


def _is_borrowed(row: Row) -> bool:
    return MARK in (row["source_id"] or "")


def _cell(row: Row) -> tuple[str, ...]:
    return row["risk_factor"], row["sex"], row["age_group"]


def _not_covered(offered: Sequence[Row], own: Sequence[Row]) -> list[Row]:
    """A borrowed row neither replaces one of the population's own, nor hides one for all areas."""

    def key(row: Row) -> tuple[str, ...]:
        return swedish.area_key(row["area"] or ""), *_cell(row)

    held = set(map(key, own))
    return [row for row in offered if held.isdisjoint({key(row), ("", *_cell(row))})]


def _counties(lender: Areas) -> dict[str, str]:
    """The lender's area for each county."""
    return {place.county: name for name, place in lender.places.items() if not place.municipality}


def _lending_areas(lender: Areas, areas: Areas) -> dict[str, str]:
    """For each area, the lender's area whose rows it takes. The nation takes those for all areas."""
    counties = _counties(lender)
    if list(areas.names) == [swedish.NATION] and set(counties) == swedish.all_counties():
        return {}
    if unplaced := [name for name in areas.names if name not in areas.places]:
        raise RhsError(
            f"The county of {listed(unplaced, MOST_LISTED)} cannot be told, so the prevalence of "
            f"{lender.population_id} cannot be used there. Write each area as a county, or as a "
            "municipality with its code, such as 2580 Luleå."
        )
    if outside := [name for name, place in areas.places.items() if place.county not in counties]:
        lacking = dict.fromkeys(areas.places[name].county for name in outside)
        raise RhsError(
            f"{lender.population_id} does not have {listed(lacking)} as an area, so it has no "
            f"prevalence for {listed(outside)}. Give --prevalence-from a population of counties."
        )
    return {name: counties[place.county] for name, place in areas.places.items()}


def _source_id(row: Row, lender: str) -> str:
    return f"{row['source_id'] or 'prevalence'}{MARK}{lender}"


def _sources(inputs: Inputs, lender: str, taken: Sequence[Row]) -> pd.DataFrame:
    """Each of the lender's sources, saying whose the rows are. An illustrative one stays so."""
    known = {row["source_id"]: row for row in records(inputs["sources"].frame)}
    sources = {}
    for row in taken:
        source = known.get(row["source_id"], {})
        citation = f"Borrowed from {lender}, each area taking its county's prevalence"
        sources[_source_id(row, lender)] = source | {
            "source_id": _source_id(row, lender),
            "citation": f"{citation}: {source['citation']}" if source else f"{citation}.",
        }
    return pd.DataFrame(list(sources.values()))


def _note(
    name: str, lender: str, counties: Sequence[str], taken: Sequence[Row], own: Sequence[Row]
) -> str:
    borrowed, kept = (listed(sorted({row["risk_factor"] for row in rows})) for rows in (taken, own))
    whose = f" Each area has its county's, as an estimate: {listed(counties, 5)}." * bool(counties)
    sentences = [
        f"{name} takes its prevalence of {borrowed} from {lender}.{whose}" if taken else "",
        f"The rows of {kept} that {name} has of its own are kept, and come first." if own else "",
    ]
    return " ".join(filter(None, sentences))
