"""What the functions share: their arguments' checks, and how they warn."""

import warnings
from collections.abc import Iterable
from numbers import Integral
from typing import Literal

from rhs.errors import RhsError, unknown

Decimal = Literal["comma", "point"]


def check_decimal(decimal: str | None) -> None:
    if decimal not in (None, "comma", "point"):
        raise RhsError(unknown("decimal mark", str(decimal), ["comma", "point"]))


def listed(names: str | Iterable[str]) -> list[str]:
    """One name may stand in place of a list."""
    if isinstance(names, str) or not isinstance(names, Iterable):
        return [str(names)]
    return [str(name) for name in names]


def whole_number(name: str, value: object) -> int | None:
    """A notebook's numbers may be NumPy's."""
    if value is None:
        return None
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise RhsError(f"{name} is {value!r}. Give a whole number.")
    return int(value)


def warn(message: str) -> None:
    warnings.warn(message, stacklevel=2)


def ignore(message: str) -> None:
    """Progress is for a terminal."""
