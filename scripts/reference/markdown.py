"""The pieces of a page. A page is a series of blocks, which get a blank line between them."""

import re
from collections.abc import Iterable, Iterator, Sequence

Blocks = Iterator[str]


def one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def sentences(*parts: str | None) -> str:
    return " ".join(one_line(part) for part in parts if part)


def code(names: Iterable[object]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(one_line(cell).replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(header), "|---" * len(header) + "|", *map(line, rows)])


def anchor(heading: str) -> str:
    """What GitHub makes of a heading, for a link to it."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def link(heading: str, page: str = "") -> str:
    return f"[`{heading}`]({page}#{anchor(heading)})"


def bounds(**limits: float | None) -> str:
    """A range in words, as in 'At least 0, at most 1.' from at_least=0 and at_most=1."""
    given = [
        f"{name.replace('_', ' ')} {limit:.16g}"
        for name, limit in limits.items()
        if limit is not None
    ]
    return f"{', '.join(given).capitalize()}." if given else ""


def model_title(model: str) -> str:
    return model.replace("_", " ").capitalize()
