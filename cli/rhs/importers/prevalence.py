"""Prevalence of a risk factor by sex and age, and by area where the file has it."""

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rhs.editing import county_prevalence
from rhs.editing.edit import Edit, Estimate
from rhs.editing.names import known_name, known_risk_factor
from rhs.importers import age_profile, agreement, common
from rhs.importers.exposures import Exposure
from rhs.importers.limits import ESTIMATE, SIDES, pair_limits
from rhs.importers.people import People, groups_in_use
from rhs.inputs.reading import Inputs
from rhs.intake.labels import Band
from rhs.intake.registers import ages, bands, choices, geography, measures, sexes
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import SILENT, Label, Question, Verdict, Words, against

PREVALENCE = Words(
    "a prevalence",
    {r"prevalen(ce|s)": "a prevalence"},
    {measures.DEATHS: "deaths", r"inciden|\b(dalys|ylds|ylls)\b|attribut": "another measure"},
)
WITH_LIMITS = r"(andel|share|prevalen\w+).* (och|med|and|with) "  # Names the table, and no limit.
WITHOUT_AGES = (
    "Or give --scale-ages, which scales the population's present age profile to meet each figure, or "
    "--age-profile POPULATION for another's. --fill-ages assumes the same figure at every age."
)


@dataclass(frozen=True)
class Prevalence:
    population_id: str
    risk_factor: str
    unit: str | None = None
    all_areas: bool = False
    complement: bool = False
    profile: str | None = None  # The population whose age profile is scaled.


def import_prevalence(
    export: Export, inputs: Inputs, asked: Choices, wanted: Prevalence
) -> list[Edit]:
    population = People.of(inputs, wanted.population_id)
    name, in_use = population.name, groups_in_use(inputs, population)
    risk_factor = known_risk_factor(inputs, wanted.risk_factor)
    groups = common.age_groups(inputs, asked.age_groups, in_use)
    weights = ages.age_weights(inputs["age_structure"].frame)

    choices.narrow(export, asked)
    pair_limits(export)
    exposure = Exposure.of(inputs, risk_factor, wanted.complement)
    question = Question(exposure, [PREVALENCE, _share], wanted=risk_factor, topic=exposure.topic)
    common.choose_by_age(export, question, groups)
    geography.read_areas(export)
    if wanted.all_areas:
        geography.serve_all_areas(export)
    geography.match_areas(export, population.areas)
    choices.choose_period(export, asked.year)
    sexes.read_sexes(export, asked)
    alike = "differ as in the age profile" if wanted.profile else "have the same prevalence"
    sexes.require_sexes(export, asked, f"men and women {alike}")

    estimate, is_whole = None, False
    if wanted.profile:
        owner = known_name(inputs, "population", "population_id", wanted.profile)
        profile = age_profile.Profile.of(inputs, owner, risk_factor)
        figures = _by_group(export, _all_ages(export, inputs, groups), wanted)
        people = population.in_groups(groups, weights)
        if cut := population.cut_by(groups):
            export.notes.append(
                f"The bands {ex.listed(cut)} of {name} are cut at the groups' limits in the "
                "proportions of age_structure.csv, as in a run."
            )
        rows = age_profile.scaled(export, figures, profile, people)
        is_whole = len(rows) == len(people) and set(in_use) <= set(groups)
        method = f"the age profile of {owner}, scaled to meet"
        estimate = Estimate(method, age_profile.is_invented(inputs, rows.pop("source_id")))
    else:
        age_map = ages.map_ages(
            export, groups, weights, asked, counts=False, without_ages=WITHOUT_AGES
        )
        rows = common.for_both_sexes(_by_group(export, age_map, wanted))
    rows = rows.assign(population_id=name, risk_factor=risk_factor)
    # The rows for all areas stay as the profile, and are in no use once every area has its own.
    is_replaced = is_whole and "" not in set(rows[AREA])
    covers = {} if is_replaced else {"population_id": name, "risk_factor": risk_factor}
    if hiding := county_prevalence.giving_way(inputs, name, rows):
        export.notes.append(
            f"The figures for all areas replace the {risk_factor} that {name} had from its counties."
        )
    return [
        Edit(
            "prevalence",
            rows,
            measures=[ESTIMATE],
            covers=covers,
            removes=hiding,
            estimate=estimate,
        )
    ]


def _share(label: Label) -> Verdict:
    """A share fits best. A count or a rate is never a prevalence."""
    is_share = label.says(measures.SHARE)
    is_rate = label.dimension.lower().startswith("metric") and label.says(measures.RATE)
    is_count = label.says_number and (label.may_be_measure or label.is_title)
    if measures.persons_per_figure(label.texts) or is_rate or (is_count and not is_share):
        what = "numbers of people" if is_count and not label.says(measures.RATE) else "a rate"
        return against(
            f"gives {what}, and the model needs a share. Export the share.", is_final=True
        )
    if label.may_be_measure and label.says(measures.UNCERTAINTY) and not label.says(WITH_LIMITS):
        return against("gives a limit or a margin, and no estimate.")
    return Verdict(2 - label.says(measures.STANDARDISED), "gives a share") if is_share else SILENT


