"""Population by area, sex and age."""

import numpy as np
import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new
from rhs.importers import agreement, common, headcounts, known_people
from rhs.importers.people import LAST_COUNTED
from rhs.inputs.reading import Inputs
from rhs.intake.labels import Band
from rhs.intake.registers import ages, choices, geography, measures, names, sexes
from rhs.intake.registers.bands import EVERY_AGE, runs
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import SILENT, Criterion, Label, Question, Verdict, Words
from rhs.intake.registers.sexes import BOTH

PEOPLE = Words(
    "the population",
    {
        r"^(folkmängd(en)?|befolkning(en)?|population|pop|folketal|folkemengde|väestö|invånare)\b": (
            "the population"
        ),
        r"\b(\w*folkmängd\w*|befolkning\w*|popul?ation|persons|personer|people|inhabitants)\b": "people",
    },
    {
        measures.DEATHS: "deaths",
        r"growth|change|ökning|förändring|tillväxt|vekst|överskott": "a change",
        r"^(antal )?(levande )?födda$|\bbirths\b|^born$|migra|flyttn|vandr|[ie]m?mig": "births or moves",
        r"\b(cases|nya fall|patient\w*)\b|inciden|cancerfall": "cases",
    },
)
NUMBERS = Words(
    "numbers of people",
    {"|".join([measures.COUNT, *PEOPLE.matches]): "numbers of people"},
    {
        rf"{measures.SHARE}|{measures.RATE}": "a share or a rate",
        r"densit|täthet|per (kvadrat|km|sq)|medelålder|(mean|median|average) age|\bindex|ratio\b|kvot": (
            "another measure"
        ),
    },
    is_final=True,
)
RESIDENTS = (
    r"\w*(folk(mängd|etal|emengde|bokförd)|befolkning|popul?ation|invånare|väestö|väkiluku|mannfjöld"
    r"|inhabitants|residents|in[dn]byggere|pjan)\w*|\bpop\b"
)
SEX_ASSUMPTION = "men and women are in the proportions of age_structure.csv at each age"
OTHER_AGES = "To keep the ages outside the groups, as for the projection model, give --all-ages."


def import_population(
    export: Export, inputs: Inputs, asked: Choices, population_id: str, all_ages: bool = False
) -> list[Edit]:
    population_id = existing_or_new(inputs, "population", "population_id", population_id)
    groups = {} if all_ages else common.age_groups(inputs, asked.age_groups)
    choices.narrow(export, asked)
    criteria = [_of_figures(PEOPLE), _of_figures(NUMBERS)]
    question = Question(
        None, criteria, counts_people=True, wanted="the population", topic=RESIDENTS
    )
    summed = choose(export, question)
    geography.read_areas(export)
    headcounts.refuse_countries(export)
    choices.choose_period(export, asked.year)
    sexes.read_sexes(export, asked)
    weights = ages.age_weights(inputs["age_structure"].frame)
    if all_ages:
        age_map = _own_ages(export, weights)
    else:
        age_map = ages.map_ages(export, groups, weights, asked, counts=True, other_ages=OTHER_AGES)
    common.refuse_repeats(export, [*common.CELL, *summed])

    agreed = [choices.find_dimension(export, name, "--sum COLUMN") for name in asked.sum_over]
    for dimension in summed:
        headcounts.settle(export, dimension, dimension in [*agreed, *export.named])
    headcounts.choose_level(export, asked.level)
    sexes.require_sexes(export, asked, SEX_ASSUMPTION)

    figures = agreement.counts(export, are_people=True)
    common.refuse_figures(export, figures)
    if summed and export.frame.groupby(common.CELL, observed=True).size().nunique() > 1:
        export.warnings.append(f"Some groups lack rows of {listed(summed)}. They count as 0.")
    rows = ages.to_groups(_by_sex(common.by_cell(export, figures), age_map), age_map, counts=True)
    common.refuse_gaps(export, rows)
    rows = _with_both_sexes(export, rows, asked)
    rows = rows.assign(population_id=population_id, persons=rows["value"].round(3))
    known_people.compare(export, inputs, rows, age_map.groups, weights)
    rows = rows.assign(area=rows[AREA].replace("", population_id))
    export.notes.append(
        f"{rows['persons'].sum():,.0f} people in {rows['area'].nunique()} area(s), "
        f"aged {runs(ages.ages_of(age_map.groups.values())) if all_ages else listed(groups)}."
    )
    return [
        Edit("population", rows, replaces={"population_id": population_id}, measures=["persons"])
    ]


def _own_ages(export: Export, weights: ages.Weights) -> ages.AgeMap:
    bands = ages.own_bands(export)
    lacking = set(EVERY_AGE.ages) - ages.ages_of(bands.values())
    if lacking and min(lacking) <= LAST_COUNTED:
        export.warnings.append(
            f"The file has no ages {runs(lacking)}, so the population has nobody of those ages."
        )
    return ages.AgeMap(bands, bands, weights)


def _of_figures(criterion: Criterion) -> Criterion:
    """Immigrants are a change as a measure, and a group of people as a background."""

    def judge(label: Label) -> Verdict:
        return SILENT if names.is_a(names.BREAKDOWN, label.dimension) else criterion(label)

    return judge


def _by_sex(figures: pd.Series, age_map: ages.AgeMap) -> pd.Series:
    """Figures for both sexes together, divided as the age structure is in each band."""
    if set(figures.index.get_level_values(SEX)) != {BOTH}:
        return figures
    bands = figures.index.get_level_values(AGE)
    parts = {}
    for sex in ("male", "female"):
        share = {name: _share(age_map.weights, sex, band) for name, band in age_map.bands.items()}
        parts[sex] = figures.droplevel(SEX) * np.array([share[band] for band in bands])
    return pd.Series(pd.concat(parts, names=[SEX]).reorder_levels(common.CELL))


def _share(weights: ages.Weights, sex: str, band: Band) -> float:
    """One sex's share of a band. The age structure's last row holds all older people."""
    oldest = int(max(np.flatnonzero(weights[BOTH]), default=0))
    held = Band(min(band.first, oldest), band.last).ages
    return float(weights[sex][held].sum() / weights[BOTH][held].sum())


def _with_both_sexes(export: Export, rows: pd.DataFrame, asked: Choices) -> pd.DataFrame:
    """Every area with both sexes. With --sex the other one gets 0 persons."""
    full = pd.MultiIndex.from_product(
        [rows[AREA].unique(), ["male", "female"], rows["age_group"].unique()],
        names=[AREA, SEX, "age_group"],
    )
    rows = rows.set_index(list(full.names)).reindex(full).reset_index()
    if asked.sex:
        return rows.fillna({"value": 0})
    if missing := rows[rows["value"].isna()].to_dict("records"):
        raise export.error(
            f"{missing[0][AREA] or 'The file'} has no figures for {missing[0][SEX]}s. Export "
            "both sexes, or give --sex to model one sex alone."
        )
    return rows
