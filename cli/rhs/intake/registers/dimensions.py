"""The dimensions that a reader found, each given its role, and set beside the figures."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.intake import areas, countries, labels, numbers, periods
from rhs.intake.coded import Coded
from rhs.intake.registers import export as ex
from rhs.intake.registers import names
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, AREA, MEASURE, PERIOD, SEX

READERS: dict[str, Callable[[str], object]] = {
    SEX: labels.read_sex,
    PERIOD: lambda text: periods.looks_like_period(text) or periods.read_month(text),
    AGE: labels.read_band,
    AREA: lambda t: areas.county(t) or areas.county_of_municipality(t) or areas.is_nation(t),
}
# Under a name of its own, a column has a role only by labels that can mean nothing else.
SURE_READERS: dict[str, Callable[[str], object]] = {
    SEX: lambda text: len(text) > 2 and labels.read_sex(text),
    PERIOD: periods.looks_like_period,
    AGE: lambda text: re.search(r"^y|år|year", labels.fold(text)) and labels.read_band(text),
    AREA: lambda text: not text.isdigit() and areas.county(text, by_bare_name=False),
}
MOST_LABELS_WITH_A_ROLE = 5_000


@dataclass(frozen=True)
class Dimension:
    name: str  # Empty where the file gives it none.
    column: Coded
    role: str | None = None
    aliases: dict[str, list[str]] = field(default_factory=dict)
    other_names: Sequence[str] = ()

    def with_codes(self, codes: "Dimension") -> "Dimension":
        """This dimension, with a column that spells its labels in another way."""
        _, rows = np.unique(codes.column.codes, return_index=True)
        words = {codes.column.cell(row): self.column.cell(row) for row in rows}
        uses = Counter(words.values())
        # Two codes with one name stay apart.
        shown = {
            code: word if uses[word] == 1 else f"{code} {word}" for code, word in words.items()
        }
        return replace(
            self,
            column=codes.column.mapped(lambda code: shown.get(code, "")),
            aliases={shown[c]: [*self.aliases.get(word, []), c] for c, word in words.items()},
            other_names=[*self.other_names, codes.name],
            role=self.role or codes.role,
        )


def with_roles(found: Sequence[Dimension]) -> list[Dimension]:
    """Join each column of codes to its labels, and let one dimension hold each role."""
    merged: list[Dimension] = []
    for new in found:
        role = new.role or next(
            filter(None, map(names.role_of, [new.name, *new.other_names])), None
        )
        new = replace(new, role=role, column=new.column if role in READERS else _one_spelling(new))
        twins = (n for n, old in enumerate(merged) if _are_twins(old, new, old is merged[-1]))
        twin = next(twins, None)
        if twin is None:
            merged.append(new)
        else:
            codes, words = sorted([merged[twin], new], key=_wordiness)
            merged[twin] = words.with_codes(codes)
    taken = {dimension.role for dimension in merged}
    return with_one_to_a_role(
        [replace(d, role=d.role or _role_by_content(d, taken)) for d in merged]
    )


def with_one_to_a_role(found: list[Dimension]) -> list[Dimension]:
    merged = _with_months_in_years(list(found))
    for role in names.ROLES:
        # Of two columns in one role the finer has it: the municipality, and not its county.
        rivals = [n for n, dimension in enumerate(merged) if dimension.role == role]
        if len(rivals) > 1:
            rivals.remove(max(rivals, key=lambda n: len(merged[n].column.present)))
            for number in rivals:
                merged[number] = replace(merged[number], role=None)
    return merged


def _one_spelling(dimension: Dimension) -> Coded:
    """Labels that differ only in letter case are one. A life table's lx and Lx are two."""
    first: dict[str, str] = {}
    if dimension.aliases or len(dimension.column.texts) > MOST_LABELS_WITH_A_ROLE:
        return dimension.column
    return dimension.column.mapped(
        lambda text: text if text == "Lx" else first.setdefault(labels.fold(text).rstrip("."), text)
    )


