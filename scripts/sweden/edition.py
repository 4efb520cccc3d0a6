"""The years that one edition of Sweden's rows is made from, and its names."""

from dataclasses import dataclass

SHIPPED_YEAR = 2024
SMOOTHED_YEAR = 2022  # The agency's later columns are projections.
BACKTEST_YEAR = 2014
POOLED_YEARS = 3


@dataclass(frozen=True)
class Edition:
    year: int  # The last that the registers have observed.
    month: str  # Of the counties' people, as 2026M01.
    smoothed_year: int

    @classmethod
    def of(
        cls, year: int = SHIPPED_YEAR, month: str | None = None, smoothed_year: int = SMOOTHED_YEAR
    ) -> "Edition":
        """January stands for the end of the year before, which is the year after the rates'."""
        return cls(year, month or f"{year + 2}M01", smoothed_year)

    @property
    def is_shipped(self) -> bool:
        return self == Edition.of()

    @property
    def parameter_set(self) -> str:
        return f"sweden_{self.year}"

    @property
    def reviewed_set(self) -> str:
        return f"{self.parameter_set}_reviewed"

    @property
    def population_id(self) -> str:
        return f"sweden_{self.year + 1}"

    @property
    def smoothed_years(self) -> list[int]:
        return [self.smoothed_year, *([BACKTEST_YEAR] if self.is_shipped else [])]


def pooled(year: int) -> range:
    return range(year - POOLED_YEARS + 1, year + 1)
