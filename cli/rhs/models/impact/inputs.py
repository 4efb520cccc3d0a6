"""The inputs that the impact model used."""

from rhs.model_interface.parts import InputRows, IsUsed
from rhs.model_interface.views import Scenario
from rhs.report.used.people import People
from rhs.tabular.query import Query

PAIRS = Query("fct_impact_attributable", "risk_factor, disease, count(*) as size")


def uses(scenario: Scenario, tables: InputRows) -> IsUsed:
    """A risk factor with no target is used too, for today's burden and the calculator."""
    pairs = scenario.read(PAIRS).rows
    allowed = {name: {row[name] for row in pairs} for name in ("risk_factor", "disease")}
    allowed["disease_costs.payer"] = {"medical", "municipal", "sickness_insurance"}
    return People(scenario, tables, allowed, [], ["prevalence", "incidence"])