def _are_twins(one: Dimension, other: Dimension, is_next: bool) -> bool:
    if one.name and other.name:
        if names.stem(one.name) == names.stem(other.name) or all(
            names.is_a(names.DIAGNOSIS, dimension.name) for dimension in (one, other)
        ):
            codes, words = sorted([one, other], key=_wordiness)
            return codes.column.determines(words.column)
        are_akin = one.role == other.role in (AREA, SEX, AGE) or (
            is_next and not names.stem(other.name)
        )
    else:
        # PxWeb's workbooks have unnamed columns of codes, each before its labels.
        are_akin = is_next and not (one.name or other.name) and _is_code_of(one, other)
    return are_akin and one.column.determines(other.column) and other.column.determines(one.column)


def _is_code_of(codes: Dimension, words: Dimension) -> bool:
    roles = [_role_by_content(dimension, set()) for dimension in (codes, words)]
    # A bare number reads as an age, and may be the code of anything.
    is_other_thing = roles[0] not in (None, roles[1]) and not (
        all(map(str.isdigit, codes.column.present)) and roles[0] != PERIOD
    )
    is_code = all(len(code) <= 10 and " " not in code for code in codes.column.present)
    return is_code and not is_other_thing and not codes.aliases


def _wordiness(dimension: Dimension) -> float:
    return float(np.mean([sum(map(str.isalpha, text)) for text in dimension.column.present]))


def _role_by_content(dimension: Dimension, taken: set[str | None]) -> str | None:
    name = dimension.name
    if names.names_labels(name) or any(
        names.is_a(k, name) for k in (names.BREAKDOWN, names.COHORT)
    ):
        return None
    present = dimension.column.present
    if len(present) > MOST_LABELS_WITH_A_ROLE:
        return None
    texts = [text for text in present if text and not labels.is_total(text)]
    readers = SURE_READERS if name else READERS
    for role in readers if texts else ():
        if not (name and role in taken) and np.mean([bool(readers[role](t)) for t in texts]) > 0.7:
            return role
    is_countries = not name and texts and all(len(t) > 3 and countries.country(t) for t in texts)
    return AREA if is_countries else None


def _with_months_in_years(found: list[Dimension]) -> list[Dimension]:
    """One period, where years and their months or quarters stand in two dimensions."""
    times = [dimension for dimension in found if dimension.role == PERIOD]
    years = [d for d in times if all(map(periods.read_period, d.column.present))]
    if len(times) != 2 or len(years) != 1:
        return found
    (year,), (part,) = years, [dimension for dimension in times if dimension is not years[0]]
    mark = "Q" if re.search("kvartal|quarter", labels.fold(part.name)) else "M"
    within = part.column.mapped(
        lambda text: (
            ""
            if re.match("årsmedel|annual", labels.fold(text)) or labels.is_total(text)
            else f" {mark * text.isdigit()}{text}"
        )
    )
    column = Coded.of(year.column.cells() + within.cells())
    joined = Dimension(year.name, column, PERIOD, other_names=[part.name])
    return [joined if d is year else d for d in found if d is not part]


@dataclass(frozen=True)
class Figures:
    """A file's figures as text, and where each stands in it."""

    texts: Coded
    spelling: numbers.Spelling
    lines: NDArray[Any] | None = None
    columns: Coded | None = None


def assemble(file: str, title: str, dimensions: Sequence[Dimension], figures: Figures) -> Export:
    count = len(figures.texts)
    export = Export(file, title.strip(), pd.DataFrame(), figures.spelling)
    columns: dict[str, object] = {}
    for number, dimension in enumerate(dimensions, 1):
        name = dimension.role or dimension.name or names.by_labels(dimension.column.present)
        if name == MEASURE and name in columns:
            name = f"{MEASURE} (columns)"
        if not name or name in columns or (not dimension.role and name in (*READERS, ex.TITLE)):
            name = f"{name or 'column'} {number}"
        columns[name] = dimension.column.categorical()
        export.aliases[name] = dimension.aliases
        for heading in filter(None, [dimension.name, *dimension.other_names]):
            export.headings.setdefault(labels.column_name(heading), name)
    columns[ex.TEXT] = figures.texts.categorical()
    columns[ex.LINE] = np.zeros(count, int) if figures.lines is None else figures.lines
    columns[ex.COLUMN] = (figures.columns or Coded.of([""]).spread(count)).categorical()
    export.frame = pd.DataFrame(columns, copy=False)
    return export
