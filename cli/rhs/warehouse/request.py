"""What a build is asked for, in the form that the macro `request` reads."""

import json
from dataclasses import dataclass, field, fields
from typing import Any

from rhs import project


@dataclass(frozen=True, kw_only=True)
class Options:
    """The columns of scenarios.csv that a run may override. The macro option_literal checks them."""

    price_year: int | None = None
    cost_discount_rate: float | None = None
    health_discount_rate: float | None = None
    draws: int | None = None
    random_seed: int | None = None
    one_way: bool | None = None
    one_way_range: float | None = None
    combine_risk_factors: bool | None = None
    budget: float | None = None
    individuals: int | None = None
    yearly_budget: float | None = None
    threshold: float | None = None

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value is not None}


OPTION_NAMES = tuple(option.name for option in fields(Options))


@dataclass(frozen=True)
class Request:
    scenarios: tuple[str, ...] | None = None  # None means all
    options: Options = field(default_factory=Options)

    def as_json(self) -> str:
        return json.dumps(
            {
                "scenarios": self.scenarios,
                "options": self.options.given(),
                "code_checksum": project.code_checksum(),
            }
        )
