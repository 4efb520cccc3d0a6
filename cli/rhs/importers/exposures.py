"""Whether a label is a risk factor: by its name, or by its definition."""

import re
from dataclasses import dataclass

from rhs.importers import diagnoses, vocabulary
from rhs.inputs.reading import Inputs
from rhs.intake.registers import measures
from rhs.intake.registers.question import SILENT, Label, Verdict, against
from rhs.intake.seeds import records

FILLER = r"\b(adults?|vuxna|self.reported|självrapporter\w+|tobak|tobacco|som|who|are|totalt?)\b"


@dataclass(frozen=True)
class Exposure:
    """The criterion for one risk factor, or with is_complement for those who do not have it."""

    name: str
    definition: str
    own_names: str
    matches: list[str]
    other_subjects: str
    is_complement: bool
    # As vocabulary.toml has them.
    is_not: str
    about: str
    unless: str
    rest: str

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
        patterns = {
            key: usual.get(key, vocabulary.NOTHING) for key in ("is_not", "about", "unless", "rest")
        }
        definition = rows[name]["definition"] or ""
        return cls(
            name,
            definition,
            names[name],
            usual.get("is", []),
            "|".join(others),
            is_complement,
            **patterns,
        )

    @property
    def topic(self) -> str:
        """Too little is known of the other names of a risk factor of the user's own."""
        return rf"\w*({self.about})\w*" if self.matches else ""

    def __call__(self, label: Label) -> Verdict:
        verdict = self._direct(label)
        is_rest = verdict.fit <= 0 and label.says(self.rest) and not label.says(self.is_not)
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
        # The bare word smoking is less exact than its definition.
        is_loose = len(self.matches) > 1 and self.name in texts
        if any(re.fullmatch(self.own_names, text) for text in texts) and not is_loose:
            return Verdict(3, f"names {self.name}")
        # Under the heading Smoking, Daily and Never are classes of it.
        in_context = [measures.words([f"{label.dimension} {text}"]) for text in label.texts]
        if label.says(self.is_not) or any(
            re.search(self.about, whole) and re.search(self.unless, text)
            for whole, text in zip(in_context, texts, strict=True)
        ):
            return against(f"is another class than {wanted}.")
        # A risk factor of the user's own may be a shipped one's relative, and share its words.
        if not self.matches and label.says(rf"\b({self.own_names})\b"):
            return Verdict(1, f"names {self.name}")
        rank = self._rank(label, in_context) if self.matches else 0
        if label.says(self.other_subjects):
            return SILENT if label.is_title and rank else against(f"is not {wanted}.")
        if rank:
            return Verdict(rank, f"is {self.name} by name or definition")
        if label.says(self.about) and not label.is_title:
            return against(f"may be another class than {wanted}.")
        return SILENT

    def _rank(self, label: Label, in_context: list[str]) -> int:
        """2 by its definition, 1 by its name with no more words, and else 0."""
        defined, *named = self.matches
        if label.says(defined) or (
            measures.says(defined, in_context) and not measures.says(defined, [label.dimension])
        ):
            return 2
        rests = [
            re.sub(f"{pattern}|{FILLER}", " ", measures.words([text]))
            for pattern in named
            for text in label.texts
            if measures.says(pattern, [text])
        ]
        return int(any(label.is_title or not measures.subject_words(rest) for rest in rests))
