"""Spells each name the same way in every table."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping

import pandas as pd

from rhs.intake import areas, labels
from rhs.intake.seeds import Seed


def harmonise(inputs: Mapping[str, Seed]) -> None:
    """Respell names that differ only in letter case, and counties written in different ways."""
    columns = [(seed, column) for seed in inputs.values() for column in seed.table.columns]
    for seed, column in columns:
        if column.kind == "id":
            counts = Counter(seed.frame[column.name].to_numpy())
            names = [name for name, _ in counts.most_common() if name is not None]
            if len(set(map(labels.fold, names))) < len(names):
                _respell(seed, column.name, _matcher(names, labels.fold))
    matchers = {}
    for seed, column in columns:
        if column.references:
            if column.references not in matchers:
                table, target = column.references.split(".")
                names = list(inputs[table].frame[target].dropna().unique())
                matchers[column.references] = _matcher(names, labels.fold, labels.column_name)
            _respell(seed, column.name, matchers[column.references])

    population = inputs["population"]
    written = list(population.frame["area"].dropna().unique())
    # Bare numbers are county codes only if they all are: areas 1, 2 and 3 are not counties.
    has_other_codes = any(area.isdigit() and not areas.county(area) for area in written)
    by_key = _matcher(written, areas.area_key)
    if has_other_codes:
        _respell(population, "area", _matcher(written, labels.fold))
    else:
        _respell(population, "area", lambda a: areas.county(a, by_bare_name=False) or by_key(a))
    known = list(population.frame["area"].dropna().unique())
    for seed, column in columns:
        if column.kind == "area" and seed is not population:
            _respell(seed, column.name, _area_matcher(known))


def _area_matcher(known: list[str]) -> Callable[[str], str | None]:
    same = _matcher(known, labels.fold, areas.area_key)

    def match(area: str) -> str | None:
        if same(area) in known:
            return same(area)
        return None if labels.is_total(area) else areas.county(area) or area

    return match


def _matcher(names: Iterable[str], *keys: Callable[[str], str]) -> Callable[[str], str]:
    """Finds the first of the names that equals a text under one of the keys."""
    spellings = list(names)[::-1]
    tables = [(key, {key(name): name for name in spellings}) for key in keys]
    return lambda text: next((t[key(text)] for key, t in tables if key(text) in t), text)


def _respell(seed: Seed, column: str, spell: Callable[[str], str | None]) -> None:
    cells = seed.frame[column].to_numpy()
    spelt = {text: spell(text) for text in set(cells) if text is not None}
    if any(old != new for old, new in spelt.items()):
        seed.frame[column] = pd.Series([spelt.get(cell) for cell in cells], dtype=object)
