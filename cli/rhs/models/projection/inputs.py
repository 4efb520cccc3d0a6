"""The inputs that a projection used."""

from rhs.model_interface.parts import InputRows, IsUsed
from rhs.model_interface.views import Scenario
from rhs.report.used.people import of_life_table
from rhs.tabular.query import Query

COUNTED = Query("fct_projection_coverage", "disease, counted_as", "counted_as != 'left_out'")
BURDENED = Query("fct_projection_burden", "risk_factor, count(*) as size")


def uses(scenario: Scenario, tables: InputRows) -> IsUsed:
    """A risk factor with no target is used too, for today's burden."""
    counted = {row["disease"]: row["counted_as"] for row in scenario.read(COUNTED).rows}
    targeted = {row["risk_factor"] for row in tables.get("targets", [])}
    shown = targeted | {row["risk_factor"] for row in scenario.read(BURDENED).rows}
    return of_life_table(scenario, tables, counted, shown, targeted)
