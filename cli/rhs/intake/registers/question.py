"""What an import asks of a file, as criteria by which each label and the title are judged."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from rhs.intake.registers import measures, multiples, names
from rhs.intake.registers.export import TITLE, Export


@dataclass(frozen=True)
class Label:
    dimension: str  # TITLE for the title
    texts: Sequence[str]  # The label, and then its code, unit and translations.

    @property
    def is_title(self) -> bool:
        return self.dimension == TITLE

    @property
    def may_be_measure(self) -> bool:
        """False where a word such as low or number is known to be about something else."""
        kinds = (names.BREAKDOWN, names.DIAGNOSIS)
        if len(self.texts[0]) <= 2:  # N may be a number, and the OECD's code for not adjusted.
            return not self.is_title and measures.is_of_figures(self.dimension)
        return not self.is_title and not any(names.is_a(kind, self.dimension) for kind in kinds)

    @property
    def says_number(self) -> bool:
        """A unit such as thousands says so too."""
        return self.says(measures.COUNT) or bool(multiples.powers_of_ten(self.texts, in_words=True))

    def says(self, pattern: str) -> bool:
        return measures.says(pattern, self.texts)


def title_of(export: Export) -> Label:
    return Label(TITLE, export.title.split("\n"))


def labels_of(export: Export) -> list[Label]:
    """The labels that are left in the further dimensions."""
    return [Label(d, export.spellings(d, t)) for d in export.extras for t in export.labels(d)]


@dataclass(frozen=True)
class Verdict:
    fit: int = 0  # Above 0 the label matches, and the higher the better. At 0 it is silent.
    reason: str = ""
    is_final: bool = False  # Not even the user's naming it lets it pass.
    quote: str = ""  # The part of a title that it is about.

    @property
    def is_against(self) -> bool:
        return self.fit < 0


SILENT = Verdict()
Criterion = Callable[[Label], Verdict]
Judged = Mapping[str, list[Verdict]]  # For each label: the subject's verdict, then the others.


def fits(judged: Judged) -> dict[str, tuple[int, ...]]:
    """The labels that nothing speaks against, with how well each fits."""
    return {
        label: tuple(verdict.fit for verdict in verdicts)
        for label, verdicts in judged.items()
        if not any(verdict.is_against for verdict in verdicts)
    }


def against(reason: str, *, is_final: bool = False) -> Verdict:
    return Verdict(-1, reason, is_final)


@dataclass(frozen=True)
class Words:
    """A criterion of words. Each pattern comes with what it shows the figures to be."""

    wanted: str
    matches: Mapping[str, str]  # the best first
    contradicts: Mapping[str, str] = field(default_factory=dict)
    is_final: bool = False
    remedy: str = ""

    def __call__(self, label: Label) -> Verdict:
        wrong, right = (
            next((n for n, p in enumerate(patterns) if label.says(p)), None)
            for patterns in (self.contradicts, self.matches)
        )
        if wrong is not None and not (label.is_title and self._lists_both(label)):
            what = list(self.contradicts.values())[wrong]
            reason = f"gives {what}, and the model needs {self.wanted}. {self.remedy}"
            return against(reason.strip(), is_final=self.is_final)
        if right is None:
            return SILENT
        return Verdict(len(self.matches) - right, f"gives {list(self.matches.values())[right]}")

    def _lists_both(self, title: Label) -> bool:
        """As Incidence and mortality does. Population growth does not."""
        right, wrong = "|".join(self.matches), "|".join(self.contradicts)
        between = r".*\b(and|och|samt|og)\b.*"
        return title.says(f"({right}){between}({wrong})|({wrong}){between}({right})")


def _estimate(label: Label) -> Verdict:
    return Verdict(1, "is the estimate") if label.says(measures.VALUE) else SILENT


@dataclass(frozen=True)
class Question:
    subject: Criterion | None  # The disease, or the risk factor.
    measures: Sequence[Criterion]  # The kind of figure, and its unit.
    # The labels whose figures add up to the subject's, or none.
    parts: Callable[[Mapping[str, Label], bool], list[str]] = lambda labels, are_named: []
    counts_people: bool = False  # Then groups of people are left to be summed.
    wanted: str = ""  # The subject's name.
    # Words that belong to the subject. With them, a title that names something else is refused.
    topic: str = ""

    @property
    def criteria(self) -> list[Criterion]:
        return [self.subject or (lambda label: SILENT), *self.measures, _estimate]
