"""A workspace's tables with the rows that releases have added since they were copied."""

from collections.abc import Mapping
from dataclasses import replace

import pandas as pd

from rhs import project
from rhs.declarations.schema import LINE, OWNERS
from rhs.intake.seeds import Seed, frame_of
from rhs.releases.admission import admit, own_names
from rhs.releases.comparison import ComparedSeed, Comparison, Owner
from rhs.releases.stamp import first_release, is_checkout, read_stamp
from rhs.storage.workspace import Workspace


def with_added_rows(workspace: Workspace, seeds: Mapping[str, Seed]) -> dict[str, Seed]:
    """The tables as they run. Each holds its comparison, unless the workspace is a clone."""
    if is_checkout(workspace):
        return dict(seeds)
    own, stamp = workspace.own_seeds(), read_stamp(workspace)
    stamped = {name: rows for name, rows in stamp.tables.items() if name in own}
    comparisons = {}
    for name, seed in seeds.items():
        shipped = project.packaged_seeds()[name].read_bytes()
        base = stamped.get(name, first_release().tables.get(name, b"")) if own else shipped
        comparisons[name] = Comparison(seed, name in own, base, shipped)

    theirs: set[Owner] = set()
    for name in sorted(own.keys() - stamped.keys(), key=lambda name: name not in OWNERS.values()):
        if _is_a_later_copy(comparisons[name], theirs):
            comparisons[name] = replace(comparisons[name], base_file=comparisons[name].shipped_file)
        elif name in OWNERS.values() and comparisons[name].is_behind:
            theirs |= own_names(comparisons[name])
    admit(comparisons)
    return {name: _joined(comparison) for name, comparison in comparisons.items()}


def _is_a_later_copy(comparison: Comparison, theirs: set[Owner]) -> bool:
    """A file with no stamp is from the first release, unless half of what came later is in it.

    Only a row with a source or an owner counts. Another, such as an age group, may be alike by chance.
    """
    table = comparison.table
    if not comparison.is_behind or not (table.owner or "source_id" in comparison.seed.frame):
        return False
    copied = [
        comparison.is_same(row, comparison.own.get(key))
        for key, row in comparison.shipped.items()
        if not comparison.is_same(row, comparison.base.get(key))
        and comparison.owner_of(row) not in theirs
    ]
    return any(copied) and 2 * sum(copied) >= len(copied)


def _joined(comparison: Comparison) -> Seed:
    seed = ComparedSeed(**vars(comparison.seed), comparison=comparison)
    seed.frame = seed.frame.copy(deep=False)
    if not comparison.is_own:
        if not (held := comparison.lines(comparison.added.keys() - comparison.joining.keys())):
            return seed
        return replace(seed, frame=seed.frame[~seed.frame[LINE].isin(held)].reset_index(drop=True))
    if not (rows := list(comparison.joining.values())):
        return seed
    first = int(seed.frame[LINE].to_numpy().max(initial=1)) + 1
    added = frame_of(seed, rows, first)
    lines = dict(zip(added[LINE], comparison.lines(comparison.joining), strict=True))
    return replace(
        seed, frame=pd.concat([seed.frame, added], ignore_index=True), packaged_lines=lines
    )
