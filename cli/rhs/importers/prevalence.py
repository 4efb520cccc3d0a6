"""Prevalence of a risk factor by sex and age, and by area where the file has it."""

import re
from copy import copy

import numpy as np
import pandas as pd

from rhs.editing.edit import Edit
from rhs.importers import common
from rhs.intake import labels
from rhs.intake.inputs import Inputs
from rhs.intake.registers import ages, choices, geography
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export

LIMITS = {"lower_limit": r"lower|nedre|undre|\blow\b|_low\b", "upper_limit": r"upper|övre|high"}
SHARE = r"andel|percent|per cent|procent|prevalen|share|fraction|%|^val(ue)?$"
# The classes of the national public health survey that the shipped risk factors mean.
CLASSES = {
    "obesity": r"^(obesitas|fetma|obesity)( \(bmi 30(,0)? eller högre\))?$",
    "smoking": r"^(röker (tobak )?dagligen|daglig (tobaks)?rökning|daily smoking)$",
    "alcohol": r"^riskkonsum",
}
PERCENT = re.compile(r"%|percent|per cent|procent")


def import_prevalence(
    export: Export,
    inputs: Inputs,
    asked: Choices,
    population_id: str,
    risk_factor: str,
    unit: str | None,
    all_areas: bool,
) -> list[Edit]:
    advice = "Import its population first."
    population_id = common.known_name(inputs, "population", "population_id", population_id, advice)
    risk_factor = common.known_name(inputs, "risk_factors", "risk_factor", risk_factor)
    population = inputs["population"].frame
    population = population[population["population_id"] == population_id]

    choices.narrow(export, asked)
    dimension, roles = _estimate_and_limits(export)
    wanted = [CLASSES.get(risk_factor, "$^"), f"^{re.escape(labels.fold(risk_factor))}$", SHARE]
    choices.settle_extras(export, wanted, leave=[dimension or ""])
    choices.read_sexes(export, asked)
    choices.require_sexes(export, asked, "men and women have the same prevalence")
    geography.read_areas(export)
    if all_areas:
        geography.serve_all_areas(export)
    geography.match_areas(export, list(population["area"].unique()))
    groups = common.age_groups(inputs, asked.age_groups, list(population["age_group"]))
    weights = ages.age_weights(inputs["age_structure"].frame)
    age_map = ages.map_ages(export, groups, weights, asked, counts=False)

    rows, scale = pd.DataFrame(), 1
    for column, label in roles.items():
        part = copy(export)
        if dimension:
            part.keep(dimension, [label])
        common.refuse_repeats(part, common.CELL)
        figures = part.figures()
        if column == "prevalence":
            scale = _scale(part, figures, unit)
            common.refuse_figures(part, figures, most=scale)
        grouped = ages.to_groups(common.by_cell(part, figures / scale), age_map, counts=False)
        if column == "prevalence":
            common.refuse_gaps(part, grouped)
        values = grouped.set_index([ex.AREA, ex.SEX, "age_group"])["value"]
        rows[column] = values.round(10)
    if len(roles) > 1:
        rows.loc[rows[list(LIMITS)].isna().any(axis=1), list(LIMITS)] = np.nan
        export.notes.append(
            "Confidence limits are kept. Those of joined bands are averaged, which errs on the wide side."
        )
    rows = common.for_both_sexes(rows.reset_index())
    rows = rows.assign(population_id=population_id, risk_factor=risk_factor)
    _note_overrides(export, inputs["prevalence"].frame, rows, population_id, risk_factor)
    covers = {"population_id": population_id, "risk_factor": risk_factor}
    return [Edit("prevalence", rows, measures=["prevalence"], covers=covers)]


def _estimate_and_limits(export: Export) -> tuple[str | None, dict[str, str]]:
    """The dimension that tells an estimate from its limits, and its label for each seed column."""
    for dimension in export.extras:
        known = export.labels(dimension)
        limits = {
            column: label
            for column, pattern in LIMITS.items()
            for label in known
            if re.search(pattern, labels.fold(label))
        }
        rest = [label for label in known if label not in limits.values()]
        shares = [label for label in rest if re.search(SHARE, labels.fold(label))] or rest
        if len(limits) == 2 and len(shares) == 1:
            roles = {"prevalence": shares[0]} | limits
            export.keep(dimension, roles.values())
            return dimension, roles
    return None, {"prevalence": ""}


def _scale(export: Export, figures: np.ndarray, unit: str | None) -> int:
    """100 for per cent, and 1 for fractions."""
    if unit is None:
        named = [label for name in export.extras for label in export.labels(name)]
        says_percent = PERCENT.search(" ".join([export.title, *named]).lower())
        has_sign = export.frame[ex.TEXT].head(1000).str.contains("%").any()
        above, below = (figures > 1).sum(), ((figures > 0) & (figures < 1)).sum()
        # IHME calls its fractions Percent.
        is_gbd = "Percent" in named and not above
        if above and below > above and not (says_percent or has_sign):
            raise export.row_error(
                figures > 1,
                lambda row: (
                    f"{row[ex.TEXT]} looks like per cent, and most other figures like "
                    "fractions. Mend it, or give --unit percent."
                ),
            )
        if says_percent and not (above or has_sign or is_gbd):
            raise export.error(
                "The file speaks of per cent, yet no figure is above 1. Give --unit percent or "
                "--unit fraction."
            )
        unit = "percent" if above or has_sign else "fraction"
    export.notes.append(
        f"The figures are read as {'per cent' if unit == 'percent' else 'fractions'}."
    )
    return 100 if unit == "percent" else 1


def _note_overrides(
    export: Export, stored: pd.DataFrame, rows: pd.DataFrame, population_id: str, risk_factor: str
) -> None:
    same = stored[
        (stored["population_id"] == population_id) & (stored["risk_factor"] == risk_factor)
    ]
    own = sorted(set(same["area"].dropna()) - set(rows[ex.AREA]))
    if own and "" in set(rows[ex.AREA]):
        export.warnings.append(f"These areas keep their own earlier rows: {ex.listed(own)}.")
