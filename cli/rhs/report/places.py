"""What to call the place that a result is for."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario
from rhs.tabular.query import Query
from rhs.wording.words import Words

AREAS = Query("dim_area", "area, county_code, persons", order="area")
NATION = "Riket"  # As in intake/areas.py, which would import pandas at every start.
COUNTIES, MOST_NAMED = 21, 3


def named(scenario: Scenario, words: Words, only: Sequence[str] = ()) -> str:
    rows = [row for row in scenario.read(AREAS).rows if not only or row["area"] in only]
    counties = [row for row in rows if row["county_code"]]
    if len(counties) == len(rows) == COUNTIES or [row["area"] for row in rows] == [NATION]:
        return words.text("place_nation")
    if 0 < len(rows) <= MOST_NAMED:
        return words.listed([row["area"] for row in rows])
    return words.text("place_counties" if counties == rows else "place_areas", number=len(rows))


def whose_region(scenario: Scenario, words: Words) -> list[str]:
    """With several counties, what is meant by the region."""
    counties = [row for row in scenario.read(AREAS).rows if row["county_code"]]
    return [words.text("brief_regions")] if len(counties) > 1 else []
