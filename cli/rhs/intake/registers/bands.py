"""The ages that an export's figures are for, from its labels or its title."""

import re
from collections.abc import Mapping, Sequence

from rhs.intake import labels
from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers import title
from rhs.intake.registers.choosing import is_total
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, UNKNOWN

# Rows that repeat the others or lie outside every group: standardised rates, infants, unknown
# age, and those over 120 that Statistics Denmark lists.
NOT_A_BAND = re.compile(
    r".*(standardi[sz]e|neonatal|days|months|dagar|månader).*"
    rf"|{UNKNOWN.pattern}|12[1-9]( .*)?"
)
OPEN = re.compile(r"y_open|open-ended age class")  # Eurostat's, for all above its last age
EVERY_AGE = Band(0, OLDEST)


def read_bands(export: Export) -> list[Band]:
    """Relabel the ages as bands. With no such column, the title's ages are the one band."""
    bands, others = labelled(export)
    unread = (label for label in export.labels(AGE) if label not in bands and label not in others)
    export.refuse_labels(AGE, unread, "is not an age or a band, such as 45 or 45-64.")
    if bands:
        export.unnamed.setdefault(AGE, []).extend(others)
        export.relabel(AGE, lambda label: str(bands[label]) if label in bands else None)
        return list(dict.fromkeys(bands.values()))
    totals = [label for label in others if is_total(export, AGE, label)]
    if others and len(totals) != 1:
        raise export.error(
            f"The figures are not given by age, but for: {listed(others)}. Export the table with age.",
            AGE,
        )
    if others:
        export.keep(AGE, totals)
        export.unnamed.setdefault(AGE, []).extend(label for label in others if label not in totals)
    band = _stated_ages(export, totals)
    export.set_label(AGE, str(band))
    return [band]


def labelled(export: Export) -> tuple[dict[str, Band], list[str]]:
    """The band of each label that has one, and the labels that are totals or lie outside the ages."""
    found = _labelled_bands(export)
    others = [
        label
        for label in found
        if is_total(export, AGE, label) or NOT_A_BAND.fullmatch(labels.fold(label))
    ]
    bands = {label: band for label, band in found.items() if band and label not in others}
    for label in found:
        if bands and export.says(AGE, label, OPEN):
            oldest = max((band.last for band in bands.values() if band.last < OLDEST), default=-1)
            bands[label] = Band(oldest + 1, OLDEST)
    return bands, others


def _labelled_bands(export: Export) -> dict[str, Band | None]:
    """Each label's ages. A code that is a bare number may only count the labels, and is not read."""
    found = {}
    for label in export.labels(AGE):
        others = [text for text in export.spellings(AGE, label)[1:] if not text.isdigit()]
        found[label] = next(filter(None, map(_band, [label, *others])), None)
    return found


def _band(text: str) -> Band | None:
    """Also with its code first, as in 018 18 år, and as the code -4 for 0-4."""
    label = re.sub(r"^\w*\d\w* (?=\d.*(år|year))", "", labels.fold(text))
    return labels.read_band(text) or labels.read_band(re.sub(r"^-(\d+)$", r"0-\1", label))


def _stated_ages(export: Export, totals: Sequence[str] = ()) -> Band:
    stated = title.ages_in([*totals, *export.stated()]) or title.ages_in(export.title.split("\n"))
    if len(stated) > 1:
        raise export.error(
            f"The title names the ages {listed(sorted(stated))}, and the table has no ages to tell "
            "them apart. Export it with age."
        )
    return next(iter(stated), EVERY_AGE)


def refuse_title_ages(export: Export, groups: Mapping[str, Band]) -> None:
    """Refuse figures that have no ages of their own, and that the title limits to only some."""
    if any(_labelled_bands(export).values()):
        return
    band = _stated_ages(export, export.labels(AGE))
    if band not in groups.values() and not _spans(band, groups):
        raise export.error(
            f"The title limits the figures to the ages {band}, and the model needs "
            f"{listed(groups)}. Export the table by age, with all those ages."
        )


def _spans(band: Band, groups: Mapping[str, Band]) -> bool:
    """True for a band that holds most of every group, as a survey's 20-79 does of 18-84."""
    return all(
        len(set(group.ages) - set(band.ages)) * 3 <= len(group.ages) for group in groups.values()
    )


def is_by_age(bands: Sequence[Band], groups: Mapping[str, Band]) -> bool:
    """False where each band is about as wide as all the groups together."""
    if len(groups) == 1:
        return list(bands) != [EVERY_AGE]
    return not all(_spans(band, groups) for band in bands)


def take_as_one(export: Export, groups: Mapping[str, Band]) -> None:
    """Let figures that are not given by age be those of all the groups together."""
    known = export.labels(AGE)
    if len(known) > 1:
        raise export.error(
            f'The file holds several: {listed(known)}. Choose with --where "age=LABEL".', AGE
        )
    stated = (
        "the file states none" if known == [str(EVERY_AGE)] else f"the file has only {known[0]}"
    )
    export.account(AGE, f"{stated}, so each figure is taken for {listed(groups)} together")
    export.set_label(AGE, str(EVERY_AGE))


def runs(ages: set[int]) -> str:
    """The ages as bands: 0-17, 85+."""
    starts = [age for age in sorted(ages) if age - 1 not in ages]
    ends = [age for age in sorted(ages) if age + 1 not in ages]
    return listed(Band(first, last) for first, last in zip(starts, ends, strict=True))