def _all_ages(export: Export, inputs: Inputs, groups: Mapping[str, Band]) -> ages.AgeMap:
    """The map for figures that are each for all the groups together."""
    if bands.is_by_age(bands.read_bands(export), groups):
        raise export.error(
            "The figures are given by age, so they need no age profile. Leave out --scale-ages and "
            '--age-profile, or choose the total with --where "age=LABEL".',
            AGE,
        )
    bands.take_as_one(export, groups)
    everyone = {str(bands.EVERY_AGE): bands.EVERY_AGE}
    return ages.AgeMap(everyone, everyone, ages.age_weights(inputs["age_structure"].frame))


def _by_group(export: Export, age_map: ages.AgeMap, wanted: Prevalence) -> pd.DataFrame:
    """The estimate and any limits as fractions, for each area, sex and group."""
    sides = [side for side in SIDES if side in export.labels(ex.PART)]
    if ESTIMATE not in export.labels(ex.PART):
        raise export.error("The rows that were chosen hold confidence limits, and no estimate.")
    rows, scale = pd.DataFrame(), 1
    for column in [ESTIMATE, *sides]:
        part = copy(export)
        part.keep(ex.PART, [column])
        common.refuse_repeats(part, common.CELL)
        figures = common.rates(part)
        if column == ESTIMATE:
            scale = _scale(part, figures, wanted.unit)
            common.refuse_figures(part, figures, most=scale)
            agreement.check_rates(part)
        # A limit that a normal approximation has put below 0 is 0.
        shares = (figures / scale).clip(0, 1)
        grouped = ages.to_groups(common.by_cell(part, shares), age_map, counts=False)
        if column == ESTIMATE:
            common.refuse_gaps(part, grouped)
        rows[column] = grouped.set_index([AREA, SEX, "age_group"])["value"]
    if sides:
        rows = _with_limits(export, rows.reindex(columns=[ESTIMATE, *SIDES]))
    if wanted.complement:
        rows = (1 - rows).rename(columns=dict(zip(SIDES, reversed(SIDES), strict=True)))
        export.notes.append(
            "As asked, the prevalence is that of all the others: 100% less each figure."
        )
    return rows.round(10).reset_index()


def _with_limits(export: Export, rows: pd.DataFrame) -> pd.DataFrame:
    lower, upper = SIDES
    rows.loc[rows[[lower, upper]].isna().any(axis=1), [lower, upper]] = np.nan
    outside = (rows[lower] > rows[ESTIMATE] + 1e-9) | (rows[upper] < rows[ESTIMATE] - 1e-9)
    if outside.any():
        place = ", ".join(filter(None, rows.index[outside][0]))
        raise export.error(
            f"The confidence limits for {place} do not hold its figure. Check the file."
        )
    joined = " Those of joined bands are averaged, which errs on the wide side."
    export.notes.append(f"Confidence limits are kept.{joined * (len(export.labels(AGE)) > 1)}")
    return rows


def _scale(export: Export, figures: np.ndarray, unit: str | None) -> int:
    """100 for per cent, and 1 for fractions."""
    stated = export.stated()
    has_sign = any("%" in text for text in export.labels(ex.TEXT))
    if unit is None:
        says_percent = measures.says(measures.PERCENT, [export.title, export.footnotes, *stated])
        above, below = (figures > 1).sum(), ((figures > 0) & (figures < 1)).sum()
        # IHME calls its fractions Percent.
        is_gbd = (
            "percent" in map(str.lower, stated)
            and any("metric" in d.lower() for d in export.extras)
            and not above
        )
        if above and below > above and not (says_percent or has_sign):
            raise export.row_error(
                figures > 1,
                lambda row: (
                    f"{row[ex.TEXT]} looks like per cent, and most other figures like "
                    "fractions. Mend it. If all are per cent, give --unit percent."
                ),
            )
        if says_percent and not (above or has_sign or is_gbd):
            raise export.error(
                "The file speaks of per cent, yet no figure is above 1. Give --unit percent or "
                "--unit fraction."
            )
        unit = "percent" if above or has_sign else "fraction"
    elif unit == "fraction" and has_sign:
        raise export.error("The figures have per cent signs. Leave out --unit fraction.")
    export.notes.append(
        f"The figures are read as {'per cent' if unit == 'percent' else 'fractions'}."
    )
    return 100 if unit == "percent" else 1
