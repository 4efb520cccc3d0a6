"""The names by which a disease or a risk factor is known: the seeds', and those of registers."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from rhs.intake.registers.measures import words
from rhs.tabular.tables import Row

NOTHING = "(?!)"  # A pattern that no text matches.


@cache
def shipped() -> dict[str, dict[str, Any]]:
    return tomllib.loads(files(__package__).joinpath("vocabulary.toml").read_text(encoding="utf-8"))


def own_names(row: Row, *columns: str) -> str:
    """A pattern for the names that a seed's row gives."""
    names = sorted({words([row[column]]) for column in columns if row[column]}, key=len)
    return "|".join(map(re.escape, reversed(names)))
