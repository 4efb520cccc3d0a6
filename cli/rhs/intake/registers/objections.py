"""Why a choice cannot be made, in words whose advice leads to no wrong figure."""

from collections.abc import Collection, Iterator, Mapping, Sequence

from rhs.errors import Fault
from rhs.intake import labels
from rhs.intake.registers import subjects
from rhs.intake.registers.export import TITLE, Export, listed
from rhs.intake.registers.question import Criterion, Judged, Label, Question, Verdict, fits


def choices(name: str, judged: Judged, question: Question) -> str:
    open_to = list(fits(judged))
    ruled_out = [label for label in judged if label not in open_to]
    if open_to:
        others = f" These are not what was asked for: {listed(ruled_out)}." if ruled_out else ""
        return (
            f"The file holds several, and none is plainly the one: {listed(open_to, 30)}. Choose "
            f'with --where "{name}=LABEL".{others}'
        )
    reasons: dict[str, str] = {}
    for label in ruled_out:
        reasons.setdefault(next(v.reason for v in judged[label] if v.is_against), label)
    said = " ".join(f"'{label}' {reason}" for reason, label in list(reasons.items())[:3])
    is_subject = any(verdicts[0].is_against for verdicts in judged.values())
    way = _way_round(name, question) * is_subject
    return f"None of its labels fits: {listed(ruled_out)}. {said}{way}"


def _way_round(name: str, question: Question, title: str = "") -> str:
    """Advice that is only given on the condition that makes it right."""
    what = next(iter(subjects.unknown_words(title)), "WORDS") if name == TITLE else "LABEL"
    return (
        f' Only if that is {question.wanted} by another name, say so with --where "{name}={what}".'
    )


def contradictions(
    export: Export,
    question: Question,
    judged: Mapping[str, Judged],
    title: Sequence[Verdict],
    undecided: Collection[str | None],
) -> Iterator[Fault]:
    """What speaks against the labels that are left, and against the title."""
    for number, criterion in enumerate(question.criteria):
        left = [(name, t, judged[name][t][number]) for name in judged for t in export.labels(name)]
        # Labels say more exactly than the title what a figure is.
        if not any(verdict.fit for _, _, verdict in left):
            left.append((TITLE, export.title, title[number]))
        for name, label, verdict in left:
            if not verdict.is_against or name in undecided:
                continue
            said = f"The title {verdict.reason}" if name == TITLE else f"'{label}' {verdict.reason}"
            if not verdict.is_final and _is_named(export, name, label, criterion):
                export.warnings.append(
                    f"{said.split('. ')[0].rstrip('.')}. It is taken, as you named it."
                )
            else:
                way = (
                    ""
                    if number or verdict.is_final
                    else _way_round(name, question, verdict.quote or export.title)
                )
                yield Fault(export.file, None, None if name == TITLE else name, said + way)


def _is_named(export: Export, name: str, label: str, criterion: Criterion) -> bool:
    """Whoever types obesitas has not named Övervikt och obesitas, though it is part of it."""
    spellings = set(map(labels.fold, export.spellings(name, label)))
    return any(
        labels.fold(typed) in spellings or criterion(Label(name, [typed])).fit <= 0
        for typed in export.named.get(name, ())
    )
