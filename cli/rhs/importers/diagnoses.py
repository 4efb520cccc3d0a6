"""Whether a label is a disease: by its ICD-10 codes, or by its name."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from rhs.importers import vocabulary
from rhs.inputs.reading import Inputs
from rhs.intake.registers import measures, names
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.question import SILENT, Label, Verdict, against, labels_of
from rhs.intake.seeds import records

CODE = r"([a-t])(\d\d)(?:\.?(\d))?"
CODES = re.compile(
    rf"(?<![a-zåäö\d]){CODE}(?:(?: ?- ?|(?<=\d) (?=[a-t]\d\d$))([a-y])?(\d\d)(?:\.?(\d))?)?(?![a-zåäö\d])"
)
CANCER = r"cancer|tumör|tumou?r|neoplasm|malign|carcinom|karcinom|kreft|kræft|syöpä"
DISEASES = r"infar[ck]t|fra[ck]tur|svikt|failure|ast?h?ma\b|demen[st]"
ILLNESS = rf"{DISEASES}|sjukdom|diseases?\b|disorder|syndrom|(all|alla|samtliga) (causes|diagnos|dödsorsak)"
# As in Socialstyrelsen's titles: Diagnos:162 Lunga. A bare ICD-7 code says nothing.
DIAGNOSIS_IN_TITLE = r"\b(diagnos(is)?|cause|sjukdom) ?:[ \d.]*[a-zåäö]"
# The cancer register calls every measure cancerfall.
ANY_CANCER_MEASURE = re.compile(r"cancer ?(fall|cases|inciden\w+|regist\w+)")
ALL_CANCERS = rf"\b(all|alla|samtliga|total)\b (?:\w+ )?({CANCER}|sites|lägen)"
# What stands around a disease's name, and adds nothing to it.
FILLER = re.compile(
    rf"\w*({CANCER})\w*|\b(oavsett|all|alla|types?|typer|total|totalt|diagnos\w*|icd|first|ever"
    r"|förstagångs\w*|samtliga|trachea\w*|bronchus|bronk\w*|luftstrup\w*|primär|primary|fe?male"
    r"|in[ck]l|including|inklusive)\b"
)
WIDER = 1  # How well a label fits that holds the disease, and perhaps more.
Codes = frozenset[int]  # Each four-character code as a number: C34.1 is 2341.


def read_codes(texts: Iterable[str]) -> Codes:
    found: set[int] = set()
    for text in texts:
        for letter, number, digit, *end in CODES.findall(measures.words([text])):
            last = (end[0] or letter, end[1], end[2]) if end[1] else (letter, number, digit)
            found |= set(
                range(_number(letter, number, digit or "0"), _number(*last[:2], last[2] or "9") + 1)
            )
    return frozenset(found)


def _number(letter: str, number: str, digit: str) -> int:
    return (ord(letter) - ord("a")) * 1000 + int(number + digit)


@dataclass(frozen=True)
class Disease:
    name: str
    written_codes: str
    pattern: str  # Its names.
    site: str  # Alone it names a cancer, in a label. In a title it needs a word for cancer.
    near: str
    is_shipped: bool

    @cached_property
    def codes(self) -> Codes:
        """In diseases.csv a space parts two codes. In a register's label it may stand for a dash."""
        return read_codes([re.sub(r"(?<=\d) (?=[A-Za-z]\d)", ", ", self.written_codes)])

    @property
    def topic(self) -> str:
        """Its names inside longer words. Too little is known of those of the user's own disease."""
        site = rf"|({self.site})\w*({CANCER})" if self.site else ""
        # A short name, such as KOL, starts many other words.
        return rf"\b({self.pattern}{site})((?<=\w{{5}})\w*|\b)" if self.is_shipped else ""

    def found_in(self, text: str, *, by_site: bool) -> str | None:
        """The text without this disease's name, if it holds it."""
        sites = rf"|(?:{self.site})(?:{CANCER})?" if self.site and by_site else ""
        rest, count = re.subn(rf"\b(?:{self.pattern}{sites})\b", " ", text)
        return rest if count else None


def known_diseases(inputs: Inputs) -> dict[str, Disease]:
    shipped = vocabulary.shipped()
    found = {}
    for row in records(inputs["diseases"].frame):
        name = row["disease"]
        usual, site = shipped["diseases"].get(name), shipped["cancer_sites"].get(name, "")
        pattern = "|".join(
            filter(None, [usual, vocabulary.own_names(row, "disease", "label", "label_sv")])
        )
        near = shipped["near"].get(name, vocabulary.NOTHING)
        found[name] = Disease(
            name, row["icd10_codes"] or "", pattern, site, near, bool(usual or site)
        )
    return found


