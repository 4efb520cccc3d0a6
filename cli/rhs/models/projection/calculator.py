"""The calculator's figures and words. The page multiplies the scenario's own result."""

from typing import Any

from rhs.model_interface.parts import Section
from rhs.model_interface.views import Scenario, Views
from rhs.models.projection.views import HEADLINES, JOINT
from rhs.tabular.query import Query
from rhs.wording.words import Words

HORIZONS = "(horizon_year in (1, 5, $late) or (horizon_year % 10 = 0 and horizon_year <= 80))"
COLUMNS = ", ".join(["horizon_year", *HEADLINES])
WHERE = f"{JOINT} and {HORIZONS}"
WHOLE = Query("fct_projection_summary", COLUMNS, WHERE, "horizon_year")
AREAS = Query("fct_projection_area_summary", f"area, {COLUMNS}", WHERE, "area, horizon_year")
LARGEST = Query("fct_projection_scaling", "slider_scale", limit=1)


def section(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    """It states the calculator's error as a run measured it. Targets that change nothing have none."""
    if "scaling" not in views:
        return []
    trial = views["scaling"]
    errors = [
        words.text(
            "scaling_error",
            measure=words.text(f"scaled_{row['measure']}"),
            error=words.signed(
                "scaling_off",
                row["scaling_error"],
                percent=words.cell("scaling_error", abs(row["scaling_error"])),
            ),
        )
        for row in trial.rows
        if row["measure"] in ("life_years_gained", "medical_cost_saved", "medical_net_saved")
        and row["scaling_error"] is not None
    ]
    closeness = errors and words.text(
        "scaling_checked",
        scale=words.trimmed(trial.rows[0]["trial_scale"]),
        errors=words.listed(errors),
    )
    calculator, terms = _calculator(scenario, words), {"closeness": closeness or ""}
    return [Section("page_calculator", [trial], calculator=calculator, terms=terms)]


def _calculator(scenario: Scenario, words: Words) -> dict[str, Any]:
    whole = scenario.read(WHOLE).rows
    effects: dict[str | None, list[list[float | None]]] = {}
    for row in [*whole, *scenario.read(AREAS).rows]:
        figures = [row[name] and float(f"{row[name]:.11g}") for name in HEADLINES]
        effects.setdefault(row.get("area"), []).append(figures)
    if len(effects) == 2:
        del effects[None]
    (limit,) = scenario.read(LARGEST).rows
    slider = {"own": 1, "when": "", "path": "own_targets", "largest": limit["slider_scale"]}
    return {
        "areas": [area or words.text("all_areas") for area in effects],
        "factors": {"joint": words.text("slider_name")},
        "years": [row["horizon_year"] for row in whole],
        "measures": {measure: words.column(measure) for measure in HEADLINES},
        "main": ["medical_net_saved", "life_years_gained"],
        "data": {
            "areas": [[slider | {"effects": figures}] for figures in effects.values()],
            "texts": {
                "lower": words.text("slider_times"),
                "own_targets": words.text("slider_own_targets"),
                "not_counted": words.text("not_counted"),
            },
        },
    }
