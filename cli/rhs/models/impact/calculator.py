"""The calculator's figures and words. The page multiplies the effect of one point."""

from typing import Any

from rhs.model_interface.views import Scenario
from rhs.models.impact.views import MEASURES
from rhs.report import targets
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

Slider = dict[str, Any]
PER_POINT = Query("fct_impact_calculator", order="area nulls first, risk_factor, horizon_year")


def calculator(scenario: Scenario, words: Words) -> dict[str, Any]:
    first_year = scenario["first_year"]
    areas: dict[str | None, dict[str, Slider]] = {}
    for row in scenario.read(PER_POINT).rows:
        sliders, factor = areas.setdefault(row["area"], {}), row["risk_factor"]
        if factor not in sliders:
            sliders[factor] = _slider(row, scenario, words)
        sliders[factor]["effects"].append([float(f"{row[name]:.11g}") for name in MEASURES])
    if len(areas) == 2:
        del areas[None]
    texts = ["lower", "higher", "no_target", "own_targets", "own_groups"]
    return {
        "areas": [area or words.text("all_areas") for area in areas],
        "factors": {factor: words.keyword(factor) for factor in next(iter(areas.values()))},
        "years": list(range(first_year, scenario["last_year"] + 1)),
        "measures": {measure: words.column(measure) for measure in MEASURES},
        "main": ["cases_avoided", "total_cost_saved"],
        "data": {
            "areas": [list(sliders.values()) for sliders in areas.values()],
            "texts": {key: words.text(f"slider_{key}") for key in texts},
        },
    }


def _when(target: Row, scenario: Scenario, words: Words) -> str:
    """A path that has turned back was at its furthest in no one year, since groups may differ."""
    if targets.fades(target, scenario["last_year"]):
        return words.text("slider_at_most")
    return words.text("slider_by", year=words.year(target["target_year"]))


def _slider(row: Row, scenario: Scenario, words: Words) -> Slider:
    """A slider scales the scenario's own targets. Where it has none, all groups get the same reduction."""
    if row["target_fall"] is None:
        year = words.year(max(scenario["first_year"], 1))
        when, path = words.text("slider_by", year=year), "no_target"
    else:
        when, path = (
            _when(row, scenario, words),
            "own_targets" if row["is_uniform"] else "own_groups",
        )
    own = row["target_fall"] or 0
    return {"own": own, "when": when, "path": path, "largest": row["largest_fall"], "effects": []}
