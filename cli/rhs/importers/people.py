"""The people of a stored population, in other bands than those that it is counted in."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pandas as pd

from rhs.declarations.schema import LINE
from rhs.editing.names import known_name
from rhs.errors import Fault, RhsError
from rhs.importers import common
from rhs.inputs.reading import Inputs
from rhs.intake import labels
from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers.ages import Weights
from rhs.intake.registers.bands import runs
from rhs.intake.registers.export import refusal
from rhs.intake.registers.names import AREA, SEX
from rhs.intake.registers.sexes import BOTH

GROUP = [AREA, SEX, "age_group"]
# A population that is counted up to this age lacks nobody above it.
LAST_COUNTED = 110


@dataclass(frozen=True)
class People:
    name: str
    file: str
    rows: pd.DataFrame
    bands: Mapping[str, Band]  # The ages of each age_group in the rows.

    @classmethod
    def of(cls, inputs: Inputs, population_id: str) -> "People":
        advice = "Import its population first."
        name = known_name(inputs, "population", "population_id", population_id, advice)
        seed, known = inputs["population"], common.known_groups(inputs)
        rows = seed.frame[seed.frame["population_id"] == name]
        bands = {}
        for label, line in rows.drop_duplicates("age_group")[["age_group", LINE]].to_numpy():
            if not (band := known.get(label) or labels.read_band(str(label))):
                message = f"'{label}' is not an age or a band. Write it as 51, 50-59 or 100+."
                raise refusal([Fault(seed.file_name, int(line), "age_group", message)])
            bands[label] = band
        return cls(name, seed.file_name, rows, bands)

    @property
    def areas(self) -> list[str]:
        return list(self.rows[AREA].unique())

    def lacking(self, band: Band) -> set[int]:
        """The ages of a band that the population has no row for."""
        counted = {age for own in self.bands.values() for age in own.ages}
        if max(counted) >= LAST_COUNTED:
            counted |= set(range(max(counted), OLDEST + 1))
        return set(band.ages) - counted

    def cut_by(self, groups: Mapping[str, Band]) -> list[str]:
        """The population's bands that lie partly in a group."""
        return [
            name
            for name, band in self.bands.items()
            if any(band.meets(group) and not group.holds(band) for group in groups.values())
        ]

    def refuse_lacking(self, groups: Mapping[str, Band], what: str) -> None:
        if ages := {age for group in groups.values() for age in self.lacking(group)}:
            raise RhsError(
                f"The population {self.name} has nobody in the ages {runs(ages)}, so the {what} "
                "there have nothing to be divided by. Import one that has those ages, with rhs "
                "import population --all-ages."
            )

    def in_groups(self, groups: Mapping[str, Band], weights: Weights) -> pd.DataFrame:
        """Persons by area, sex and group. A band that straddles a limit is cut by the weights."""
        if all(self.bands.get(name) == group for name, group in groups.items()):
            return self.rows.loc[self.rows["age_group"].isin(groups), [*GROUP, "persons"]]
        self._refuse_overlaps(groups)
        self._refuse_holes(groups)
        parts = [
            (sex, label, name, self._share(label, group, sex, weights))
            for sex in ("male", "female")
            for label, band in self.bands.items()
            for name, group in groups.items()
            if band.meets(group)
        ]
        shares = pd.DataFrame(parts, columns=[SEX, "band", "age_group", "share"])
        rows = self.rows.rename(columns={"age_group": "band"}).merge(shares, on=[SEX, "band"])
        rows = rows.assign(persons=rows["persons"] * rows["share"])
        return rows.groupby(GROUP, as_index=False, sort=False)[["persons"]].sum()

    def by_age(self, weights: Weights) -> Weights:
        """Persons at each age, in all areas. Within a band they are spread by the weights."""
        found = {sex: np.zeros(OLDEST + 1) for sex in ("male", "female")}
        sums = self.rows.groupby([SEX, "age_group"], as_index=False)["persons"].sum()
        for sex, label, persons in sums.itertuples(index=False):
            ages = self.bands[label].ages
            spread = weights[sex][ages] + 1e-9
            found[sex][ages] += persons * spread / spread.sum()
        return found | {BOTH: found["male"] + found["female"]}

    def _share(self, label: str, group: Band, sex: str, weights: Weights) -> float:
        """The part of a band in a group, as stg_core__population_ages spreads it."""
        band, people = self.bands[label], weights[sex]
        if group.holds(band):
            return 1.0
        if whole := people[band.ages].sum():
            return float(people[[age for age in band.ages if age in group.ages]].sum() / whole)
        if people.any() and not people[band.first :].any():
            return float(band.first in group.ages)
        raise RhsError(
            f"age_structure.csv has no people for {sex}, {band}, so that band of {self.name} cannot "
            "be spread over its ages. Add a row for every age."
        )

    def _within(self, groups: Mapping[str, Band]) -> list[str]:
        found = [n for n, band in self.bands.items() if any(map(band.meets, groups.values()))]
        return sorted(found, key=self.bands.__getitem__)

    def _refuse_overlaps(self, groups: Mapping[str, Band]) -> None:
        for younger, older in pairwise(self._within(groups)):
            if self.bands[younger].meets(self.bands[older]):
                raise self._error(
                    f"{self.name} uses both {younger} and {older}, which overlap and would count "
                    "people twice. Remove one of them."
                )

    def _refuse_holes(self, groups: Mapping[str, Band]) -> None:
        cells = pd.MultiIndex.from_frame(self.rows[GROUP])
        if cells.has_duplicates:
            place = ", ".join(map(str, cells[cells.duplicated()][0]))
            raise self._error(f"{self.name} has two rows for {place}. Remove one of them.")
        needed = pd.MultiIndex.from_product([self.areas, ["male", "female"], self._within(groups)])
        if len(holes := needed[~needed.isin(cells)]):
            raise self._error(
                f"{self.name} has no row for {', '.join(map(str, holes[0]))}. Add it, with 0 "
                "persons if there is nobody."
            )

    def _error(self, message: str) -> RhsError:
        return refusal([Fault(self.file, None, "age_group", message)])


def groups_in_use(inputs: Inputs, people: People) -> list[str]:
    """The groups for a population's prevalence.

    They are those that it is counted in. For one in bands of its own, they are those of its
    prevalence, with any others that have relative risks. With no prevalence, they are all.
    """
    known = common.known_groups(inputs)
    if set(people.bands) <= set(known):
        return list(people.bands)
    stored = inputs["prevalence"].frame
    surveyed = set(stored.loc[stored["population_id"] == people.name, "age_group"]) & set(known)
    if not surveyed:
        return list(known)
    rated = set(inputs["relative_risks"].frame["age_group"])
    return [
        name
        for name, group in known.items()
        if name in surveyed or (name in rated and not any(group.meets(known[s]) for s in surveyed))
    ]
