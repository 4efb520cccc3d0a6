"""Death rates from numbers of deaths and a population of population.csv."""

from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.importers import common, death_measures
from rhs.importers.people import People
from rhs.inputs.reading import Inputs
from rhs.intake import areas
from rhs.intake.labels import Band
from rhs.intake.registers import ages, choices, geography, measures, subjects
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import TEXT, Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import SILENT, Label, Verdict, against, labels_of, title_of
from rhs.intake.registers.sexes import BOTH
from rhs.models.projection.deaths import death_cells, death_series
from rhs.models.projection.deaths.death_causes import Cause

NO_COUNT = "|".join([death_measures.PROBABILITY, death_measures.DEATH_RATE, measures.RATE])
# A life table's dx are the deaths of its imagined cohort.
OTHER_FIGURES = rf"{death_measures.OTHER_COLUMNS}|{death_measures.PERSON_YEARS}|^n?d ?\(?x\)?$"


def rates(
    export: Export, inputs: Inputs, asked: Choices, cause: Cause, people: People
) -> pd.DataFrame:
    choices.narrow(export, asked)
    _refuse_rates_in_title(export)
    summed = cause.choose(export, [_count, death_cells.of_deaths])
    geography.read_areas(export)
    death_cells.choose_period_and_sexes(export, asked, cause, are_counts=True)
    places = _choose_areas(export, inputs, people)
    bands = ages.own_bands(export, partial(_can_serve, export, people))
    people.refuse_lacking(bands, "deaths")
    if cut := people.cut_by(bands):
        raise export.error(
            f"The bands {listed(cut)} of the population {people.name} cannot be cut at the limits "
            "of the file's. Import the population in single years of age, with --all-ages, or "
            "export the deaths in its bands.",
            AGE,
        )
    rows = death_cells.by_band(export, _deaths(export), bands, summed)
    persons = people.in_groups(bands, ages.age_weights(inputs["age_structure"].frame))
    persons = persons[persons[AREA].isin(places)].rename(columns={"age_group": AGE})
    sizes = pd.concat([persons, persons.assign(sex=BOTH)]).groupby([SEX, AGE])["persons"].sum()
    person_years = rows.join(sizes, on=[SEX, AGE])["persons"]
    export.notes.append(
        f"{rows[death_cells.FIGURE].sum():,.0f} deaths are divided by the {person_years.sum():,.0f} "
        f"people of {people.name} of the same sex and ages, summed over {listed(places)}. A "
        "population at the end of a year stands in for that year's person-years."
    )
    return death_series.over_person_years(rows, person_years)


def _count(label: Label) -> Verdict:
    if not (label.is_title or label.may_be_measure or label.says(OTHER_FIGURES)):
        return SILENT
    if label.says(f"{NO_COUNT}|{measures.SHARE}"):
        return against(
            "gives no numbers of deaths. For rates or probabilities, leave out --population-id.",
            is_final=True,
        )
    says_deaths = label.says(measures.DEATHS)
    if label.is_title and label.says(death_measures.LIFE_TABLE):
        return against("names a life table. Leave out --population-id.", is_final=True)
    if label.says(OTHER_FIGURES) and not (label.is_title and says_deaths):
        return against("is no number of deaths in a real population.", is_final=True)
    if label.says(death_measures.DEATHS):
        return Verdict(2, "gives numbers of deaths")
    return Verdict(1, "gives numbers") if says_deaths or label.says(measures.COUNT) else SILENT


def _refuse_rates_in_title(export: Export) -> None:
    """A file's only measure may be called deaths, while its title gives the unit of a rate."""
    counted = {label.dimension for label in labels_of(export) if _count(label).fit > 0}
    are_alone = all(len(export.labels(d)) == 1 and not export.unnamed.get(d) for d in counted)
    title = title_of(export)
    has_unit = measures.persons_per_figure(title.texts) or title.says(r"\bper 10")
    if counted and are_alone and has_unit:
        raise export.error(
            "A label says that the figures are numbers, and the title that they are rates. Look up "
            "which, and mend the other."
        )


def _can_serve(export: Export, people: People, band: Band) -> bool:
    has_people = not people.lacking(band) and not people.cut_by({str(band): band})
    return has_people and death_cells.has_figures(export, band)


def _deaths(export: Export) -> NDArray[np.float64]:
    """The figures. Where nothing says what they are, they must at least be whole numbers."""
    figures, said = death_cells.deaths(export), [title_of(export), *labels_of(export)]
    if not any(label.says(death_measures.TOPIC) for label in said):
        subjects.take_on_word(export, "deaths")
    is_counted = any(_count(label).fit > 0 for label in said)
    if not is_counted and (are_broken := common.counts(export) % 1 > 0).any():
        raise export.row_error(
            are_broken,
            lambda row: (
                f"{row[TEXT]} is no whole number. If these are numbers of deaths, name their column "
                "deaths. If they are rates, name it mx and leave out --population-id."
            ),
        )
    return figures


def _choose_areas(export: Export, inputs: Inputs, people: People) -> list[str]:
    """Keep the areas that the population has too, or else the nation. Return those whose people count."""
    known, by_key = export.labels(AREA), geography.areas_by_key(people.areas)
    if len(people.areas) > 1 and (total := next(filter(areas.is_nation, people.areas), None)):
        raise export.error(
            f"{total} is a total beside other areas of {people.name}, and would count people twice. "
            f"Remove its rows from {people.file}."
        )
    shared = {area: by_key[key] for area in known if (key := areas.area_key(area)) in by_key}
    if shared:
        others = [area for area in known if area not in shared]
        export.relabel(AREA, shared.get)
        if AREA not in export.accounted:
            why = f". The others are not areas of {people.name}" if others else ""
            export.account(AREA, f"the deaths in {listed(shared)} are summed{why}", others)
        if rest := [area for area in people.areas if area not in shared.values()]:
            export.warnings.append(
                f"The file has no deaths for {listed(rest)}, so their people are left out too."
            )
        return [area for area in people.areas if area not in rest]
    if known != [""] and (areas.NATION not in known or _is_part_of_nation(inputs, people)):
        raise export.error(
            f"None of its areas ({listed(known)}) is in the population {people.name} "
            f"({listed(people.areas)}). Give the population that the deaths arose in.",
            AREA,
        )
    export.keep(AREA, ["", areas.NATION])
    if AREA not in export.accounted:
        export.account(AREA, f"{areas.NATION} is taken", [a for a in known if a != areas.NATION])
    export.warnings.append(
        f"Deaths with no area, or for the nation, are divided by the people of all of {people.name}. "
        "Check that this is where they arose."
    )
    return people.areas


def _is_part_of_nation(inputs: Inputs, people: People) -> bool:
    """True if its areas are known to lie in only some of the counties."""
    counties = {areas.county_of_municipality(a) or areas.county(a) for a in people.areas}
    return None not in counties and len(counties) < len(inputs["counties"].frame)
