"""Which of the rows that a release added may join a workspace's tables."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from rhs.declarations.schema import OWNERS, Table
from rhs.intake import labels
from rhs.intake.cells import NUMERIC
from rhs.releases.comparison import Comparison, Key, Owner, Rows, owner
from rhs.tabular.tables import Row

Comparisons = Mapping[str, Comparison]
SAME_BASE = 0.005  # Two price indices this close are taken to have one base year.


def admit(comparisons: Comparisons) -> None:
    """Note in each comparison the added rows that do not join."""
    behind = [comparison for comparison in comparisons.values() if comparison.is_behind]
    defining = [comparison for comparison in behind if comparison.table.name in OWNERS.values()]
    theirs = {name for comparison in defining for name in own_names(comparison)}
    new = {name for c in defining for name in c.owners(c.added) - c.owners(c.base) if name}
    _leave_out_whole(behind, dict.fromkeys(theirs, "you have one of that name"))
    # First, so that the rows of a deleted scenario go without a word.
    _leave_out_loose_ends(behind, comparisons, theirs, new)
    for comparison in behind:
        _leave_out_what_was_replaced(comparison)
        _leave_out_what_was_removed(comparison, comparisons, new)
        _leave_out_overlaps(comparison)
    while _leave_out_loose_ends(behind, comparisons, theirs, new):
        pass
    for comparison in behind:
        comparison.waiting -= comparison.left_out.keys() | comparison.orphans


def own_names(defining: Comparison) -> set[Owner]:
    """Names that the user had before a release shipped them. A row just as shipped is a copy."""
    copies = {
        k: row for k, row in defining.own.items() if defining.is_same(row, defining.shipped.get(k))
    }
    names = defining.owners(defining.own) - defining.owners(defining.base)
    return {name for name in names - defining.owners(copies) if name}


def _leave_out_whole(behind: list[Comparison], reasons: Mapping[Owner, str]) -> None:
    for comparison in behind if reasons else []:
        for key, row in comparison.shipped.items():
            name = comparison.owner_of(row)
            if name and name in reasons and key not in comparison.base:
                comparison.left_out.setdefault(key, reasons[name])


def _leave_out_what_was_replaced(comparison: Comparison) -> None:
    """A new example participant must not join those whom the user put in the examples' place."""
    if not (comparison.is_own and comparison.table.owner and comparison.joining):
        return
    base = comparison.base
    intact = {k: row for k, row in comparison.own.items() if comparison.is_same(row, base.get(k))}
    replaced = comparison.owners(base) - comparison.owners(intact)
    for key, row in comparison.joining.items():
        if comparison.owner_of(row) in replaced:
            comparison.left_out[key] = f"you replaced its rows in {comparison.seed.file_name}"


def _leave_out_what_was_removed(
    comparison: Comparison, comparisons: Comparisons, new: set[Owner]
) -> None:
    """Once a scenario has lost its smoking programme, an interval for that cost would be a fault."""
    if comparison.table.is_published or not comparison.table.owner:
        return
    rows = {k: r for k, r in comparison.joining.items() if comparison.owner_of(r) not in new}
    if not rows:
        return
    for other in comparisons.values():
        if other.is_own and other.seed.is_readable and other.table.owner == comparison.table.owner:
            removed = _names(other.table, other.base) - _names(other.table, other.own)
            for key, row in rows.items() if removed else []:
                for _, column, _ in _names(comparison.table, {key: row}) & removed:
                    reason = f"you removed its {row[column]} from {other.seed.file_name}"
                    comparison.left_out.setdefault(key, reason)


def _names(table: Table, rows: Rows) -> set[tuple[Any, str, str]]:
    """The risk factors, diseases, areas and the like that each owner has rows for."""
    place = table.key.index(str(table.owner))
    return {
        (key[place], column, name)
        for key in rows
        for column, name in zip(table.key, key, strict=True)
        if isinstance(name, str) and column != table.owner
    }


