"""What an edit changes, as the user is shown it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from rhs.intake.seeds import Seed
from rhs.quality.outliers import FAR, LEAST_INCIDENCE_GAP, ratio
from rhs.tabular.tables import Row, Table

# A longer table would scroll the notes away, so only its first rows are shown. Every group of every
# county still fits.
LONGEST_TABLE, FIRST_ROWS = 130, 10
# Measures that earn a warning after a smaller change than others do.
STEADY = {"persons": 1.5, "prevalence": 2.0, "price_index": 1.05}


@dataclass(frozen=True)
class Change:
    key: Row
    measure: str
    old: float | None
    new: float | None


def change_table(seed: Seed, changes: Sequence[Change]) -> Table:
    has_several = len({change.measure for change in changes}) > 1
    is_long = len(changes) > LONGEST_TABLE
    rows = [
        {name: int(v) if isinstance(v, float) else v for name, v in change.key.items()}
        | ({"column": change.measure} if has_several else {})
        | {"old": change.old, "new": change.new}
        for change in (changes[:FIRST_ROWS] if is_long else changes)
    ]
    notes = [_summary(changes)] if is_long else []
    return Table(f"Changes to {seed.file_name}", list(rows[0]), rows, notes)


def _summary(changes: Sequence[Change]) -> str:
    kinds = Counter(
        "new" if change.old is None else "removed" if change.new is None else "changed"
        for change in changes
    )
    counts = ", ".join(f"{count:,} {kind}" for kind, count in kinds.most_common())
    summary = f"... and {len(changes) - FIRST_ROWS:,} more. Values in all: {counts}."
    if replaced := [change for change in changes if None not in (change.old, change.new)]:
        summary += f" The largest change: for {_largest(replaced)}."
    return summary


def _largest(changes: Sequence[Change]) -> str:
    worst = max(changes, key=lambda change: abs((change.new or 0) - (change.old or 0)))
    place = ", ".join(str(value) for value in worst.key.values() if value is not None)
    return f"{place}, {worst.measure} goes from {worst.old:,.6g} to {worst.new:,.6g}"


def far_from_old(changes: Sequence[Change]) -> list[str]:
    far = [
        change
        for change in changes
        if change.old is not None
        and change.new is not None
        and ratio(change.old, change.new) >= STEADY.get(change.measure, FAR)
        and (change.measure != "incidence" or abs(change.new - change.old) >= LEAST_INCIDENCE_GAP)
    ]
    if not far:
        return []
    return [
        f"{len(far)} new value(s) are far from the ones they replace. Check the unit and the file. "
        f"For {_largest(far)}."
    ]
