"""How long a new programme's effect lasts."""

import re
from collections.abc import Callable
from itertools import count

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import known_name
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake.labels import fold
from rhs.intake.seeds import records
from rhs.planning import typed

TABLE = "persistence_curves"
ADVICE = (
    "Or give what is left in some years: 5=0 fades to nothing in year 5, and "
    '"2=70%,10=50%" stays at half from year 10.'
)


def curve(
    inputs: Inputs, text: str, programme: str, source: dict[str, str], say: Callable[[str], None]
) -> tuple[str, list[Edit]]:
    """The name of a curve that exists, or of a new one for the programme, with its rows."""
    if "=" in text:
        name, points = _own_name(inputs, programme), _points(text)
        own = source | {"persistence": name}
        rows = pd.DataFrame(
            [own | {"years": year, "share": share} for year, share in points.items()]
        )
        edits = [Edit(TABLE, rows, {"persistence": name})]
    else:
        name, edits = known_name(inputs, TABLE, "persistence", text, ADVICE), []
        stored = records(inputs[TABLE].frame)
        points = {row["years"]: row["share"] for row in stored if row["persistence"] == name}
    left = ", ".join(f"{100 * points[year]:g}% in year {year:g}" for year in sorted(points))
    say(f"What is left of the effect: {left}. It runs straight between those, and then stays.")
    return name, edits


def _own_name(inputs: Inputs, programme: str) -> str:
    """It may replace a curve that only this programme uses, and no other."""
    catalogue = inputs["programmes"].frame
    is_own = catalogue["programme"] == programme
    free = set(catalogue.loc[is_own, "persistence"]) - set(catalogue.loc[~is_own, "persistence"])
    taken = {fold(name) for name in set(inputs[TABLE].frame["persistence"].dropna()) - free}
    names = (f"{programme}_curve{number or ''}" for number in count())
    return next(name for name in names if fold(name) not in taken)


def _points(text: str) -> dict[int, float]:
    """The whole effect is there in year 1, unless that year is given."""
    points: dict[int, float] = {}
    for part in re.split(r"[;, ]+(?=\d+ *=)", text.strip()):
        found = re.fullmatch(r"(\d{1,3}) *= *([^=]+)", part)
        if not found or not 1 <= int(found[1]) <= 120 or int(found[1]) in points:
            raise RhsError(f"--persistence '{text}' is unclear. Name a curve. {ADVICE}")
        points[int(found[1])] = typed.share(f"--persistence, year {found[1]}:", found[2].strip())
    return {1: 1.0} | points
