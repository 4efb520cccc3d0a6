"""What a workspace has not taken from the release, and what follows from that."""

from collections import Counter
from collections.abc import Mapping

from rhs import project
from rhs.declarations import schema
from rhs.intake.seeds import Seed
from rhs.releases.comparison import Comparison, comparison_of, owner

WORDS_ONLY = ("caveats", "risk_factors")  # No figure rests on these tables.


def comparisons(inputs: Mapping[str, Seed]) -> list[Comparison]:
    return [found for found in map(comparison_of, inputs.values()) if found]


def notices(inputs: Mapping[str, Seed]) -> list[str]:
    """The one line that commands say while corrections are waiting, or none."""
    counts = {c.seed.file_name: len(c.corrected) for c in comparisons(inputs) if c.corrected}
    if not counts:
        return []
    return [
        f"rhs {project.VERSION} corrects {counted(sum(counts.values()))} of {', '.join(counts)} that "
        "you have not changed. The old values run until you take the new ones with: rhs upgrade"
    ]


def left_out(inputs: Mapping[str, Seed]) -> list[str]:
    """The shipped rows that do not run here, by scenario, set or population, and why."""
    groups: Counter[tuple[str, str]] = Counter()
    for comparison in comparisons(inputs):
        for key, reason in comparison.left_out.items():
            column = comparison.table.owner
            name = comparison.shipped[key][column] if column else comparison.seed.file_name
            groups[name, reason] += 1
    return [
        f"Left out: {counted(count)} that rhs {project.VERSION} ships for {name}, as {reason}."
        for (name, reason), count in groups.items()
    ]


def untouched(inputs: Mapping[str, Seed], column: str) -> set[str]:
    """The shipped scenarios or sets whose rows are all as some release had them."""
    changed = {
        comparison.owner_of(comparison.own.get(key) or comparison.base[key])
        for comparison in comparisons(inputs)
        if comparison.is_own and comparison.table.owner == column
        for key in comparison.own | comparison.base
        if not any(
            comparison.is_same(comparison.own.get(key), rows.get(key))
            for rows in (comparison.base, comparison.shipped)
        )
    }
    shipped = schema.shipped(schema.OWNERS[column])
    return {name for name in shipped if owner(column, name) not in changed}


def baseline_applies(inputs: Mapping[str, Seed]) -> bool:
    """Whether a build must reproduce the publications as well as the release does.

    It cannot be held to that with another release's published figures, or its uncorrected inputs.
    """
    metas = (seed["config"]["meta"] for seed in schema.declarations().values())
    published = {("scenario_id", meta.get("only_for_scenario")) for meta in metas}
    for comparison in (c for c in comparisons(inputs) if c.is_own):
        if comparison.table.is_published:
            own, shipped = comparison.own, comparison.shipped
            if not all(comparison.is_same(own.get(k), shipped.get(k)) for k in own | shipped):
                return False
        for key in comparison.corrected if comparison.table.name not in WORDS_ONLY else []:
            name = comparison.owner_of(comparison.own[key])
            if comparison.table.owner != "scenario_id" or name in published:
                return False
    return True


def counted(rows: int) -> str:
    return f"{rows:,} row{'' if rows == 1 else 's'}"
