"""The calculator's figures: the effects of one point, summed to each horizon. The page multiplies them."""

import math
from typing import Any

from rhs.report.views.impact import IN_ORDER, MEASURES
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row

Slider = dict[str, Any]
SO_FAR = ", ".join(f"sum(sum({name})) over so_far as {name}" for name in MEASURES)
BY_AREA_AND_IN_ALL = """
    where scenario_id = $name
    group by grouping sets ((area, risk_factor, year), (risk_factor, year))
    window so_far as (partition by area, risk_factor order by year)
"""
PER_POINT = f"""
    select area, risk_factor, coalesce(min(nullif(largest_fall, 0)), 0) as largest_fall, {SO_FAR}
    from marts.fct_impact_per_point {IN_ORDER} {BY_AREA_AND_IN_ALL}
    order by area nulls first, min(sort_order), risk_factor, year
"""
OWN_TARGETS = f"""
    select effects.*, target_fall, last_year_fall, target_year, is_uniform, largest_fall
    from (select area, risk_factor, year, {SO_FAR} from marts.fct_impact {BY_AREA_AND_IN_ALL}) as effects
    join marts.fct_impact_targets as targets
        on effects.area is not distinct from targets.area and effects.risk_factor = targets.risk_factor
    where scenario_id = $name and target_fall != 0
    order by year
"""


def calculator(results: Results, scenario: Row, words: Words) -> dict[str, Any]:
    """A slider scales the scenario's own targets. Where it has none, all groups fall alike from 0."""
    name, first_year = scenario["scenario_id"], scenario["first_year"]
    areas: dict[str | None, dict[str, Slider]] = {}
    for row in results.rows(PER_POINT, name=name):
        start = _slider(row, 0, words.text("slider_by", year=max(first_year, 1)), "no_target")
        _add_year(areas.setdefault(row["area"], {}).setdefault(row["risk_factor"], start), row, 1)
    for row in (
        results.rows(OWN_TARGETS, name=name) if "fct_impact_targets" in results.marts else []
    ):
        sliders, factor = areas[row["area"]], row["risk_factor"]
        if row["year"] == first_year:
            path = "own_targets" if row["is_uniform"] else "own_groups"
            sliders[factor] = _slider(row, row["target_fall"], _when(row, scenario, words), path)
        _add_year(sliders[factor], row, row["target_fall"])
    if len(areas) == 2:
        del areas[None]
    texts = ["lower", "higher", "no_target", "own_targets", "own_groups"]
    return {
        "areas": [area or words.text("all_areas") for area in areas],
        "factors": {factor: words.keyword(factor) for factor in next(iter(areas.values()))},
        "years": list(range(first_year, scenario["last_year"] + 1)),
        "measures": {measure: words.column(measure) for measure in MEASURES},
        "data": {
            "areas": [list(sliders.values()) for sliders in areas.values()],
            "texts": {key: words.text(f"slider_{key}") for key in texts},
        },
    }


def _when(target: Row, scenario: Row, words: Words) -> str:
    """A path that has turned back was at its furthest in no one year, since groups may differ."""
    has_ended = target["target_year"] <= scenario["last_year"]
    if has_ended and not math.isclose(target["target_fall"], target["last_year_fall"]):
        return words.text("slider_at_most")
    return words.text("slider_by", year=target["target_year"])


def _slider(row: Row, own: float, when: str, path: str) -> Slider:
    return {"own": own, "when": when, "path": path, "largest": row["largest_fall"], "effects": []}


def _add_year(slider: Slider, row: Row, points: float) -> None:
    slider["effects"].append([float(f"{row[name] / points:.11g}") for name in MEASURES])
