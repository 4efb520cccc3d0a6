"""What a file says of its unit: a multiplier is applied, and anything else is named."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.errors import RhsError
from rhs.intake.labels import fold
from rhs.intake.registers import measures, multiples, names, subjects
from rhs.intake.registers.export import PART, Export, listed

EXPONENT = re.compile(r"-?1?\d")
# No import takes these.
OTHER_UNITS = re.compile(
    rf"{measures.MONEY}|tonnes?|tons?|kg|lit(re|er)s?|km2?|households?|hushåll|dwellings|bostäder"
    r"|hours|timmar|days|dagar"
)


def multipliers(export: Export, *, are_counts: bool) -> NDArray[np.float64] | float:
    """What each figure must be multiplied by. Words such as thousands hold only for counts."""
    found = [
        powers
        for name in [*export.extras, PART]
        if name in export.frame and (powers := _of_rows(export, name, are_counts)) is not None
    ]
    of_file = _of_file(export) if are_counts else set[int]()
    if not (found or any(names.is_a(names.MULTIPLIER, name) for name in export.extras)):
        _say(export, of_file)
        return 10.0 ** _one(export, of_file)
    stacked = np.array(found or [np.zeros(len(export.frame), int)])
    by_row = np.take_along_axis(stacked, np.abs(stacked).argmax(axis=0)[None], axis=0)[0]
    if ((stacked != 0) & (stacked != by_row)).any():
        raise _several(export, set(np.unique(stacked)) - {0})
    _say(export, applied := set(pd.unique(by_row)))
    if unused := of_file - applied:
        warning = (
            f"The title or a note speaks of units of {_factor(min(unused))}. The labels state "
            "another unit, which is followed."
        )
        export.warnings += [warning] * (warning not in export.warnings)
    return np.asarray(10.0**by_row)


def _of_rows(export: Export, name: str, are_counts: bool) -> NDArray[np.int_] | None:
    """Each row's power of ten by one dimension, if it states any."""
    by_label = {label: _of_label(export, name, label, are_counts) for label in export.labels(name)}
    if not any(by_label.values()):
        return None
    # A unit may stand on the first row alone.
    if len(stated := {power for label, power in by_label.items() if label}) == 1:
        by_label[""] = stated.pop()
    column = export.frame[name].cat
    return np.array([by_label.get(label, 0) for label in column.categories])[column.codes]


def _of_label(export: Export, name: str, label: str, are_counts: bool) -> int:
    texts, units = export.spellings(name, label), export.units.get(label, [])
    if names.is_a(names.MULTIPLIER, name) and label:
        return _exponent(export, name, texts)
    if not are_counts or names.is_a(names.BREAKDOWN, name):
        return _one(export, multiples.powers_of_ten(t for t in units if multiples.is_power(t)))
    # A code may be any number, and so may the size of a town.
    in_full = [label] * (name == PART or measures.is_of_figures(name)) + units
    powers = multiples.powers_of_ten(in_full) | multiples.powers_of_ten(texts, in_words=True)
    return _one(export, powers)


def _exponent(export: Export, name: str, texts: list[str]) -> int:
    if exponent := next(filter(EXPONENT.fullmatch, texts), None):
        return int(exponent)
    powers = multiples.powers_of_ten(texts)
    if not powers and not measures.says(r"^(units?|ones?)$", texts):
        advice = (
            "is not understood as a multiplier. Write the power of ten, such as 3 for thousands."
        )
        export.refuse_labels(name, texts[:1], advice)
    return _one(export, powers)


def _of_file(export: Export) -> set[int]:
    """By the title, or else by a note that says nothing but the unit."""
    plain = [note for note in _notes(export) if not subjects.unknown_words(note)]
    in_title = multiples.powers_of_ten(export.title.split("\n"))
    return in_title or multiples.powers_of_ten(plain)


def _notes(export: Export) -> list[str]:
    """The sentences of the notes. A label's own are without it, and only there if it was taken."""
    text = re.sub(r":\s*\n", ": ", f"{export.footnotes}\n{export.comments}")
    sentences = [fold(sentence) for sentence in re.split(r"\n|(?<=\.) ", text)]
    found = [s for s in sentences if measures.UNIT_LINE.match(s) or multiples.powers_of_ten([s])]
    for name in filter(measures.is_of_figures, export.extras):
        for label in filter(None, export.frame[name].cat.categories):
            own = f"{fold(label)}: "
            is_taken = label in export.labels(name)
            found = [s.replace(own, "") for s in found if is_taken or own not in s]
    return found


def _one(export: Export, powers: set[int]) -> int:
    if len(powers) > 1:
        raise _several(export, powers)
    return next(iter(powers), 0)


def _several(export: Export, powers: set[int]) -> RhsError:
    return export.error(
        f"The file names several units for the same figures: {listed(map(_factor, sorted(powers)))}. "
        "Look up which is right, and remove the others."
    )


def _say(export: Export, powers: set[int]) -> None:
    for power in sorted(powers - {0}):
        which = "The figures" if len(powers) == 1 else "Some figures"
        if (note := f"{which} are in units of {_factor(power)}.") not in export.notes:
            export.notes.append(note)


def _factor(power: int) -> str:
    return f"{10.0**power:,.{max(-power, 0)}f}"


def explain_units(export: Export) -> None:
    """Doubt a unit that no import takes, and warn of one that is not understood."""
    lines = filter(measures.UNIT_LINE.match, export.title.split("\n"))
    stated = dict.fromkeys([*lines, *_notes(export)], "")
    for name in export.extras:
        for label in filter(None, export.labels(name)):
            own = [label] * names.is_a(names.UNIT_ALONE, name) + export.units.get(label, [])
            stated |= dict.fromkeys(own, name)
    for text, name in stated.items():
        unit, unknown = measures.UNIT_LINE.sub("", text), subjects.unknown_words(text)
        if unknown and all(map(OTHER_UNITS.fullmatch, unknown)):
            export.doubt(f"The unit is '{unit}', which this import does not take.", name or None)
        elif unknown or multiples.has_other_number(unit):
            export.warnings.append(
                f"The unit '{unit}' is not understood, so no figure is converted for it. Check the "
                "figures."
            )
