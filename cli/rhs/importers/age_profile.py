"""Prevalence by age from a figure for all ages: an age profile, scaled to meet the figure.

prevalence in a group = the profile's × the figure / the profile's population-weighted mean
"""

from dataclasses import dataclass

import pandas as pd

from rhs.errors import RhsError
from rhs.importers.limits import ESTIMATE, SIDES
from rhs.inputs.reading import Inputs
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA, SEX
from rhs.intake.registers.sexes import BOTH
from rhs.intake.seeds import records

GROUP = [SEX, "age_group"]
# A stand-in is another place's real prevalence, which is all that a profile needs to be.
STAND_IN = "stand_in"


@dataclass(frozen=True)
class Profile:
    population_id: str
    risk_factor: str
    rows: pd.DataFrame

    @classmethod
    def of(cls, inputs: Inputs, population_id: str, risk_factor: str) -> "Profile":
        stored = inputs["prevalence"].frame
        stored = stored[stored["risk_factor"] == risk_factor]
        rows = stored[stored["population_id"] == population_id]
        if rows.empty:
            others = ", ".join(stored["population_id"].unique()) or "none"
            raise RhsError(
                f"{population_id} has no prevalence of {risk_factor} to take an age profile from. "
                f"Import one by age first, or give --age-profile with a population that has: {others}."
            )
        return cls(population_id, risk_factor, rows.assign(area=rows[AREA].fillna("")))

    def for_groups(self, area: str, groups: pd.DataFrame) -> pd.DataFrame:
        """The profile's row for each group: the area's own, or that for all, or its only area's.

        An earlier estimate's shape was only borrowed, so the rows for all areas come before it.
        """
        own_areas = set(self.rows[AREA])
        places = [area, ""] if len(own_areas) > 1 else own_areas
        fitting = pd.concat([self.rows[self.rows[AREA] == place] for place in places])
        fitting = fitting.sort_values("scaled_to", key=lambda level: level.notna(), kind="stable")
        found = groups.merge(
            fitting.drop_duplicates(GROUP)[[*GROUP, ESTIMATE, "source_id"]], how="left"
        )
        if missing := records(found[found[ESTIMATE].isna()]):
            raise RhsError(
                f"{self.population_id} has no prevalence of {self.risk_factor} for "
                f"{area or 'all areas'}, {missing[0][SEX]}, {missing[0]['age_group']}, so it cannot "
                "serve as the age profile. Import one by age first, or give another --age-profile."
            )
        return found


def scaled(
    export: Export, figures: pd.DataFrame, profile: Profile, population: pd.DataFrame
) -> pd.DataFrame:
    """Rows by age group, from one row for each area and sex. The limits are scaled alike."""
    if set(population[AREA]) <= set(figures[AREA]) and "" in set(figures[AREA]):
        export.notes.append("No area is without one, so the national figure is left out.")
        figures = figures[figures[AREA] != ""]
    parts, flat = [], []
    for figure in figures.to_dict("records"):
        area, sex, level = figure[AREA], figure[SEX], figure[ESTIMATE]
        place = f"{area or 'all areas'}, {sex}"
        people = population[population[AREA] == area] if area else population
        people = people if sex == BOTH else people[people[SEX] == sex]
        groups = profile.for_groups(
            area, people.groupby(GROUP, as_index=False, sort=False)[["persons"]].sum()
        )
        if not groups["persons"].sum():
            export.notes.append(f"Left out, as the population has nobody there: {place}.")
            continue
        mean = (groups[ESTIMATE] * groups["persons"]).sum() / groups["persons"].sum()
        if not mean:
            raise export.error(
                f"The age profile is 0 at every age for {place}. Give another --age-profile."
            )
        # Rounded, so that a profile which already meets the figure stays as it is.
        rows = groups.assign(**{ESTIMATE: (groups[ESTIMATE] * round(level / mean, 8)).round(10)})
        if too_high := list(rows.loc[rows[ESTIMATE] > 1, "age_group"]):
            raise export.error(
                f"To meet {level:.1%} for {place}, the age profile would pass 100% in {too_high[0]}. "
                "Give another --age-profile."
            )
        if len(rows) > 1 and rows[ESTIMATE].nunique() == 1:
            flat.append(place)
        shape = rows[ESTIMATE] / level if level else groups[ESTIMATE] / mean
        limits = {
            side: (shape * figure[side]).clip(upper=1).round(10) for side in SIDES if side in figure
        }
        parts.append(rows.assign(area=area, scaled_to=level, **limits))
    if not parts:
        raise export.error("The population has nobody in the file's areas.")
    if flat:
        export.warnings.append(f"The age profile is the same at every age for: {listed(flat)}.")
    export.notes.append(
        f"Estimated, as asked: the age profile of {profile.population_id} is scaled so that its "
        "population-weighted mean meets each figure."
    )
    return pd.concat(parts, ignore_index=True)


def is_invented(inputs: Inputs, source_ids: pd.Series) -> bool:
    """True if any of these sources is illustrative, and no stand-in."""
    sources = inputs["sources"].frame
    used = sources[sources["source_id"].isin(source_ids)]
    return any(row["is_illustrative"] and STAND_IN not in row["source_id"] for row in records(used))
