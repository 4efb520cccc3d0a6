"""An axis of figures."""

import textwrap
from collections.abc import Iterable, Sequence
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
    # Beyond this the scale is logarithmic, on both sides of 0.
    straight_within: float | None = None
    ticks: Sequence[float] = ()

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

    @classmethod
    def in_decades(
        cls, title: str, values: Sequence[float], least: float, unit: float = 1
    ) -> "Axis":
        """For figures of very different sizes. It has a tick at 0, at the least and at its tenfolds."""
        low, high = (1.5 * pick([0, *values]) / unit for pick in (min, max))
        least /= unit
        sizes = [least * 10**power for power in range(12)]
        ticks = [tick for size in sizes for tick in (-size, size) if low <= tick <= high]
        domain = (low, max(high, least))
        return cls(title, unit, domain, straight_within=least / 2, ticks=sorted([0, *ticks]))

    def encoding(self, field: str, *, fixed: bool = True) -> Spec:
        scale: Spec = {"domain": self.domain, "nice": False} if self.domain and fixed else {}
        axis: Spec = {"format": self.format, "tickCount": 5}
        if self.straight_within:
            scale |= {"type": "symlog", "constant": self.straight_within}
            axis = {"format": ",.6~f", "values": self.ticks, "labelOverlap": True}
        return {
            "field": field,
            "type": "quantitative",
            "title": textwrap.wrap(self.title, TITLE_WIDTH),
            "scale": scale,
            "axis": axis,
        }
