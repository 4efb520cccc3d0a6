"""The probability of dying at each age: as a life table gives it, or from its death rates or deaths."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from rhs.importers import common, diagnoses
from rhs.intake import labels
from rhs.intake.registers import bands, choices, geography, measures, names, sexes
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import PART, Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import (
    SILENT,
    Label,
    Question,
    Verdict,
    against,
    labels_of,
    title_of,
)

PROBABILITY = (
    r"probabilit\w+ of d(ying|eath)|death.probabilit|dödsrisk|dödssannolikhet|dødshyppighed"
    r"|dødssannsynlighet|kuolemanvaara|probdeath|^n?q ?\(?x\)?$"
)
DEATH_RATE = (
    rf"(death|mortality) ?rates?|dödstal|^n?m ?\(?x\)?$|({measures.DEATHS}).*({measures.RATE})"
)
DEATHS = r"^((antal|number of|no\.? of) )?(döda|deaths?|dødsfald|døde|dödsfall|avlidna)$"
PERSON_YEARS = (
    r"^(risktid|exposures?|person.years|personår|medelfolkmängd|(mean|mid.year) popul?ation)$"
)
OTHER_COLUMNS = (
    r"^n?(a|l|t|e|p) ?\(?x\)?$|expecta|livslängd|levetid|lifeexp|kvarlevande|surviv|living|lived"
    r"|popul?ation|folkmängd|befolkning|exposure|risktid"
)
RISK, RATE = 2, 1  # How well each fits.
# With no unit stated, a risk above this before that age is more likely per mille.
HIGHEST_RISK, BEFORE_AGE = 0.25, 70


def death_probabilities(
    export: Export, asked: Choices, start_age: int, end_age: int | None, per: int | None
) -> pd.Series:
    """By age, from start_age to end_age or the table's last."""
    counted = _deaths_and_person_years(export, asked)
    if counted:
        dimension, deaths, person_years = counted
        # The person-years serve even where --where named only the deaths.
        where = [f"{dimension}={deaths}", f"{dimension}={person_years}"]
        asked = replace(asked, where=[*asked.where, *where])
    choices.narrow(export, asked)
    if counted:
        export.account(
            dimension, f"'{deaths}' is divided by '{person_years}', to give a death rate"
        )
        export.frame = export.frame.rename(columns={dimension: PART})
    else:
        export.set_label(PART, "")
    choose(export, Question(None, [_all_causes] if counted else [_all_causes, _measure]))
    table = _one_table(export, asked, start_age, end_age)
    if not counted:
        return _as_probabilities(export, table[""], per).round(10)
    if per:
        export.warnings.append(f"--per {per} is not used, since the figures are numbers of deaths.")
    if len(nobody := table.index[table[person_years] <= 0]):
        raise export.error(
            f"It has no person-years at the ages {listed(nobody)}. Give --end-age.", AGE
        )
    return _of_rates(export, table[deaths] / table[person_years]).round(10)


def _measure(label: Label) -> Verdict:
    says = label.says
    if says(PROBABILITY):
        return Verdict(RISK, "is the probability of dying")
    if says(DEATH_RATE):
        return Verdict(RATE, "is the death rate")
    if label.is_title and says(r"life tables?|livslängdstabell|dødelighe[dt]sta"):
        return SILENT
    is_measure = label.is_title or label.may_be_measure
    if is_measure and says(OTHER_COLUMNS):
        return against("is no probability of dying. Export the table with it.", is_final=True)
    if is_measure and not says(measures.RATE) and says(f"{measures.DEATHS}|{measures.COUNT}"):
        return against(
            "gives numbers, and no probability of dying. Export the table with that, or with deaths "
            "and person-years.",
            is_final=True,
        )
    return SILENT


def _all_causes(label: Label) -> Verdict:
    if label.is_title and label.says(f"{diagnoses.CANCER}|{diagnoses.DISEASES}"):
        return against("is not all causes of death.")
    if not names.is_a(names.DIAGNOSIS, label.dimension):
        return SILENT
    if any(map(labels.is_total, label.texts)) and not measures.says(diagnoses.CANCER, label.texts):
        return Verdict(1, "is all causes")
    return against("is not all causes of death.")


