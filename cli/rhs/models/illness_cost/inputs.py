"""The inputs that an estimate of costs used."""

from rhs.model_interface.parts import InputRows, IsUsed
from rhs.model_interface.views import Scenario
from rhs.tabular.tables import Row


def uses(scenario: Scenario, tables: InputRows) -> IsUsed:
    """Of the shipped tables, only the causes of injury and the ways to transfer that it names."""
    causes = {row["cause"] for row in tables.get("injury_cases", [])}
    pairs = {row.get("country_pair") for row in tables.get("illness_cost_transfers", [])}

    def is_used(table: str, row: Row, column: str) -> bool:
        if table == "injury_causes":
            return row["cause"] in causes
        if table == "transfer_factors":
            return row["country_pair"] in pairs
        return None in pairs if table in ("transfer_groups", "transfer_weights") else True

    return is_used
