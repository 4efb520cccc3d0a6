"""Fixes each further dimension to one label, or refuses. It never picks by a rule of thumb.

A label is taken if the user named it, if it is the only one, or if it alone best matches the
question. One that contradicts the question is refused, even as the only one, unless it is named.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from rhs.errors import Fault
from rhs.intake import labels
from rhs.intake.coded import Coded
from rhs.intake.registers import measures, names, objections, subjects
from rhs.intake.registers.export import Export, listed, refusal
from rhs.intake.registers.question import SILENT, Judged, Label, Question, fits, title_of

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
    title = [criterion(title_of(export)) for criterion in question.criteria]
    knows_subject = (
        not question.subject
        or title[0].fit > 0
        or any(
            len(p.labels) > 1 or judged[name][p.labels[0]][0].fit > 0
            for name, p in picks.items()
            if p
        )
    )
    whole, summed = export.frame, []
    spelt_out = [
        name
        for name in judged
        if not picks[name] and _follows_from(whole, name, [names.AREA, names.AGE])
    ]
    for name, found in judged.items():
        total = None if name in spelt_out else _total(export, name, found, knows_subject)
        if pick := picks[name] or total:
            _take(export, name, pick, list(found))
            summed += [name] * (len(pick.labels) > 1)
    chosen = [name for name in judged if name in export.accounted]
    if export.frame.empty:
        raise export.error(f"No figure has the labels that fit in {listed(chosen)} at once.")
    for name in summed:  # Each part is less than the subject, and together they are it.
        if name not in export.named:
            judged[name] = {label: [SILENT, *found[1:]] for label, found in judged[name].items()}
    faults = []
    for name in [name for name in judged if name not in chosen]:
        is_plain = not _speaks(name, judged[name])
        if _is_settled(export, whole, name, judged, question) or (is_plain and name in spelt_out):
            if names.is_a(names.DIAGNOSIS, name) and name not in spelt_out:
                del judged[name]  # Its code has been judged, or its name.
        elif is_plain and question.counts_people:
            summed.append(name)
        else:
            faults.append(
                Fault(export.file, None, name, objections.choices(name, judged[name], question))
            )
    undecided = {fault.column for fault in faults}
    is_open = not (faults or (question.subject and knows_subject))
    if is_open and (other := subjects.other_subject(export, question, judged)):
        label, verdict = other
        verdicts = title if label.is_title else judged[label.dimension][label.texts[0]]
        verdicts[0] = verdicts[0] if verdicts[0].is_against else verdict
    if faults := faults + list(
        objections.contradictions(export, question, judged, title, undecided)
    ):
        raise refusal(faults)
    subjects.explain(export, question, knows_subject)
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
    if names.is_a(names.MULTIPLIER, name):
        return len(known) == 1 or not export.tells_rows_apart(name)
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


def _best(judged: Judged) -> list[str]:
    fitting = fits(judged)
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
    best, fitting = _best(judged), fits(judged)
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


def _is_settled(
    export: Export, whole: pd.DataFrame, name: str, judged: Mapping[str, Judged], question: Question
) -> bool:
    """True for a column that follows from a chosen one. A choice of unit settles no subject."""
    is_subject = question.subject and any(map(measures.subject_words, judged[name]))
    settling = [
        other
        for other in export.accounted.intersection(judged)
        if not is_subject
        or other in export.named
        or judged[other][export.labels(other)[0]][0].fit > 0
    ]
    return _follows_from(whole, name, settling)


def _follows_from(whole: pd.DataFrame, name: str, others: Sequence[str]) -> bool:
    """True for a column that spells out another: a county its municipality, a code its name."""
    column = _coded(whole[name])
    return any(_coded(whole[other]).determines(column) for other in others if other in whole)


def _coded(column: pd.Series) -> Coded:
    return Coded(column.cat.codes.to_numpy(), column.cat.categories.to_numpy())
