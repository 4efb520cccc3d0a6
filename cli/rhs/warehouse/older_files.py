"""Result files from earlier releases, which lack some marts and columns until they are built again."""

from collections.abc import Mapping, Sequence

from rhs import contracts


def relation(mart: str, stored: Mapping[str, Sequence[str]]) -> str:
    """A mart as this release has it. What the file lacks is empty, or summarised from what it holds."""
    if mart not in stored and contracts.meta(mart).get("summarises") in stored:
        from rhs.warehouse.templates import Templates

        return f"({Templates(lambda name: relation(name, stored)).sql(mart)})"
    empty = [
        f"cast(null as {data_type}) as {name}"
        for name, data_type in contracts.columns(mart).items()
        if name not in stored.get(mart, ())
    ]
    if mart not in stored:
        return f"(select {', '.join(empty)} where false)"
    return f"(select *, {', '.join(empty)} from marts.{mart})" if empty else f"marts.{mart}"