@dataclass(frozen=True)
class Diagnosis:
    """The criterion for one disease among the known ones."""

    disease: Disease
    known: Mapping[str, Disease]

    def __call__(self, label: Label) -> Verdict:
        own = self.disease
        texts = [measures.words([text]) for text in label.texts]
        codes = read_codes(texts) if own.codes else frozenset()
        is_named = self._is_named(label, texts)
        wanted = f"{own.name} ({own.written_codes})" if own.codes else own.name
        if codes and codes < own.codes:
            return against(f"is only a part of {wanted}.")
        if codes and not (codes >= own.codes if is_named else codes == own.codes):
            return against(f"has other ICD-10 codes than {wanted}.")
        if codes and codes == own.codes and (is_named or self._is_known_by_codes(label)):
            return Verdict(3, f"has the ICD-10 codes of {own.name}")
        if is_named:
            is_loose = label.says(vocabulary.shipped()["loose"].get(own.name, vocabulary.NOTHING))
            wider = ", though with more ICD-10 codes" if codes else ", and may hold more" * is_loose
            return Verdict(WIDER if wider else 2, f"names {own.name}{wider}")
        return against(f"is not {wanted}.") if codes or self._is_other(label, texts) else SILENT

    def refuse_wider_site(self, export: Export) -> None:
        """A wider site is not taken by default where another label may be the cancer itself."""
        own = self.disease
        for taken in labels_of(export):
            name = taken.dimension
            if not own.site or name in export.named or self(taken).fit != WIDER:
                continue
            others = [Label(name, export.spellings(name, t)) for t in export.whole[name].unique()]
            rivals = [
                label.texts[0]
                for label in others
                if label.says(rf"\b({own.site}|{own.pattern})") and label.says(CANCER)
                if label != taken and not (label.says(own.near) or read_codes(label.texts))
            ]
            if rivals:
                raise export.error(
                    f"'{taken.texts[0]}' may hold more than {own.name}, and the file also has: "
                    f'{listed(rivals)}. Choose with --where "{name}=LABEL".',
                    name,
                )

    def _is_known_by_codes(self, label: Label) -> bool:
        """False for a subtype, which shares its codes with the whole disease."""
        own = self.disease
        is_shared = any(o.codes == own.codes for o in self.known.values() if o is not own)
        return (own.is_shipped or not is_shared) and not label.says(own.near)

    def _is_named(self, label: Label, texts: list[str]) -> bool:
        own = self.disease
        if measures.says(own.near, texts):
            return False
        by_site = not label.is_title or measures.says(CANCER, texts)
        rests = [rest for t in texts if (rest := own.found_in(t, by_site=by_site)) is not None]
        if label.is_title:
            return bool(rests) and not self._others(rests)
        # With more words it may be a part of the disease, or more than it.
        return any(not measures.subject_words(FILLER.sub(" ", CODES.sub(" ", r))) for r in rests)

    def _others(self, texts: list[str]) -> bool:
        by_site = measures.says(CANCER, texts)
        return any(
            other.found_in(text, by_site=by_site) is not None
            for other in self.known.values()
            for text in texts
            if other is not self.disease
        )

    def _is_other(self, label: Label, texts: list[str]) -> bool:
        own = self.disease
        mentions_own = any(
            own.found_in(text, by_site=not label.is_title) is not None for text in texts
        )
        if mentions_own and label.is_title:
            return measures.says(own.near, texts)
        if mentions_own or self._others(texts) or measures.says(ALL_CANCERS, texts):
            return True
        if not own.is_shipped:  # Too little is known of its other names.
            return False
        if not own.site and label.says(CANCER):
            return True
        if label.is_title:
            is_near = label.says(CANCER) and label.says(rf"\b({own.site})") and label.says(own.near)
            return is_near or label.says(f"{DIAGNOSIS_IN_TITLE}|{DISEASES}")
        specific = [ANY_CANCER_MEASURE.sub("", text) for text in texts]
        is_diagnosis = names.is_a(names.DIAGNOSIS, label.dimension) and label.says("[a-z]")
        return is_diagnosis or measures.says(f"{CANCER}|{ILLNESS}", specific)

    def parts(self, labels: Mapping[str, Label], are_named: bool) -> list[str]:
        """The labels whose codes make up the disease's, or all if the user named them. None overlap."""
        coded = {name: read_codes(label.texts) for name, label in labels.items()}
        inside = {n: c for n, c in coded.items() if are_named or (c and c < self.disease.codes)}
        if not are_named:
            inside = {
                n: c for n, c in inside.items() if not any(c < wider for wider in inside.values())
            }
        whole = frozenset().union(*inside.values())
        are_apart = all(inside.values()) and sum(map(len, inside.values())) == len(whole)
        return list(inside) if are_apart and (are_named or whole == self.disease.codes) else []
