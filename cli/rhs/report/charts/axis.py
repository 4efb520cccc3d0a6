"""An axis of figures."""

import textwrap
from collections.abc import Iterable
from dataclasses import dataclass, replace

from rhs.model_interface.parts import Spec
from rhs.wording.words import Words

TITLE_WIDTH = 26  # The letters that fit under the bars on a phone.


@dataclass(frozen=True)
class Axis:
    """An axis of figures, which it shows divided by its unit."""

    title: str
    unit: float = 1
    domain: tuple[float, float] | None = None
    format: str = ",~f"
    is_money: bool = False

    @classmethod
    def spanning(cls, title: str, values: Iterable[float], unit: float = 1) -> "Axis":
        """One scale for several panels, with room for the figures at the ends of the bars."""
        low, high = (pick([0, *values]) / unit for values in [list(values)] for pick in (min, max))
        room = 0.2 * (high - low) or 1
        return cls(title, unit, (low - room * (low < 0), high + room))

    @classmethod
    def money(cls, values: Iterable[float], currency: str | None, words: Words) -> "Axis":
        amounts = list(values)
        is_large = max(map(abs, amounts), default=0) >= 3e6
        title = words.text(
            "axis_millions" if is_large else "axis_units", currency=words.currency(currency)
        )
        return replace(cls.spanning(title, amounts, 1e6 if is_large else 1), is_money=True)

    def encoding(self, field: str, *, fixed: bool = True) -> Spec:
        scale = {"domain": self.domain, "nice": False} if self.domain and fixed else {}
        axis = {"format": self.format, "tickCount": 5}
        return {
            "field": field,
            "type": "quantitative",
            "title": textwrap.wrap(self.title, TITLE_WIDTH),
            "scale": scale,
            "axis": axis,
        }
