"""A cube of figures, as PC-Axis and JSON-stat store one, as a tidy table."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rhs.intake import areas, numbers
from rhs.intake.coded import Coded
from rhs.intake.registers import names
from rhs.intake.registers.dimensions import Dimension, Figures, assemble, with_roles
from rhs.intake.registers.export import Export

POINT = numbers.Spelling(".", False, 0)


class MalformedError(ValueError):
    """The file breaks its format's rules. The message says which."""


@dataclass(frozen=True)
class Variable:
    names: Sequence[str]  # The one to show comes first.
    labels: Sequence[str]
    codes: Sequence[str] = ()
    others: Sequence[Sequence[str]] = ()  # More texts for each label, such as its translations.
    role: str | None = None  # as the file declares it
    units: Sequence[Sequence[str]] = ()  # For each label, all that is said of its unit.


def from_cube(
    file: str,
    title: str,
    variables: Sequence[Variable],
    texts: Sequence[str],
    flags: Sequence[str] = (),
) -> Export:
    """The figures come in the order in which the last variable changes fastest."""
    sizes = [len(variable.labels) for variable in variables]
    if len(texts) != math.prod(sizes) or not texts:
        raise MalformedError(f"it has {len(texts):,} figures for {math.prod(sizes):,} cells")
    dimensions = []
    units: dict[str, list[str]] = {}
    for number, variable in enumerate(variables):
        dimension = _dimension(variable)
        units |= dict(zip(dimension.column.cells(), map(list, variable.units), strict=False))
        column = dimension.column.spread(math.prod(sizes[number + 1 :]), math.prod(sizes[:number]))
        dimensions.append(replace(dimension, column=column))
    flagged = [Dimension(names.FLAG, Coded.of(flags))] if any(flags) else []
    figures = Figures(Coded.of(texts), POINT)
    return replace(assemble(file, title, with_roles(dimensions) + flagged, figures), units=units)


def _dimension(variable: Variable) -> Dimension:
    # A country of birth may be declared a place too.
    declared = None if names.is_a(names.BREAKDOWN, variable.names[0]) else variable.role
    role = next(filter(None, map(names.role_of, variable.names)), declared)
    shown = [label.strip() for label in variable.labels]
    if any(len(texts) != len(shown) for texts in [variable.codes or shown, *variable.others]):
        raise MalformedError(f"the labels and codes of {variable.names[0]} differ in number")
    if variable.codes and (role == names.AREA or len(set(shown)) < len(shown)):
        # As PxWeb's text exports write areas: with the code first.
        shown = [
            f"{code} {label}"
            if (_is_own_code(code, label) or shown.count(label) > 1) and not label.startswith(code)
            else label
            for code, label in zip(variable.codes, shown, strict=True)
        ]
    units = [" ".join(texts) for texts in variable.units] or shown
    aliases = {
        label: [text for text in dict.fromkeys(texts) if text and text != label]
        for label, *texts in zip(
            shown, *variable.others, units, variable.codes or shown, strict=True
        )
    }
    return Dimension(variable.names[0], Coded.of(shown), role, aliases, variable.names[1:])


def _is_own_code(code: str, label: str) -> bool:
    """False for a number that only counts the counties."""
    county = areas.county(label, by_bare_name=False)
    return code.isdigit() and county in (None, areas.county(code)) and not areas.is_nation(label)
