"""The impact model's views. Each keeps the risk factors apart."""

from collections.abc import Sequence

from rhs.report.views.view import View

MEASURES = (
    "cases_avoided",
    "medical_cost_saved",
    "municipal_cost_saved",
    "sickness_insurance_saved",
    "total_cost_saved",
    "qalys_gained",
    "dalys_averted",
)
DIMENSIONS = ("risk_factor", "disease", "area", "sex", "age_group", "year")
SUMS = ", ".join(f"sum({name}) as {name}" for name in MEASURES)
IN_ORDER = "left join marts.dim_risk_factor as risks using (risk_factor)"
NOTES = ("impact_not_additive",)


def breakdown(dimensions: Sequence[str]) -> View:
    """fct_impact by risk factor and the dimensions, summed to the horizon unless year is one."""
    names = [name for name in dict.fromkeys(dimensions) if name != "risk_factor"]
    order = {"disease": "min(diseases.sort_order), disease"}
    years = "" if "year" in names else "min(year) as first_year, max(year) as horizon_year,"
    return View(
        f"impact_by_{names[0]}" if len(names) == 1 else "impact_breakdown",
        f"""
        select {", ".join(["risk_factor", *names])}, {years} {SUMS}, currency, price_year
        from marts.fct_impact {IN_ORDER}
        left join marts.dim_disease as diseases using (disease)
        where scenario_id = $scenario and year <= $late
        group by {", ".join(["risk_factor", *names])}, currency, price_year
        order by {", ".join(["min(risks.sort_order), risk_factor", *(order.get(n, n) for n in names)])}
        """,
        NOTES,
    )


VIEWS = {
    "risk_factor": View(
        "impact_summary",
        f"""
        select risk_factor, first_year, horizon_year, {", ".join(MEASURES)}, currency, price_year
        from marts.fct_impact_summary {IN_ORDER}
        where scenario_id = $scenario and horizon_year in ($early, $late)
        order by horizon_year, sort_order, risk_factor
        """,
        NOTES,
        in_headline=True,
    ),
    **{name: breakdown([name]) for name in DIMENSIONS[1:]},
    "group": breakdown(["sex", "age_group"]),
    "area_rate": View(
        "impact_by_area_rate",
        f"""
        select risk_factor, area, persons, min(year) as first_year, max(year) as horizon_year,
            {", ".join(f"sum({name}) * 100000 / nullif(persons, 0) as {name}" for name in MEASURES)},
            currency, price_year
        from marts.fct_impact join marts.dim_area using (scenario_id, area) {IN_ORDER}
        where scenario_id = $scenario and year <= $late
        group by risk_factor, area, persons, currency, price_year
        order by min(sort_order), risk_factor, area
        """,
        NOTES,
    ),
    "payer": View(
        "impact_by_payer",
        f"""
        select risk_factor, regexp_replace(payer, '(_cost)?_saved', '') as payer, first_year,
            horizon_year, cost_saved, currency, price_year
        from (
            unpivot marts.fct_impact_summary on {", ".join(MEASURES[1:4])}
            into name payer value cost_saved
        ) {IN_ORDER}
        where scenario_id = $scenario and horizon_year = $late
        order by sort_order, risk_factor, payer
        """,
        NOTES,
    ),
    "target": View(
        "impact_targets",
        f"""
        select risk_factor, persons, is_uniform, target_year, target_fall, last_year_fall, largest_fall
        from marts.fct_impact_targets {IN_ORDER}
        where scenario_id = $scenario and area is null
        order by sort_order, risk_factor
        """,
        ["impact_targets_note"],
        how_to_get="Its targets change nothing.",
    ),
    "attributable": View(
        "impact_attributable",
        f"""
        select risk_factor, sum(columns('^attributable_[^f]')), currency, price_year
        from marts.fct_impact_attributable {IN_ORDER}
        where scenario_id = $scenario
        group by risk_factor, currency, price_year
        order by min(sort_order), risk_factor
        """,
        NOTES,
    ),
}
