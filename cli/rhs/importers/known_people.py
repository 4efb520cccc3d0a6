"""Compares an imported population with the people that the workspace knows of in the same areas."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import log
from statistics import median

import numpy as np
import pandas as pd

from rhs.importers import common
from rhs.inputs.reading import Inputs
from rhs.intake import areas, labels, municipalities
from rhs.intake.labels import Band
from rhs.intake.registers.ages import Weights
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA, SEX
from rhs.intake.registers.sexes import BOTH

FAR, IMPOSSIBLE = 1.5, 100  # How many times the known people earn a warning, and a refusal.
NEAR_A_THOUSAND = 3  # A ratio within so many times of a thousandth is taken for a lost unit.
LIKE_SWEDEN = 0.1  # No larger share of the people would have to change their age group or sex.


@dataclass(frozen=True)
class Comparison:
    place: str
    found: float
    known: float
    source: str
    is_whole: bool  # False for some of a county's municipalities.

    @property
    def ratio(self) -> float:
        return self.found / self.known

    @property
    def is_far(self) -> bool:
        return self.ratio > FAR or (self.is_whole and self.ratio < 1 / FAR)

    @property
    def lost_its_unit(self) -> bool:
        ratios = (self.ratio * unit for unit in (1e3, 1e6))
        return self.is_whole and any(1 / NEAR_A_THOUSAND < r < NEAR_A_THOUSAND for r in ratios)

    def __str__(self) -> str:
        return (
            f"{self.place} gets {self.found:,.0f} people, and has about {self.known:,.0f} of the "
            f"same sexes and ages in {self.source}."
        )


def compare(
    export: Export, inputs: Inputs, rows: pd.DataFrame, groups: Mapping[str, Band], weights: Weights
) -> None:
    """Doubt a place with impossibly many people, or with about a thousandth of them.

    Any other small share may be a group of its people, such as a study's, and gets a warning. So
    does a thousandth, if the file's other places show that it is of such a group.
    """
    cells = rows.groupby([SEX, "age_group"])["persons"].sum()
    cells = cells[cells.groupby(SEX).transform("sum") > 0]
    usual = np.array([weights[sex][groups[name].ages].sum() for sex, name in cells.index])
    share = usual.sum() / weights[BOTH].sum()
    far = [one for one in _comparisons(inputs, rows, share, weights) if one.is_far]
    # Tables of any kind carry the nation's name, so there the ages must be Sweden's too.
    is_sweden = np.abs(cells / cells.sum() - usual / usual.sum()).sum() / 2 < LIKE_SWEDEN
    is_slip = all(one.lost_its_unit and (is_sweden or one.place != areas.NATION) for one in far)
    warned = []
    for one in far:
        if one.ratio > IMPOSSIBLE:
            export.doubt(f"{one} Check the file's unit and its areas.", AREA)
        elif is_slip:
            unit = "thousands" if one.ratio > 1e-5 else "millions"
            advice = f"If the figures are in {unit}, write 'In {unit}' in the file's title or first line."
            export.doubt(f"{one} {advice}", AREA)
        else:
            warned.append(one)
    if warned:
        others = f" So it is with {listed(one.place for one in warned[1:])}." * (len(warned) > 1)
        export.warnings.append(f"{warned[0]}{others} Check the unit, and whom the file counts.")


def _comparisons(
    inputs: Inputs, rows: pd.DataFrame, share: float, weights: Weights
) -> Iterator[Comparison]:
    """For each county or the nation, with the stored population that is nearest in size."""
    known, found = _known(inputs, weights), dict(rows.groupby(AREA)["persons"].sum().items())
    parts: dict[str | None, list[str]] = {}
    for area in map(str, found):
        parts.setdefault(_place(area) or _county_around(area), []).append(area)
    for place, names in parts.items():
        people = sum(found[area] for area in names)
        if place is None or place not in known or not (share and people):
            continue
        # A smaller population may be only a group of the place's people.
        least = median(known[place].values()) / FAR
        sizes = {name: size * share for name, size in known[place].items() if size > least}
        _, source = min((abs(log(size / people)), name) for name, size in sizes.items())
        is_whole = names == [place] or municipalities.are_all(names, place)
        yield Comparison(place, people, sizes[source], source, is_whole)


def _known(inputs: Inputs, weights: Weights) -> dict[str, dict[str, float]]:
    """By place and stored population: its people, grossed up from its ages to all ages."""
    stored = inputs["population"].frame.dropna(subset=[AREA, SEX, "age_group", "persons"])
    groups = common.known_groups(inputs)
    shares = {
        (sex, name): weights[sex][band.ages].sum() / weights[BOTH].sum()
        for sex in ("male", "female")
        for name in stored["age_group"].unique()
        if (band := groups.get(name) or labels.read_band(name))
    }
    cells = zip(stored[SEX], stored["age_group"], strict=True)
    stored = stored.assign(share=[shares.get(cell, 0) for cell in cells])
    sums = stored.groupby(["population_id", AREA], as_index=False)[["persons", "share"]].sum()
    known: dict[str, dict[str, float]] = {}
    for name, area, persons, share in sums.itertuples(index=False):
        if persons > 0 and share > 0 and (place := _place(area)):
            known.setdefault(place, {})[name] = persons / share
    counties = [known.get(county, {}) for county in areas.all_counties()]
    for name in set.intersection(*map(set, counties)):
        known.setdefault(areas.NATION, {})[name] = sum(county[name] for county in counties)
    return known


def _place(area: str) -> str | None:
    if areas.NATION_LABEL.fullmatch(labels.fold(area)):
        return areas.NATION
    return None if area.isdigit() else areas.county(area, by_bare_name=False)


def _county_around(area: str) -> str | None:
    county = areas.county_of_municipality(area)
    return county if county and municipalities.code_of(area) else None
