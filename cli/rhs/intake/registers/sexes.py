"""The sexes of an export, as male, female or both."""

import re

from rhs.intake import labels
from rhs.intake.registers import title
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.choosing import is_total
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import SEX, UNKNOWN

BOTH = "both"
AGENCIES = {
    "scb": r"\bscb\b|statistics sweden|statistiska centralbyrån",
    "fohm": r"folkhälsomyndigheten|folkhälsodata|public health agency of sweden",
}
CODE = re.compile(r"\d{1,2}(\.0+)?([eE]\+?0+)?")


def read_sexes(export: Export, choices: Choices) -> None:
    """Relabel the sexes. A file with no such column has the sex that its title states, or both."""
    if SEX not in export.frame:
        _sex_from_title(export, choices)
        return
    found: dict[str, str | None] = export.read(SEX, labels.read_sex)
    unknown = [label for label in found if UNKNOWN.fullmatch(labels.fold(label))]
    found |= {label: BOTH for label in found if is_both(export, label)}
    if codes := [label for label in found if not found[label] and CODE.fullmatch(label)]:
        meanings = _sex_codes(export, choices)
        found |= {label: meanings.get(int(float(label))) for label in codes}
    unread = (label for label in found if not found[label] and label not in unknown)
    export.refuse_labels(SEX, unread, "is not a sex. Write men or women.")
    if choices.sex and choices.sex not in found.values():
        raise export.error(f"The file has no figures for {choices.sex}s.", SEX)
    if not any(found.values()):
        raise export.error("The file has no figures for men or women.", SEX)
    kept = {label: sex for label, sex in found.items() if sex and choices.sex in (None, sex)}
    export.relabel(SEX, kept.get)
    mapped = listed(f"{label} is {sex}" for label, sex in kept.items())
    why = ", as you named it" if choices.sex else ""
    export.account(SEX, mapped + why, [label for label in found if label not in kept])


def is_both(export: Export, label: str) -> bool:
    is_code = CODE.fullmatch(label) and not any(map(labels.read_sex, export.spellings(SEX, label)))
    return (
        is_total(export, SEX, label) or label == "1+2" or bool(is_code and float(label) in (0, 3))
    )


def _sex_from_title(export: Export, choices: Choices) -> None:
    footnotes = [p.strip() for p in re.split(r"[,;:\n]", export.footnotes) if len(p.strip()) > 2]
    stated = (
        title.sexes_in(export.stated())
        or title.sexes_in(export.title.split("\n"))
        or set(filter(None, map(labels.read_sex, footnotes)))
    )
    sex = stated.pop() if len(stated) == 1 else None
    if sex and choices.sex not in (None, sex):
        raise export.error(
            f"The file says that its figures are for {sex}s, and not {choices.sex}s."
        )
    export.set_label(SEX, sex or choices.sex or BOTH)
    if sex or choices.sex:
        export.account(
            SEX, f"{sex or choices.sex}, as {'the title says' if sex else 'you named it'}"
        )
    else:
        export.account(SEX, "the file states none")


def require_sexes(export: Export, choices: Choices, assumption: str) -> None:
    """Drop the total of the sexes, or refuse a file that has nothing else."""
    if (known := export.labels(SEX)) != [BOTH]:
        export.keep(SEX, ["male", "female"])
        if BOTH in known:
            export.notes.append("The figures for both sexes together are left out.")
    elif choices.assume_sexes:
        export.notes.append(f"Assumed, as asked: {assumption}.")
    else:
        raise export.error(
            "The figures are not given by sex, and the model needs men and women apart. Export the "
            f"table with sex. Or give --sex for a file of one sex, or --assume-sexes: {assumption}."
        )


def _sex_codes(export: Export, choices: Choices) -> dict[int, str]:
    text = f"{export.title}\n{export.footnotes}".lower()
    named = [agency for agency, pattern in AGENCIES.items() if re.search(pattern, text)]
    # The title settles it only if the codes have that agency's form, 1 or 01, too.
    by_form = "fohm" if {"01", "02"} & set(export.labels(SEX)) else "scb"
    agency = choices.sex_codes or (by_form if named == [by_form] else None)
    if agency is None:
        raise export.error(
            "Sex is a bare code, which is ambiguous: 1 is men at Statistics Sweden, and 01 is women "
            "in Folkhälsodata. Look up what this file's codes mean, and give --sex-codes scb "
            "(1 is men) or --sex-codes fohm (1 is women).",
            SEX,
        )
    return labels.SEX_CODES[agency]
