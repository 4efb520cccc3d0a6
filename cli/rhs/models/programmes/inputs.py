"""The inputs that a plan used."""

from rhs.model_interface.parts import InputRows, IsUsed
from rhs.model_interface.views import Scenario
from rhs.report.used.people import of_life_table
from rhs.tabular.query import Query
from rhs.tabular.tables import Row

# Each column of a plan, with that of the catalogue which it replaces.
REPLACING = {"cost_per_participant": "cost_per_participant", "success_rate": "effect"}


def uses(scenario: Scenario, tables: InputRows) -> IsUsed:
    diseases = scenario.read(Query("fct_programme_diseases")).rows
    factors = {row["risk_factor"] for row in tables["programmes"]}
    counted = {row["disease"]: row["counted_as"] for row in diseases}
    is_followed = of_life_table(scenario, tables, counted, factors, factors)
    replaced = {
        (row["programme"], theirs)
        for row in tables["plans"]
        for own, theirs in REPLACING.items()
        if own in row
    }

    def is_used(table: str, row: Row, column: str) -> bool:
        is_replaced = table == "programmes" and (row["programme"], column) in replaced
        return not is_replaced and is_followed(table, row, column)

    return is_used
