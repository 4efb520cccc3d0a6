"""What an edit changes, as the user is shown it."""

from collections.abc import Sequence
from dataclasses import dataclass

from rhs.intake.seeds import Seed
from rhs.quality.outliers import FAR, LEAST_INCIDENCE_GAP, ratio
from rhs.tables import Row, Table

MOST_CHANGES_SHOWN = 2000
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
    rows = [
        {name: int(v) if isinstance(v, float) else v for name, v in change.key.items()}
        | ({"column": change.measure} if has_several else {})
        | {"old": change.old, "new": change.new}
        for change in changes[:MOST_CHANGES_SHOWN]
    ]
    more = [f"... and {len(changes) - len(rows):,} more."] if len(changes) > len(rows) else []
    return Table(f"Changes to {seed.file_name}", list(rows[0]), rows, more)


def far_from_old(changes: Sequence[Change]) -> list[str]:
    far = [
        (ratio(change.old, change.new), change)
        for change in changes
        if change.old is not None
        and change.new is not None
        and ratio(change.old, change.new) >= STEADY.get(change.measure, FAR)
        and (change.measure != "incidence" or abs(change.new - change.old) >= LEAST_INCIDENCE_GAP)
    ]
    if not far:
        return []
    _, worst = max(far, key=lambda pair: abs((pair[1].new or 0) - (pair[1].old or 0)))
    place = ", ".join(str(value) for value in worst.key.values() if value is not None)
    return [
        f"{len(far)} new value(s) are far from the ones they replace. Check the unit and the file. "
        f"For {place}, {worst.measure} goes from {worst.old:,.6g} to {worst.new:,.6g}."
    ]
