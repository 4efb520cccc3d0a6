"""Today's burden in each area, and what each target gives there, for the planner to scale."""

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Any

from rhs.model_interface.views import Scenario
from rhs.models.projection import lead
from rhs.models.projection.calculator import HORIZONS
from rhs.quoting import shell
from rhs.report import places
from rhs.report.bilingual import stored, written
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

BURDEN = (
    "risk_factor, sum(attributable_deaths) as deaths, sum(attributable_ill) as ill, "
    "sum(attributable_medical_cost) as cost"
)
EFFECTS = (
    "risk_factor, horizon_year as year, life_years_gained, qalys_gained, deaths_postponed, "
    "medical_cost_saved, medical_added_years_cost, medical_net_saved, municipal_cost_saved, "
    "municipal_added_years_cost, municipal_net_saved"
)
TARGETS = Query("fct_scenario_inputs", "row_key, row_values", "input_table = 'targets'")
RANGES = Query(
    "fct_projection_assumptions",
    "risk_factor, min(life_years_change) as lowest, max(life_years_change) as highest",
)
ERRORS = Query("fct_projection_scaling", "scaling_error", "scaling_error is not null")
Rows = dict[str, list[Row]]  # by area, with "" for all of them


def figures(scenario: Scenario) -> dict[str, Any]:
    burden = _by_area(scenario, "fct_projection_burden", BURDEN)
    former = _by_area(scenario, "fct_projection_burden", BURDEN, "exposure = 'former'")
    effects = _by_area(
        scenario, "fct_projection_summary", EFFECTS, HORIZONS, "fct_projection_area_summary"
    )
    falls: Rows = defaultdict(list)
    in_points = _in_points(scenario)
    for row in scenario.read(Query("fct_projection_targets", order="risk_factor")).rows:
        if row["risk_factor"] in in_points:
            falls[row["area"] or ""].append(row)
    factors = dict.fromkeys(row["risk_factor"] for row in [*burden[""], *falls[""]])
    ranges = {row["risk_factor"]: row for row in scenario.read(RANGES).rows}
    return {
        "baseYear": scenario["base_year"],
        "firstYear": scenario["first_year"],
        "place": written(scenario, partial(places.named, scenario)),
        "gaps": written(scenario, partial(_gaps, scenario)),
        "scalingError": max(
            (abs(row["scaling_error"]) for row in scenario.read(ERRORS).rows), default=None
        ),
        "factors": [_factor(scenario, name, ranges.get(name, {})) for name in factors],
        "caveats": [
            {"text": stored(row, "caveat"), "essentialFor": row["essential_for"]}
            for row in scenario.read(Query("fct_projection_caveats", order="sort_order")).rows
        ],
        "areas": [
            {
                "name": area,
                "burden": [row | {"former": _of(row, former[area])} for row in burden[area]],
                "targets": [_target(row, effects[area]) for row in falls[area]],
            }
            for area in ["", *(row["area"] for row in scenario.read(places.AREAS).rows)]
        ],
    }


def _by_area(
    scenario: Scenario, mart: str, columns: str, where: str = "true", by_area: str = ""
) -> Rows:
    found: Rows = defaultdict(list)
    for query in (Query(mart, columns, where), Query(by_area or mart, f"area, {columns}", where)):
        for row in scenario.read(query).rows:
            found[row.pop("area", "")].append(row)
    return found


def _in_points(scenario: Scenario) -> set[str]:
    """The risk factors with one target, of so many points less in every group. Only that can be typed."""
    targets: dict[str, list[Row]] = defaultdict(list)
    for row in scenario.read(TARGETS).rows:
        target = json.loads(row["row_key"]) | json.loads(row["row_values"])
        targets[target["risk_factor"]].append(target)
    return {
        factor
        for factor, (first, *others) in targets.items()
        if not others
        and (first["change_type"] == "absolute" and first["value"] < 0)
        and first.keys().isdisjoint(("area", "sex", "age_group"))
    }


def _gaps(scenario: Scenario, words: Words) -> str:
    return " ".join(lead.not_counted(scenario, words, ["medical", "municipal"]))


def _factor(scenario: Scenario, name: str, changes: Row) -> Row:
    return {
        "name": name,
        "asPair": shell.quoted(f"{name}=0"),
        "label": written(scenario, lambda words: words.keyword(name)),
        "lowest": changes.get("lowest"),
        "highest": changes.get("highest"),
    }


def _of(total: Row, former: Sequence[Row]) -> float:
    return float(sum(row["deaths"] for row in former if row["risk_factor"] == total["risk_factor"]))


def _target(fall: Row, effects: Sequence[Row]) -> Row:
    own = (row for row in effects if row["risk_factor"] == fall["risk_factor"])
    ages = sorted(map(int, re.findall(r"\d+", f"{fall['female_ages']} {fall['male_ages']}")))
    return {
        "factor": fall["risk_factor"],
        "points": fall["target_fall"],
        "largest": fall["largest_fall"],
        "year": fall["target_year"],
        "ages": f"{ages[0]}–{ages[-1]}",
        "prevalence": fall["prevalence_today"],
        "moved": fall["persons_moved"],
        "horizons": sorted(own, key=lambda row: row["year"]),
    }
