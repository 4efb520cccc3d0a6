"""Which of a file's causes of death are the one asked for: all of them, or a disease."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rhs.editing.names import known_name
from rhs.importers import death_measures, diagnoses
from rhs.importers.diagnoses import Codes, Diagnosis, Disease
from rhs.inputs.reading import Inputs
from rhs.intake import labels
from rhs.intake.registers import measures, names
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import TEXT, Export, listed
from rhs.intake.registers.question import Criterion, Label, Question, Verdict, against

ALL = "all"
NOT_ALL = against("is not all causes of death.")
ALL_CAUSES = (
    r"\b(all|alla|samtliga)[ -](underl\w+ )?(causes?|dödsorsaker|orsaker|diagnoser|diagnoses)\b"
)
# All that a label for every cause says. All accidents says more.
TOTAL_WORDS = re.compile(rf"tot\w*|sum|summa|grand|all[ae]?|samtliga|i?alt|{measures.DEATHS}")


@dataclass(frozen=True)
class Cause:
    name: str
    only_sex: str | None
    known: Mapping[str, Disease]

    @classmethod
    def of(cls, inputs: Inputs, name: str) -> "Cause":
        known = diagnoses.known_diseases(inputs)
        if labels.fold(name) == ALL:
            return cls(ALL, None, known)
        name = known_name(inputs, "diseases", "disease", name, "Or add it to diseases.csv.")
        diseases = inputs["diseases"].frame
        return cls(name, diseases.loc[diseases["disease"] == name, "sex"].iloc[0], known)

    def choose(self, export: Export, kinds: Sequence[Criterion]) -> list[str]:
        """Narrow the export to this cause, and to figures of these kinds. It returns as choose."""
        kinds = [*kinds, death_measures.of_period]
        if self.name == ALL:
            topic = death_measures.TOPIC
            return choose(
                export, Question(None, [self._is_all, *kinds], wanted="deaths", topic=topic)
            )
        diagnosis = Diagnosis(self.known[self.name], self.known)
        parts = _all_with_deaths(export, diagnosis.disease)

        def subject(label: Label) -> Verdict:
            if parts == [label.texts[0]]:
                return Verdict(3, f"is the only code of {self.name} with deaths")
            if label.is_title and label.says(death_measures.LIFE_TABLE):
                return against("names a life table, which is of all causes.")
            return diagnosis(label)

        def summed(found: Mapping[str, Label], are_named: bool) -> list[str]:
            is_listed = parts and set(parts) <= set(found) and not are_named
            return parts if is_listed else diagnosis.parts(found, are_named)

        topic = diagnosis.disease.topic
        return choose(export, Question(subject, kinds, summed, wanted=self.name, topic=topic))

    def _is_all(self, label: Label) -> Verdict:
        if names.is_a(names.DIAGNOSIS, label.dimension):
            is_all = label.says(ALL_CAUSES) or any(map(_is_bare_total, label.texts))
            return Verdict(1, "is all causes") if is_all else NOT_ALL
        if self._names_a_disease(label) and not label.says(ALL_CAUSES):
            return NOT_ALL
        return death_measures.all_causes(label)

    def _names_a_disease(self, label: Label) -> bool:
        text = measures.words(label.texts)
        return (
            label.says(f"{diagnoses.CANCER}|{diagnoses.ILLNESS}|{diagnoses.DIAGNOSIS_IN_TITLE}")
            or any(d.found_in(text, by_site=False) is not None for d in self.known.values())
            or (label.is_title and bool(diagnoses.read_codes(label.texts)))
        )


def _is_bare_total(text: str) -> bool:
    words = measures.subject_words(diagnoses.CODES.sub(" ", measures.words([text])))
    return labels.is_total(text) and all(map(TOTAL_WORDS.fullmatch, words))


def _all_with_deaths(export: Export, disease: Disease) -> list[str]:
    """The labels for a disease's codes, in a list that leaves out the codes that nobody died of.

    The file must show that nothing else is left out: its narrowest codes add up to a wider group.
    """
    for name in export.extras:
        coded = {t: diagnoses.read_codes(export.spellings(name, t)) for t in export.labels(name)}
        if not disease.codes or disease.codes in coded.values():
            continue
        wider = [label for label, codes in coded.items() if codes > disease.codes]
        for group in sorted(wider, key=lambda label: len(coded[label])):
            narrowest = _narrowest(coded, coded[group])
            parts = [label for label in narrowest if coded[label] & disease.codes]
            are_inside = bool(parts) and all(coded[label] < disease.codes for label in parts)
            if are_inside and _add_up(export, name, narrowest, group):
                export.notes.append(
                    f"The codes in '{group}' add up to it, so those of {disease.name} "
                    f"({disease.written_codes}) with no row had no deaths. It has rows for: "
                    f"{listed((export.spellings(name, label)[-1] for label in parts), 30)}."
                )
                _add_zeros(export, name, parts, group)
                return parts
    return []


def _narrowest(coded: Mapping[str, Codes], group: Codes) -> list[str]:
    inside = {label: codes for label, codes in coded.items() if codes and codes < group}
    return [t for t, codes in inside.items() if not any(c < codes for c in inside.values())]


def _add_up(export: Export, name: str, parts: Sequence[str], whole: str) -> bool:
    """True if the parts' figures add up to the whole's, for every sex, age and area."""
    others = [d for d in export.dimensions if d != name and not names.is_a(names.STATUS, d)]
    rows = export.copy()
    rows.keep(name, [*parts, whole])
    signed = rows.figures(dash_is_zero=True) * np.where(rows.frame[name] == whole, -1, 1)
    sums = rows.frame[others].assign(figure=signed).groupby(others, observed=True)["figure"].sum()
    return not np.isnan(signed).any() and bool((sums.abs() < 1e-9).all())


def _add_zeros(export: Export, name: str, parts: Sequence[str], whole: str) -> None:
    """Give each part a row of 0 wherever the whole has a row and it has none."""
    frame = export.frame
    cells = frame[frame[name] == whole]
    zeros = pd.concat([cells.assign(**{name: part, TEXT: "0"}) for part in parts])
    # Rows that are not in the file are numbered below 0.
    rows = pd.concat([frame, zeros.set_axis(range(-len(zeros), 0))])
    keys = [d for d in export.dimensions if not names.is_a(names.STATUS, d)]
    rows = rows[(rows.index >= 0) | ~rows.duplicated(keys)]
    export.frame = rows.astype({name: "category", TEXT: "category"})
