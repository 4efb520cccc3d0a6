"""The impact model's own sheets."""

from rhs.model_interface.parts import CrossSheet
from rhs.model_interface.views import Scenario
from rhs.models.impact.views import MEASURES
from rhs.wording.words import Words


def cross_sheets(scenario: Scenario, words: Words) -> list[CrossSheet]:
    """Tables shaped like the source report's, for the first year and for all."""
    first = scenario["first_year"]
    return [
        CrossSheet(
            words.text("horizon_one" if last == first else "horizon_many", first=first, last=last),
            scenario.view("disease", last),
            down="disease",
            across="risk_factor",
            measures=MEASURES,
        )
        for last in dict.fromkeys([first, scenario["last_year"]])
    ]
