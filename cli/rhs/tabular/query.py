"""What to read from a mart. A query chooses, renames, adds up and sorts. Arithmetic belongs in a mart."""

import re
from dataclasses import dataclass

from rhs.tabular.tables import MONEY_UNIT

UNIT = ", ".join(MONEY_UNIT)
COLUMN = re.compile(r"(?:(sum|min|max|count)\((\w+|\*)\)|(\w+|\*))(?: as (\w+))?")


@dataclass(frozen=True)
class Query:
    """One scenario's rows of one mart.

    A column is a name, or sum, min, max or count of one, with an optional "as" and a new name. Those
    that are added up are so for each value of the others. In the condition, $early and $late are the
    horizons to show, and $areas any areas that were asked for. A dimension in the order sorts as its
    own table does.
    """

    mart: str
    columns: str = "*"
    where: str = "true"
    order: str = ""
    limit: int | None = None

    @property
    def takes_year(self) -> bool:
        return "$late" in self.where

    def parts(self) -> list[tuple[str | None, str, str]]:
        """Each column's aggregate, its name in the mart, and its name in the result."""
        parts = []
        for text in map(str.strip, self.columns.split(",")):
            if not (found := COLUMN.fullmatch(text)):
                raise ValueError(f"{text} computes. Make it a column of {self.mart}.")
            name = found[2] or found[3]
            parts.append((found[1], name, found[4] or name))
        return parts
