"""Result files from earlier releases, which lack some marts and columns until they are built again."""

from collections.abc import Mapping, Sequence
from functools import partial

from rhs.declarations import contracts


def relation(mart: str, stored: Mapping[str, Sequence[str]], *, is_older: bool) -> str:
    """A mart as this release has it. What the file lacks is empty, or summarised from what it holds.

    A summary is worked out anew for a scenario of an older release, which may have built it since.
    """
    if contracts.meta(mart).get("summarises") in stored and (is_older or mart not in stored):
        from rhs.warehouse.templates import Templates

        ref = partial(relation, stored=stored, is_older=is_older)
        return f"({Templates(ref, has_only_marts=True).sql(mart)})"
    empty = [
        f"cast(null as {data_type}) as {name}"
        for name, data_type in contracts.columns(mart).items()
        if name not in stored.get(mart, ())
    ]
    if mart not in stored:
        return f"(select {', '.join(empty)} where false)"
    return f"(select *, {', '.join(empty)} from marts.{mart})" if empty else f"marts.{mart}"
