"""Which of a file's figures tell how many die: probabilities, rates, or deaths and person-years."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from rhs.importers import diagnoses
from rhs.intake import labels
from rhs.intake.registers import choices, measures, names, subjects
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import PART, Export, listed
from rhs.intake.registers.question import (
    SILENT,
    Label,
    Verdict,
    Words,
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
DEATHS = (
    r"^((antal|number of|no\.? of) )?(döda|deaths?|dødsfald|døde|dödsfall|avlidna)"
    r"( ?[,(] ?(antal|number)\)?)?$"
)
PERSON_YEARS = (
    r"^(risktid|exposures?|person.years|personår|medelfolkmängd|(mean|mid.year) popul?ation)$"
)
# It stands in for the person-years of one year's deaths.
POPULATION = (
    r"^(antal |number of )?(popul?ation|pop|befolkning(en)?|folkmängd(en)?|invånare)"
    r"( ?[,(][^%]*| (on |den )?\d.*)?$"
)
EXPECTANCY = r"^e ?\(?x\)?$|expecta|medellivslängd|återstående livslängd|levetid|lifeexp"
OTHER_COLUMNS = (
    r"^n?(a|l|t|e|p) ?\(?x\)?$|expecta|livslängd|levetid|lifeexp|kvarlevande|surviv|living|lived"
    r"|popul?ation|folkmängd|befolkning|exposure|risktid"
)
LIFE_TABLE = r"life tables?|livslängdstabell|dødelighe[dt]sta"
TOPIC = rf"{PROBABILITY}|^n?m ?\(?x\)?$|\w*({LIFE_TABLE}|död|død|mortal)\w*|{measures.DEATHS}"
PERIOD_TABLE = Words(
    "a period table",
    {r"\bperiod": "a period's figures"},
    {
        r"[ck]ohort|\bgeneration|(year of|by) birth|birth.?year|födelseår": (
            "a birth cohort's figures, each age in another year"
        )
    },
    remedy="Export the period table, which is of one calendar year.",
)
RISK, RATE = 2, 1  # How well each fits.
# With no unit stated, a risk above this before that age is more likely per mille.
HIGHEST_RISK, BEFORE_AGE = 0.25, 70


def narrow(export: Export, asked: Choices) -> tuple[str, str] | None:
    """Apply --where. If deaths and person-years are to serve, they are PART, and are returned."""
    counted = _deaths_and_person_years(export, asked)
    if not counted:
        choices.narrow(export, asked)
        export.set_label(PART, "")
        return None
    dimension, deaths, person_years = counted
    # The person-years serve even where --where named only the deaths.
    where = [f"{dimension}={deaths}", f"{dimension}={person_years}"]
    choices.narrow(export, replace(asked, where=[*asked.where, *where]))
    export.account(dimension, f"'{deaths}' is divided by '{person_years}', to give a death rate")
    if not measures.says(PERSON_YEARS, export.spellings(dimension, person_years)):
        export.notes.append("The population stands in for the year's person-years.")
    export.aliases[PART] = export.aliases.get(dimension, {})
    export.frame = export.frame.rename(columns={dimension: PART})
    return deaths, person_years


def is_population(person_years: str) -> bool:
    """Then the deaths must be one year's."""
    return measures.says(rf"{POPULATION}|popul?ation|folkmängd", [person_years])


def measure(label: Label) -> Verdict:
    says = label.says
    if says(PROBABILITY):
        return Verdict(RISK, "is the probability of dying")
    if says(DEATH_RATE):
        return Verdict(RATE, "is the death rate")
    if label.is_title and says(LIFE_TABLE):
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


def of_period(label: Label) -> Verdict:
    """It only objects. A column may say so by its name, as one of years of birth does."""
    verdict = PERIOD_TABLE(Label(label.dimension, [label.dimension, *label.texts]))
    return verdict if verdict.is_against else SILENT


def all_causes(label: Label) -> Verdict:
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
        exact, people = (
            [t for t in export.labels(name) if measures.says(kind, export.spellings(name, t))]
            for kind in (PERSON_YEARS, POPULATION)
        )
        years = exact or people
        others = {label.texts[0] for label in left} - {*deaths, *years}
        is_open = not (name in narrowed.named and others) and all(measure(t).fit <= 0 for t in left)
        if is_open and len(deaths) == len(years) == 1:
            return name, deaths[0], years[0]
    return None


def kind_of(export: Export) -> int:
    """RISK or RATE, by the labels that were chosen or else by the title."""
    fits = (measure(label).fit for label in labels_of(export))
    return max(fits, default=0) or measure(title_of(export)).fit


def stated_units(export: Export) -> set[int]:
    return _units(export.stated()) or _units(title_of(export).texts)


def persons_per_figure(export: Export, figures: pd.Series, fit: int, per: int | None) -> int:
    """The unit of risks or rates, which are given by rising age."""
    stated = stated_units(export)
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
            else f"The figures are too high to be risks per {per:,}, and the file "
            f"{subjects.does_not_say(export)} what they are. Name their column qx, with any unit, or "
            "deaths beside a column person_years."
        )
    export.notes.append(f"The figures are read as deaths per {per:,}.")
    return per


def _units(texts: Sequence[str]) -> set[int]:
    return measures.persons_per_figure(texts) or (
        {100} if measures.says(measures.PERCENT, texts) else set()
    )
