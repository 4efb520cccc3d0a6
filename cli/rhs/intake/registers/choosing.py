"""Fixes each further dimension to one label, or refuses. It never picks by a rule of thumb.

A label is taken if the user named it, if it is the only one, or if it alone best matches the
question. One that contradicts the question is refused, even as the only one, unless it is named.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from rhs.errors import Fault
from rhs.intake import labels
from rhs.intake.coded import Coded
from rhs.intake.registers import measures, names
from rhs.intake.registers.export import TITLE, Export, listed, refusal
from rhs.intake.registers.question import Criterion, Label, Question, Verdict

Judged = Mapping[str, Sequence[Verdict]]  # For each label: the subject's verdict, then the others.
TOTAL_CODES = {"t", "_t", "sc"}  # SDMX's, and Statistics Sweden's for any marital status
MOST_LABELS = 20_000


@dataclass(frozen=True)
class Pick:
    labels: Sequence[str]
    why: str


def choose(export: Export, question: Question) -> list[str]:
    """Narrow the export. The dimensions that are returned keep several labels, to be summed."""
    judged = {
        name: _judge(export, name, question)
        for name in export.extras
        if not _only_remarks(export, name, question)
    }
    # All are judged on the whole file, so that no label becomes the only one by another's choice.
    picks = {name: _matching(export, name, judged[name], question) for name in judged}
    title = [criterion(Label(TITLE, export.title.split("\n"))) for criterion in question.criteria]
    knows_subject = title[0].fit > 0 or any(
        len(p.labels) > 1 or judged[name][p.labels[0]][0].fit > 0 for name, p in picks.items() if p
    )
    whole, summed = export.frame, []
    for name, found in judged.items():
        pick = picks[name] or _total(export, name, found, knows_subject or not question.subject)
        if pick:
            _take(export, name, pick, list(found))
            summed += [name] * (len(pick.labels) > 1)
    chosen = [name for name in judged if name in export.accounted]
    if export.frame.empty:
        raise export.error(f"No figure has the labels that fit in {listed(chosen)} at once.")
    faults = []
    for name in [name for name in judged if name not in chosen]:
        is_plain = not _speaks(name, judged[name])
        # A choice of unit settles no subject: that takes a match of the subject, or the user's word.
        settled = [
            other
            for other in chosen
            if not (question.subject and any(map(measures.subject_words, judged[name])))
            or other in export.named
            or judged[other][export.labels(other)[0]][0].fit > 0
        ]
        if _follows_from(whole, name, settled + [names.AREA, names.AGE] * is_plain):
            # Its labels say nothing of their own, and only one that is left alone can contradict.
            if len(export.labels(name)) > 1 or names.is_a(names.DIAGNOSIS, name):
                del judged[name]
        elif is_plain and question.counts_people:
            summed.append(name)
            del judged[name]
        else:
            faults.append(Fault(export.file, None, name, _choices(name, judged[name], question)))
    undecided = {fault.column for fault in faults}
    if faults := faults + list(_contradictions(export, question, judged, title, undecided)):
        raise refusal(faults)
    if question.subject and not knows_subject and not export.named:
        export.notes.append(
            f"The file does not say that it is of {question.wanted}. That is taken on your word."
        )
    return summed


def is_total(export: Export, dimension: str, label: str) -> bool:
    return any(
        labels.is_total(text)
        or labels.is_total(" ".join(measures.subject_words(text)))
        or labels.fold(text) in TOTAL_CODES
        for text in export.spellings(dimension, label)
    )


def _only_remarks(export: Export, name: str, question: Question) -> bool:
    """True for a column of flags or comments on figures which the other columns tell apart."""
    known = export.labels(name)
    if names.is_a(names.UNIT, name) or names.is_a(names.DIAGNOSIS, name):
        return False
    is_remark = (
        "" in known
        or len(known) > MOST_LABELS
        or (
            names.is_a(names.REMARK, name)
            and not any(verdicts[0].fit for verdicts in _judge(export, name, question).values())
        )
    )
    return is_remark and (len(known) == 1 or not export.tells_rows_apart(name))


def _judge(export: Export, name: str, question: Question) -> Judged:
    return {
        label: [
            criterion(Label(name, export.spellings(name, label))) for criterion in question.criteria
        ]
        for label in export.labels(name)
    }


def _fitting(judged: Judged) -> dict[str, tuple[int, ...]]:
    """The labels that nothing speaks against, with how well each fits."""
    return {
        label: tuple(verdict.fit for verdict in verdicts)
        for label, verdicts in judged.items()
        if not any(verdict.is_against for verdict in verdicts)
    }


def _best(judged: Judged) -> list[str]:
    fitting = _fitting(judged)
    best = max(fitting.values(), default=())
    return [label for label, fit in fitting.items() if fit == best]


def _speaks(name: str, judged: Judged) -> bool:
    """True for a dimension of measures or units, whose labels can never be summed."""
    if names.is_a(names.BREAKDOWN, name):
        return False
    return (
        measures.is_of_figures(name)
        or len({tuple(v.fit for v in found) for found in judged.values()}) > 1
    )


def _matching(export: Export, name: str, judged: Judged, question: Question) -> Pick | None:
    is_named = name in export.named
    if len(judged) == 1:
        (label,) = judged
        why = "as you named it" if is_named else "as the only one"
        return Pick([label], why)
    if question.counts_people and not _speaks(name, judged):
        return None
    has_subjects = any(verdicts[0].fit for verdicts in judged.values())
    best, fitting = _best(judged), _fitting(judged)
    is_whole = bool(best) and fitting[best[0]][0] > 0
    if has_subjects and (is_named or not is_whole):
        usable = {
            label: Label(name, export.spellings(name, label))
            for label, verdicts in judged.items()
            if not any(verdict.is_against for verdict in verdicts[1:])
        }
        if parts := question.parts(usable, is_named):
            return Pick(
                parts, "as you named them" if is_named else "as they make up its ICD-10 codes"
            )
    if len(best) != 1 or not any(fitting[best[0]]) or (has_subjects and not is_whole):
        return None
    # A label that only has the right unit may be of any subject, beside one that is not understood.
    unknown = [label for label, fit in fitting.items() if not any(fit)]
    if not is_whole and unknown and question.subject and measures.subject_words(best[0]):
        return None
    return Pick(best, f"as it {next(v.reason for v in judged[best[0]] if v.fit)}")


def _total(export: Export, name: str, judged: Judged, knows_subject: bool) -> Pick | None:
    """A total over groups of people is the whole that was asked for. One over subjects is not."""
    best = _best(judged)
    totals = [label for label in best if is_total(export, name, label)]
    if len(totals) != 1:
        return None
    own = judged[totals[0]][0].fit > 0
    has_subjects = any(verdicts[0].fit for verdicts in judged.values())
    groups = [" ".join(measures.subject_words(label)) for label in best]
    is_of_people = (
        names.is_a(names.BREAKDOWN, name)
        or names.by_labels(groups)
        or (knows_subject and (own or not has_subjects))
    )
    return Pick(totals, "as the total of the others") if is_of_people else None


def _take(export: Export, name: str, pick: Pick, known: Sequence[str]) -> None:
    export.keep(name, pick.labels)
    is_group = names.is_a(names.BREAKDOWN, name) and not is_total(export, name, pick.labels[0])
    if is_group and name not in export.named:
        export.warnings.append(
            f"The figures are only for '{pick.labels[0]}', and are taken for everyone."
        )
    done = (
        f"'{pick.labels[0]}' is taken"
        if len(pick.labels) == 1
        else f"{listed(pick.labels)} are summed"
    )
    others = [label for label in known if label not in pick.labels]
    export.account(name, f"{done}, {pick.why}", others)


def _follows_from(whole: pd.DataFrame, name: str, others: Sequence[str]) -> bool:
    """True for a column that spells out another: a county its municipality, a code its name."""
    column = _coded(whole[name])
    return any(_coded(whole[other]).determines(column) for other in others if other in whole)


def _coded(column: pd.Series) -> Coded:
    return Coded(column.cat.codes.to_numpy(), column.cat.categories.to_numpy())


def _choices(name: str, judged: Judged, question: Question) -> str:
    open_to = list(_fitting(judged))
    ruled_out = [label for label in judged if label not in open_to]
    if open_to:
        others = f" These are not what was asked for: {listed(ruled_out)}." if ruled_out else ""
        return (
            f"The file holds several, and none is plainly the one: {listed(open_to, 30)}. Choose "
            f"with --where '{name}=LABEL'.{others}"
        )
    reasons: dict[str, str] = {}
    for label in ruled_out:
        reasons.setdefault(next(v.reason for v in judged[label] if v.is_against), label)
    said = " ".join(f"'{label}' {reason}" for reason, label in list(reasons.items())[:3])
    is_subject = any(verdicts[0].is_against for verdicts in judged.values())
    return f"None of its labels fits: {listed(ruled_out)}. {said}{_way_round(name, question) * is_subject}"


def _way_round(name: str, question: Question) -> str:
    """Advice that is only given on the condition that makes it right."""
    what = "WORDS" if name == TITLE else "LABEL"
    return (
        f" Only if that is {question.wanted} by another name, say so with --where '{name}={what}'."
    )


def _contradictions(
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
            is_part = not number and name not in export.named and len(export.labels(name)) > 1
            if not verdict.is_against or is_part or name in undecided:
                continue
            said = f"The title {verdict.reason}" if name == TITLE else f"'{label}' {verdict.reason}"
            if not verdict.is_final and _is_named(export, name, label, criterion):
                export.warnings.append(
                    f"{said.split('. ')[0].rstrip('.')}. It is taken, as you named it."
                )
            else:
                way = "" if number or verdict.is_final else _way_round(name, question)
                yield Fault(export.file, None, None if name == TITLE else name, said + way)


def _is_named(export: Export, name: str, label: str, criterion: Criterion) -> bool:
    """Whoever types obesitas has not named Övervikt och obesitas, though it is part of it."""
    spellings = set(map(labels.fold, export.spellings(name, label)))
    return any(
        labels.fold(typed) in spellings or criterion(Label(name, [typed])).fit <= 0
        for typed in export.named.get(name, ())
    )
