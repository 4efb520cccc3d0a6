"""Incidence of a disease, as overrides in a parameter set of the user's own."""

import re
from dataclasses import dataclass

import pandas as pd

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.importers import common
from rhs.intake import labels
from rhs.intake.inputs import Inputs
from rhs.intake.registers import ages, choices, geography
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export

PER = 100_000
RATE = re.compile(r"(?:per|/)[ _]?(\d{1,3}(?:[ ,.]?000)+|100k)")
COUNTS = re.compile(r"\b(antal|number|counts?|cases|fall)\b")
PREFERRED = [r"^inciden(ce|s)$", r"crude", r"^rate$", RATE.pattern, r"^val(ue)?$", r"^number$"]
NOT_INCIDENCE = re.compile(r"^(deaths|prevalence|dalys|ylds|ylls|percent|antal döda|dödsorsak)")


@dataclass(frozen=True)
class Unit:
    """What the user has said of the figures, where the file does not."""

    per: int | None = None
    counts: bool = False
    population_id: str | None = None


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
    disease = common.known_name(
        inputs, "diseases", "disease", disease, "Or add it to diseases.csv."
    )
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

    choices.narrow(export, asked)
    name = re.escape(labels.fold(disease.replace("_", " ")))
    choices.settle_extras(export, [*PREFERRED, f"^{name}$"])
    per = _persons_per_figure(export, unit)
    _read_sexes(export, inputs, asked, disease, is_counts=per is None)
    geography.read_areas(export)
    population = _population(inputs, unit, is_needed=per is None)
    if all_areas:
        geography.serve_all_areas(export)
    geography.match_areas(export, list(population["area"].unique()), keeps_counties=per is not None)
    groups = common.age_groups(inputs, asked.age_groups, list(inherited["age_group"]))
    weights = ages.age_weights(inputs["age_structure"].frame)
    age_map = ages.map_ages(export, groups, weights, asked, counts=per is None)
    common.refuse_repeats(export, common.CELL)
    figures = export.figures(dash_is_zero=per is None)
    common.refuse_figures(export, figures, most=per or float("inf"))
    rows = ages.to_groups(common.by_cell(export, figures), age_map, counts=per is None)
    common.refuse_gaps(export, rows)
    rows = common.for_both_sexes(rows)
    persons = per or _persons(export, rows, population)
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


def _persons_per_figure(export: Export, unit: Unit) -> int | None:
    """How many people a rate is for, or None for counts."""
    named = [labels.fold(label) for name in export.extras for label in export.labels(name)]
    for text in [*named, labels.fold(export.title)]:
        if NOT_INCIDENCE.match(text):
            raise export.error(f"The figures are '{text[:60]}'. The model needs new cases.")
    if unit.per or unit.counts:
        return unit.per
    title = labels.fold(export.title.split("\n")[0])
    for text in [*named, title, labels.fold(export.title)]:
        if rate := RATE.search(text):
            per = PER if rate[1] == "100k" else int(re.sub(r"\D", "", rate[1]))
            export.notes.append(f"The figures are rates per {per:,}.")
            return per
    if "rate" in named and any("metric" in name for name in export.extras):
        export.notes.append(f"The figures are rates per {PER:,}, as in all GBD results.")
        return PER
    if any(COUNTS.search(text) for text in [*named, title]) and "rate" not in named:
        export.notes.append("The figures are numbers of cases.")
        return None
    raise export.error(
        "The unit is not stated. Give --per 100000 for rates, or --counts for cases."
    )


def _read_sexes(
    export: Export, inputs: Inputs, asked: Choices, disease: str, is_counts: bool
) -> None:
    choices.read_sexes(export, asked)
    if is_counts and export.labels(ex.SEX) == [choices.BOTH]:
        raise export.error("Numbers of cases must be given by sex. Export the table with sex.")
    choices.require_sexes(export, asked, "men and women have the same incidence")
    only = inputs["diseases"].frame.set_index("disease").at[disease, "sex"]
    if only is not None:
        export.relabel(ex.SEX, lambda sex: str(only) if sex in (only, choices.BOTH) else None)
        if export.frame.empty:
            raise export.error(f"{disease} is counted in {only!s}s only, and the file has none.")
    elif export.labels(ex.SEX) in (["male"], ["female"]):
        export.warnings.append("The figures are for one sex. The other keeps its incidence.")


def _population(inputs: Inputs, unit: Unit, is_needed: bool) -> pd.DataFrame:
    population = inputs["population"].frame
    if unit.population_id:
        name = common.known_name(inputs, "population", "population_id", unit.population_id)
        return population[population["population_id"] == name]
    if is_needed:
        raise RhsError(
            "The figures are numbers of cases. Give --population-id, the population that they arose in."
        )
    return population


def _persons(export: Export, rows: pd.DataFrame, population: pd.DataFrame) -> pd.Series:
    """The people behind each row's cases. The row for all areas takes the whole population."""
    keys = [ex.AREA, ex.SEX, "age_group"]
    if "" in set(rows[ex.AREA]):
        export.warnings.append(
            f"Cases with no area, or for the nation, are divided by the whole population of "
            f"{population['persons'].sum():,.0f}. Check that this is where they arose."
        )
    sizes = pd.concat([population, population.assign(area="")]).groupby(keys)["persons"].sum()
    persons = rows.join(sizes, on=keys)["persons"]
    if not (persons > 0).all():
        row = rows[~(persons > 0)].iloc[0]
        raise export.error(f"The population has nobody in {', '.join(filter(None, row[keys]))}.")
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
        for area, sex, group in rows[[ex.AREA, ex.SEX, "age_group"]].itertuples(index=False)
    )
    return [next((round(rates[key], 6) for key in found if key in rates), None) for found in keys]