def _deaths_and_person_years(export: Export, asked: Choices) -> tuple[str, str, str] | None:
    """The dimension and labels of the two, if --where and the file leave nothing better."""
    narrowed = replace(export, named={}, unnamed={}, notes=[])
    choices.narrow(narrowed, asked)
    for name in export.extras:
        left = [Label(name, export.spellings(name, label)) for label in narrowed.labels(name)]
        deaths = [label.texts[0] for label in left if measures.says(DEATHS, label.texts)]
        years = [
            t for t in export.labels(name) if measures.says(PERSON_YEARS, export.spellings(name, t))
        ]
        others = {label.texts[0] for label in left} - {*deaths, *years}
        is_open = not (name in narrowed.named and others) and all(
            _measure(t).fit <= 0 for t in left
        )
        if is_open and len(deaths) == len(years) == 1:
            return name, deaths[0], years[0]
    return None


def _one_table(export: Export, asked: Choices, start_age: int, end_age: int | None) -> pd.DataFrame:
    """The figures of one area, period and sex: by age, with a column for each label of PART."""
    geography.read_areas(export)
    choices.choose_period(export, asked.year)
    sexes.read_sexes(export, asked)
    for dimension, option in [(SEX, "--sex male or --sex female"), (AREA, "--where 'area=NAME'")]:
        if len(known := export.labels(dimension)) > 1:
            message = (
                f"The file holds several life tables: {listed(known)}. Choose one with {option}."
            )
            raise export.error(message, dimension)
    known_bands = bands.read_bands(export)
    ages = {str(band): band.first for band in known_bands if len(band.ages) == 1}
    if not ages:
        raise export.error("A life table needs a row for each single year of age.")
    parts = export.labels(PART)
    export.keep(
        AGE, [t for t, age in ages.items() if start_age <= age <= (end_age or labels.OLDEST)]
    )
    common.refuse_repeats(export, [AGE, PART])
    figures = export.figures(dash_is_zero=len(parts) > 1)
    if (figures < 0).any():
        common.refuse_figures(export, np.nan_to_num(figures))
    cells = {
        AGE: [ages[t] for t in export.frame[AGE]],
        PART: list(export.frame[PART]),
        "figure": figures,
    }
    table = pd.DataFrame(cells).pivot(index=AGE, columns=PART, values="figure")
    table = table.reindex(columns=parts).dropna()
    wanted = range(start_age, max(end_age or max(table.index, default=0), start_age) + 1)
    if missing := [age for age in wanted if age not in table.index]:
        raise export.error(f"It has no death probability for the ages {listed(missing)}.", AGE)
    others = {age for band in known_bands for age in band.ages} - set(wanted)
    export.account(
        AGE, f"{wanted[0]} to {wanted[-1]} are taken", [bands.runs(others)] * bool(others)
    )
    return table


def _as_probabilities(export: Export, figures: pd.Series, per: int | None) -> pd.Series:
    title = title_of(export)
    fit = (
        max((_measure(label).fit for label in labels_of(export)), default=0) or _measure(title).fit
    )
    stated = _units(export.stated()) or _units(title.texts)
    if len(stated) > 1 and per not in stated:
        raise export.error(
            f"The file names deaths per {listed(sorted(stated))}. Say which with --per."
        )
    if per and stated and per not in stated:
        raise export.error(
            f"The file says that the figures are per {min(stated):,}. Leave out --per."
        )
    is_doubtful = not (per or stated) and (figures.loc[: BEFORE_AGE - 1] > HIGHEST_RISK).any()
    per = per or next(iter(stated), 1)
    # Among the very oldest, a rate may pass 1.
    if is_doubtful or (figures.loc[: 89 if fit == RATE else None] > per).any():
        raise export.error(
            f"The figures are too high to be risks per {per:,}. Look up their unit, and give it as --per."
            if fit
            else f"The figures are too high to be risks per {per:,}, and the file does not say what they "
            "are. Name their column qx, with any unit, or deaths beside a column person_years."
        )
    export.notes.append(f"The figures are read as deaths per {per:,}.")
    return _of_rates(export, figures / per) if fit == RATE else figures / per


def _units(texts: Sequence[str]) -> set[int]:
    return measures.persons_per_figure(texts) or (
        {100} if measures.says(measures.PERCENT, texts) else set()
    )


def _of_rates(export: Export, rates: pd.Series) -> pd.Series:
    export.notes.append("A death rate m is made a probability as 1 - exp(-m).")
    return pd.Series(1 - np.exp(-rates), index=rates.index)
