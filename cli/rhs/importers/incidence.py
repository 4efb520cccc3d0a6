"""Incidence of a disease, as overrides in a parameter set of the user's own."""

import pandas as pd

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit
from rhs.editing.names import known_name
from rhs.errors import RhsError
from rhs.importers import agreement, common, diagnoses
from rhs.importers.incidence_units import NEW_CASES, PER, Unit
from rhs.importers.people import People
from rhs.inputs.reading import Inputs
from rhs.intake.registers import ages, choices, geography, sexes
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA, SEX
from rhs.intake.registers.question import Question
from rhs.intake.registers.sexes import BOTH


def import_incidence(
    export: Export,
    inputs: Inputs,
    asked: Choices,
    parameter_set: str,
    disease: str,
    based_on: str | None,
    unit: Unit,
    all_areas: bool,
) -> list[Edit]:
    disease = known_name(inputs, "diseases", "disease", disease, "Or add it to diseases.csv.")
    stored = inputs["incidence"].frame
    holders = list(stored.loc[stored["disease"] == disease, "parameter_set"].unique())
    new_set = parameter_sets.own_set(
        inputs, parameter_set, based_on, next(iter(holders), "rhs_2012")
    )
    lineage = parameter_sets.lineage_of_own(inputs, new_set)
    inherited = stored[(stored["disease"] == disease) & stored["parameter_set"].isin(lineage)]
    risks = inputs["relative_risks"].frame
    if not ((risks["disease"] == disease) & risks["parameter_set"].isin(lineage)).any():
        export.warnings.append(
            f"{lineage[0]} has no relative risk for {disease}, so it has no effect."
        )

    groups = common.age_groups(inputs, asked.age_groups, list(inherited["age_group"]))
    name = unit.population_id or ""
    population = People.of(inputs, name).rows if name else inputs["population"].frame

    choices.narrow(export, asked)
    unit = unit.for_file(export)
    known = diagnoses.known_diseases(inputs)
    diagnosis = diagnoses.Diagnosis(known[disease], known)
    question = Question(
        diagnosis, [NEW_CASES, unit], diagnosis.parts, wanted=disease, topic=known[disease].topic
    )
    summed = common.choose_by_age(export, question, groups)
    diagnosis.refuse_wider_site(export)
    per = unit.persons_per_figure(export)
    geography.read_areas(export)
    if all_areas:
        geography.serve_all_areas(export)
    geography.match_areas(export, list(population["area"].unique()), keeps_counties=per is not None)
    choices.choose_period(export, asked.year)
    common.refuse_other_periods(export, are_counts=per is None)
    _read_sexes(export, inputs, asked, disease, is_counts=per is None)
    weights = ages.age_weights(inputs["age_structure"].frame)
    age_map = ages.map_ages(export, groups, weights, asked, counts=per is None)
    if per is None and not name:
        raise RhsError(
            "The figures are numbers of cases. Give --population-id, the population that they arose in."
        )
    common.refuse_repeats(export, [*common.CELL, *summed])
    common.refuse_missing_parts(export, summed, "cases")
    figures = common.rates(export) if per else agreement.counts(export)
    if per:
        agreement.check_rates(export)
    common.refuse_figures(export, figures, most=per or float("inf"))
    rows = ages.to_groups(common.by_cell(export, figures), age_map, counts=per is None)
    common.refuse_gaps(export, rows)
    rows = common.for_both_sexes(rows)
    persons = per or _persons(export, rows, People.of(inputs, name), age_map, asked)
    rows = rows.assign(
        parameter_set=lineage[0],
        disease=disease,
        incidence=(rows["value"] / persons * PER).round(6),
        per_persons=PER,
    )
    old = _inherited(rows, inherited, lineage)
    covers = {"parameter_set": lineage[0], "disease": disease}
    return [
        new_set,
        Edit(
            "incidence", rows, measures=["incidence"], old_values={"incidence": old}, covers=covers
        ),
    ]


def _read_sexes(
    export: Export, inputs: Inputs, asked: Choices, disease: str, is_counts: bool
) -> None:
    sexes.read_sexes(export, asked)
    if is_counts and export.labels(SEX) == [BOTH]:
        raise export.error("Numbers of cases must be given by sex. Export the table with sex.")
    sexes.require_sexes(export, asked, "men and women have the same incidence")
    only = inputs["diseases"].frame.set_index("disease").at[disease, "sex"]
    if only is not None:
        export.relabel(SEX, lambda sex: str(only) if sex in (only, BOTH) else None)
        if export.frame.empty:
            raise export.error(f"{disease} is counted in {only!s}s only, and the file has none.")
    elif export.labels(SEX) in (["male"], ["female"]):
        export.warnings.append("The figures are for one sex. The other keeps its incidence.")


def _in_groups(
    export: Export, people: People, age_map: ages.AgeMap, asked: Choices
) -> pd.DataFrame:
    people.refuse_lacking(age_map.groups, "cases")
    cut = listed(people.cut_by(age_map.groups))
    if cut and not asked.split_bands:
        raise RhsError(
            f"The bands {cut} of the population {people.name} cannot be cut at the limits of the age "
            f"groups {listed(age_map.groups)}. Import it in single years of age. Or give "
            "--split-bands, which assumes that ages within a band are spread as in age_structure.csv."
        )
    if cut:
        export.notes.append(
            f"Assumed, as asked: the bands {cut} of {people.name} are spread as in age_structure.csv."
        )
    return people.in_groups(age_map.groups, age_map.weights)


def _persons(
    export: Export, rows: pd.DataFrame, people: People, age_map: ages.AgeMap, asked: Choices
) -> pd.Series:
    """The people behind each row's cases. The row for all areas takes the whole population."""
    keys = [AREA, SEX, "age_group"]
    population = _in_groups(export, people, age_map, asked)
    if "" in set(rows[AREA]):
        export.warnings.append(
            f"Cases with no area, or for the nation, are divided by the whole population of "
            f"{people.rows['persons'].sum():,.0f}. Check that this is where they arose."
        )
    sizes = pd.concat([population, population.assign(area="")]).groupby(keys)["persons"].sum()
    persons = rows.join(sizes, on=keys)["persons"]
    if not (persons > 0).all():
        row = rows[~(persons > 0)].iloc[0]
        raise export.error(f"The population has nobody in {', '.join(filter(None, row[keys]))}.")
    if (rows["value"] > persons).any():
        row = rows[rows["value"] > persons].iloc[0]
        raise export.error(
            f"In {', '.join(filter(None, row[keys]))} there are more cases than {people.name} has "
            "people. Check the unit, and that --population-id names where the cases arose."
        )
    return persons


def _inherited(
    rows: pd.DataFrame, inherited: pd.DataFrame, lineage: list[str]
) -> list[float | None]:
    """The incidence that each row overrides, in the new unit."""
    rates = {
        (row["parameter_set"], row["area"] or "", row["sex"], row["age_group"]): (
            row["incidence"] / row["per_persons"] * PER
        )
        for row in inherited.to_dict("records")
    }
    keys = (
        [(name, place, sex, group) for name in lineage for place in (area, "")]
        for area, sex, group in rows[[AREA, SEX, "age_group"]].itertuples(index=False)
    )
    return [next((round(rates[key], 6) for key in found if key in rates), None) for found in keys]
