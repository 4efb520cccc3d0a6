"""The cost-of-illness model's views."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario, View
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

CELL = "time_since_diagnosis, sex, age_group"
FIGURES = f"estimate, standard_error, status as estimate_status, {UNIT}"


def _estimates(title: str, keys: str, where: str, *, in_headline: bool = False) -> View:
    query = Query("fct_illness_cost", f"{keys}, persons, {FIGURES}", where, order="all")
    return View(title, query, ["illness_cost_note"], in_headline=in_headline)


def _cells_listed(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """One row for each estimate and reason, which names its sexes and ages."""
    cells: dict[tuple[tuple[str, str], ...], list[str]] = {}
    for row in rows:
        *estimate, (_, sex), (_, ages) = row.items()
        cells.setdefault(tuple(estimate), []).append(f"{sex} {ages}")
    return [dict(estimate) | {"cells": ", ".join(names)} for estimate, names in cells.items()]


VIEWS = {
    "disease": _estimates(
        "illness_cost_alone", f"disease, {CELL}", "component = 'disease_alone'", in_headline=True
    ),
    "with_comorbidity": _estimates(
        "illness_cost_comorbid", f"disease, {CELL}", "component = 'disease_with_comorbidity'"
    ),
    "comorbidity": _estimates(
        "illness_cost_comorbidity",
        "disease, comorbidity, sex, age_group",
        "component = 'comorbidity'",
    ),
    "residual": _estimates(
        "illness_cost_residual", "sex, age_group", "component = 'residual'", in_headline=True
    ),
    "death": _estimates(
        "illness_cost_death", "component, sex, age_group", "component like 'death%'"
    ),
    "problem": View(
        "illness_cost_problems",
        Query(
            "fct_illness_cost",
            "component, disease, comorbidity, time_since_diagnosis, status as estimate_status, "
            "sex, age_group",
            where="status != 'ok'",
            order="all",
        ),
        in_headline=True,
        how_to_get="Every estimate could be shown.",
        arrange=_cells_listed,
    ),
    "profile": View(
        "illness_cost_profiles",
        Query(
            "fct_illness_cost_predictions",
            f"disease, comorbidity, dies, {CELL}, residual_cost, main_disease_cost, comorbidity_cost, "
            f"death_cost, predicted_cost, {UNIT}",
            order="all nulls first",
        ),
        ["illness_cost_profile_note"],
    ),
    "country": View(
        "illness_cost_transferred",
        Query(
            "fct_illness_cost_transferred",
            f"country, component, disease, comorbidity, {CELL}, factor, {FIGURES}",
            order="all",
        ),
        how_to_get="Add a row for it to illness_cost_transfers.csv.",
    ),
    "injury": View(
        "illness_cost_injuries",
        Query(
            "fct_injury_costs",
            f"cause, sex, age_group, cases, attributable_fraction, cost_per_case, attributable_cost, {UNIT}",
            order="all",
        ),
        in_headline=True,
        how_to_get="Add rows for it to injury_cases.csv and injury_costs.csv.",
    ),
}
