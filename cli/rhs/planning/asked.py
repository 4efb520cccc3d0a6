"""What rhs plan and rhs programmes add are asked for. Figures are text, as they were typed."""

from collections.abc import Sequence
from dataclasses import dataclass

DEFAULT_ORIGIN = "sweden_programmes"


@dataclass(frozen=True, kw_only=True)
class NewPlan:
    name: str
    origin: str = DEFAULT_ORIGIN
    description: str | None = None
    areas: Sequence[str] = ()
    start: int | None = None
    years: int | None = None
    horizon: str | None = None
    programmes: Sequence[str] = ()  # NAME=PARTICIPANTS, or NAME to rank it only.
    costs: Sequence[str] = ()  # NAME=SUM
    success_rates: Sequence[str] = ()  # NAME=SHARE
    rank_all: bool = False
    budget: str | None = None
    threshold: str | None = None
    population_id: str | None = None
    base_year: int | None = None
    parameter_set: str | None = None


@dataclass(frozen=True, kw_only=True)
class OwnProgramme:
    name: str
    risk_factor: str
    persistence: str
    success_rate: str | None = None
    amount: str | None = None
    limits: str | None = None
    starting_level: str | None = None
    utility_gain: str | None = None
    ages: str | None = None
    cost: str | None = None
    price_year: int | None = None
    payer: str | None = None
    alternatives: str | None = None
    label: str | None = None
    label_sv: str | None = None
    comparator: str | None = None
    source: str | None = None
    replace: bool = False