def _leave_out_overlaps(comparison: Comparison) -> None:
    """No added row may override one of the user's, or be a point on a curve of theirs."""
    if not (comparison.is_own and comparison.joining):
        return
    table, corrected = comparison.table, set(comparison.corrected)
    differing: dict[Key, list[Key]] = defaultdict(list)
    for key, row in comparison.own.items():
        if not comparison.is_same(row, comparison.shipped.get(key)):
            differing[_series(table, key)].append(key)
    # A row that goes may be one that comes back under another key.
    rekeyed = comparison.owners(
        {k: comparison.own[k] for k in corrected - comparison.shipped.keys()}
    )
    met: dict[Key, set[Key]] = {}
    for key, row in comparison.joining.items():
        series = _series(table, key)
        if series not in met:
            overlapping = (keys for other, keys in differing.items() if _overlap(series, other))
            is_continued = table.index and _has_the_shipped_base(comparison, series)
            met[series] = set() if is_continued else {k for keys in overlapping for k in keys}
        if not met[series] <= corrected:
            comparison.left_out[key] = (
                "your index has another base year, so use rhs import cpi"
                if table.index
                else "you have rows of your own for the same thing"
            )
        elif met[series] or comparison.owner_of(row) in rekeyed:
            comparison.waiting.add(key)


def _series(table: Table, key: Key) -> Key:
    """The key without its years and ages."""
    pairs = zip(table.key, key, strict=True)
    return tuple(value for name, value in pairs if table.column(name).data_type not in NUMERIC)


def _overlap(series: Key, other: Key) -> bool:
    """An empty cell stands for every value."""
    return all(a == b or a is None or b is None for a, b in zip(series, other, strict=True))


def _has_the_shipped_base(comparison: Comparison, series: Key) -> bool:
    shared = comparison.own.keys() & comparison.shipped.keys()
    last = max((key for key in shared if _series(comparison.table, key) == series), default=None)
    if last is None:
        return False
    own, shipped = (
        rows[last][str(comparison.table.index)] for rows in (comparison.own, comparison.shipped)
    )
    return bool(own and abs(own / shipped - 1) <= SAME_BASE)


def _leave_out_loose_ends(
    behind: list[Comparison], comparisons: Comparisons, theirs: set[Owner], new: set[Owner]
) -> bool:
    """Rows that refer to something which is not there. True if that may have loosened others."""
    known: dict[str, set[str]] = {}

    def loose_ends(table: Table, row: Row) -> Iterator[tuple[str, str]]:
        for column in table.columns:
            if not column.references or (value := row[column.name]) is None:
                continue
            name, target = column.references.split(".")
            if column.needs_no_row(value) or not comparisons[name].seed.is_readable:
                continue
            if column.references not in known:
                known[column.references] = _present(comparisons[name], target)
            if owner(target, value) in theirs:
                yield column.name, f"it needs the shipped {value}, and you have one of that name"
            elif labels.column_name(value) not in known[column.references]:
                file = comparisons[name].seed.file_name
                yield column.name, f"it needs {value}, which {file} lacks"

    before = sum(len(c.left_out) + len(c.orphans) for c in behind)
    whole: dict[Owner, str] = {}
    for comparison in behind:
        coming = [*comparison.joining, *comparison.waiting, *comparison.corrected]
        for key in (key for key in coming if key in comparison.shipped):
            row = comparison.shipped[key]
            ends = dict(loose_ends(comparison.table, row))
            reason, name = next(iter(ends.values()), None), comparison.owner_of(row)
            if reason and name in new:
                whole.setdefault(name, reason)
            elif comparison.table.owner in ends:
                comparison.orphans |= {key} & comparison.added.keys()
            elif reason:
                comparison.left_out[key] = reason
    _leave_out_whole(behind, whole)
    return before != sum(len(c.left_out) + len(c.orphans) for c in behind)


def _present(comparison: Comparison, column: str) -> set[str]:
    if comparison.is_own or not comparison.is_behind:
        names = set(comparison.seed.frame[column].dropna().unique())
    else:
        names = {row[column] for row in comparison.own.values()}
    names |= {row[column] for row in comparison.joining.values()}
    return set(map(labels.column_name, names))
