"""Whether a label is a risk factor: by its name, or by its definition."""

import re
from dataclasses import dataclass

from rhs.editing.edit import records
from rhs.importers import diagnoses, vocabulary
from rhs.intake.inputs import Inputs
from rhs.intake.registers import measures
from rhs.intake.registers.question import SILENT, Label, Verdict, against


@dataclass(frozen=True)
class Exposure:
    """The criterion for one risk factor, or with is_complement for those who do not have it."""

    name: str
    definition: str
    own_names: str
    matches: list[str]
    other_classes: str
    rest: str
    other_subjects: str
    is_complement: bool

    @classmethod
    def of(cls, inputs: Inputs, name: str, is_complement: bool) -> "Exposure":
        shipped = vocabulary.shipped()["risk_factors"]
        rows = {row["risk_factor"]: row for row in records(inputs["risk_factors"].frame)}
        names = {
            key: vocabulary.own_names(row, "risk_factor", "label", "label_sv", "definition")
            for key, row in rows.items()
        }
        others = [rf"\b({names[key]})\b" for key in rows if key != name]
        others += [
            p
            for key in shipped
            if key != name
            for p in [*shipped[key]["is"], shipped[key].get("rest")]
            if p
        ]
        others += [rf"\b({d.pattern})\b" for d in diagnoses.known_diseases(inputs).values()]
        others += [r"\bbmi|viktstatus|övervikt|overweight"] * (name != "obesity")
        usual = shipped.get(name, {})
        return cls(
            name,
            rows[name]["definition"] or "",
            names[name],
            usual.get("is", []),
            usual.get("is_not", vocabulary.NOTHING),
            usual.get("rest", vocabulary.NOTHING),
            "|".join(others),
            is_complement,
        )

    def __call__(self, label: Label) -> Verdict:
        verdict = self._direct(label)
        is_rest = verdict.fit <= 0 and measures.says(self.rest, label.texts)
        if self.is_complement and verdict.fit > 0:
            return against(f"is {self.name} itself. Leave out --complement.", is_final=True)
        if is_rest and self.is_complement:
            return Verdict(1, f"gives those without {self.name}")
        if is_rest:
            reason = f"gives those without {self.name}. Give --complement to take all the others."
            return against(reason, is_final=True)
        return verdict

    def _direct(self, label: Label) -> Verdict:
        texts = [measures.words([text]) for text in label.texts]
        wanted = f"{self.name} ({self.definition})" if self.definition else self.name
        if any(re.fullmatch(self.own_names, text) for text in texts):
            return Verdict(len(self.matches) + 1, f"names {self.name}")
        if measures.says(self.other_classes, texts):
            return against(f"is another class than {wanted}.")
        patterns = self.matches or [rf"\b({self.own_names})\b"]
        rank = next((n for n, p in enumerate(patterns) if measures.says(p, texts)), None)
        # A risk factor of the user's own may be a shipped one's relative, and share its words.
        is_other = measures.says(self.other_subjects, texts) and (self.matches or rank is None)
        if rank is not None and not is_other:
            return Verdict(len(patterns) - rank, f"is {self.name} by name or definition")
        if is_other and self.matches and not (label.is_title and rank is not None):
            return against(f"is not {wanted}.")
        return SILENT
