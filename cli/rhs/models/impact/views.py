"""The impact model's views of its results. Each keeps the risk factors apart."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario, View
from rhs.report import targets
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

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
PAYERS = dict(zip(("medical", "municipal", "sickness_insurance"), MEASURES[1:4], strict=True))
SUMS = ", ".join(f"sum({name})" for name in MEASURES)
SPAN = "min(year) as first_year, max(year) as horizon_year"
BURDENS = (
    "cases",
    "medical_cost",
    "municipal_cost",
    "sickness_insurance",
    "total_cost",
    "qalys_lost",
    "dalys",
)
NOTES = ("impact_not_additive",)


def breakdown(dimensions: Sequence[str]) -> View:
    """fct_impact by risk factor and the dimensions, summed to the horizon unless year is one."""
    names = list(dict.fromkeys(["risk_factor", *dimensions]))
    keys = ", ".join(names)
    columns = keys if "year" in names else f"{keys}, {SPAN}"
    return View(
        f"impact_by_{names[1]}" if len(names) == 2 else "impact_breakdown",
        Query("fct_impact", f"{columns}, {SUMS}, {UNIT}", where="year <= $late", order=keys),
        NOTES,
    )


def _by_payer(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    return [
        {"risk_factor": row["risk_factor"], "payer": payer}
        | {name: row[name] for name in ("first_year", "horizon_year")}
        | {"cost_saved": row[saved], "currency": row["currency"], "price_year": row["price_year"]}
        for row in rows
        for payer, saved in PAYERS.items()
    ]


VIEWS = {
    "risk_factor": View(
        "impact_summary",
        Query(
            "fct_impact_summary",
            f"risk_factor, first_year, horizon_year, {', '.join(MEASURES)}, {UNIT}",
            where="horizon_year in ($early, $late)",
            order="horizon_year, risk_factor",
        ),
        NOTES,
        in_headline=True,
    ),
    **{name: breakdown([name]) for name in DIMENSIONS[1:]},
    "group": breakdown(["sex", "age_group"]),
    "area_rate": View(
        "impact_by_area_rate",
        Query(
            "fct_impact_area_summary",
            "risk_factor, area, persons, first_year, horizon_year, "
            f"{', '.join(f'{name}_per_100k as {name}' for name in MEASURES)}, {UNIT}",
            where="horizon_year = $late",
            order="risk_factor, area",
        ),
        NOTES,
    ),
    "payer": View(
        "impact_by_payer",
        Query("fct_impact_summary", where="horizon_year = $late", order="risk_factor"),
        NOTES,
        arrange=_by_payer,
    ),
    "target": targets.view("fct_impact_targets"),
    "attributable": View(
        "impact_attributable",
        Query(
            "fct_impact_attributable",
            f"risk_factor, {', '.join(f'sum(attributable_{name})' for name in BURDENS)}, {UNIT}",
            order="risk_factor",
        ),
        ["impact_one_year_note", *NOTES],
    ),
    "joint": View(
        "impact_joint",
        Query("fct_impact_joint", f"{SPAN}, {SUMS}, {UNIT}", where="year <= $late"),
        ["impact_joint_note"],
        in_headline=True,
        how_to_get="Run it with --combine-risk-factors.",
    ),
}
