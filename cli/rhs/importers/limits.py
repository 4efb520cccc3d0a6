"""Confidence limits, which registers give as labels beside that of the estimate."""

from rhs.intake.coded import Coded
from rhs.intake.registers import measures, names
from rhs.intake.registers.export import PART, Export, listed

ESTIMATE = "prevalence"
SIDES = {"lower_limit": measures.LOWER, "upper_limit": measures.UPPER}


def pair_limits(export: Export) -> None:
    """Give each limit the label of its estimate, and tell the two apart in the column PART."""
    for name in export.extras:
        found = {} if names.is_a(names.BREAKDOWN, name) else _limits(export, name)
        if found:
            column = export.frame[name].cat
            sides = Coded.of([found.get(label, ("", ESTIMATE))[1] for label in column.categories])
            parts = sides.rows(column.codes.to_numpy()).categorical()
            export.frame = export.frame.assign(**{PART: parts})
            estimates = {label: found.get(label, (label,))[0] for label in export.labels(name)}
            export.relabel(name, estimates.get)
            export.notes.append(f"Read as confidence limits: {listed(found)}.")
            return
    export.set_label(PART, ESTIMATE)


def _limits(export: Export, name: str) -> dict[str, tuple[str, str]]:
    """For each label that is a limit: the estimate with the same subject, and which limit it is."""
    known = export.labels(name)
    sides = {t: side for t in known for side, words in SIDES.items() if measures.says(words, [t])}
    others = [
        label
        for label in known
        if label not in sides
        and not measures.says(measures.PRECISION, [label])
        and (measures.says(measures.SHARE, [label]) or not measures.says(measures.COUNT, [label]))
    ]
    found = {}
    for label, side in sides.items():
        subject = measures.subject_words(label)
        same = [other for other in others if measures.subject_words(other) == subject]
        # Low and High are limits beside a share, and classes beside Medium.
        if not (same or subject) and (name.startswith(names.MEASURE) or len(label.split()) > 1):
            same = others
        if len(same) == 1:
            found[label] = same[0], side
    pairs = set(found.values())
    return {
        t: (estimate, side)
        for t, (estimate, side) in found.items()
        if all((estimate, s) in pairs for s in SIDES)
    }
