"""The stamp that goes with a change of tables."""

from collections.abc import Collection
from dataclasses import replace

from rhs import project
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import frame_of
from rhs.releases.comparison import Comparison
from rhs.releases.pending import comparisons
from rhs.releases.stamp import Stamp
from rhs.seed_writing.seed_text import seed_text


def stamp_after(
    inputs: Inputs, written: Collection[str] = (), upgraded: Collection[str] = ()
) -> Stamp:
    """A table that is written takes in the rows that had joined it. A clone's stamp is empty."""
    tables = {}
    for comparison in comparisons(inputs):
        name = comparison.table.name
        if name in written or name in upgraded:
            tables[name] = _seen(comparison, name in upgraded)
        elif comparison.is_own:
            tables[name] = comparison.base_file
    return Stamp(project.VERSION, tables)


def _seen(comparison: Comparison, is_upgrade: bool) -> bytes:
    """The shipped rows, but for those that are still to be offered."""
    offered = set(comparison.left_out)
    if not is_upgrade:
        offered |= {*comparison.waiting, *comparison.outdated}
    if not offered:
        return comparison.shipped_file
    rows = [row for key, row in comparison.shipped.items() if key not in offered]
    rows += [row for key, row in comparison.base.items() if key in offered]
    return seed_text(replace(comparison.seed, frame=frame_of(comparison.seed, rows))).encode()
