"""The projection's views of its results. All but those by risk factor hold the joint effect."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.errors import RhsError
from rhs.model_interface.views import LIFETIME, Scenario, View
from rhs.report import targets
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

LIFE = ("life_years_gained", "qalys_gained", "deaths_postponed")
CASES = ("cases_avoided", "case_years_avoided")
REGION = ("medical_cost_saved", "medical_added_years_cost", "medical_net_saved")
MUNICIPAL = ("municipal_cost_saved", "municipal_added_years_cost", "municipal_net_saved")
PAYER = ("disease_cost_saved", "added_years_cost", "net_cost_saved")
HEADLINES = (*LIFE, "cases_avoided", *REGION)
BESIDE_OTHERS = (*HEADLINES, "municipal_cost_saved", "sickness_insurance_saved")
ASSUMPTION_LABELS = Query("fct_projection_assumptions", "assumption as name, label, label_sv")
ESSENTIALS = Query("fct_projection_caveats", where="essential_for is not null", order="sort_order")
DIMENSIONS = ("disease", "payer", "area", "sex", "age_group", "year")
EARLY_YEAR = 10
JOINT = "risk_factor = 'joint'"
# With --year the two are one, and that horizon alone is shown.
HORIZONS = f"(horizon_year = $late or (horizon_year = {EARLY_YEAR} and $early < $late))"
LIFE_NOTES = ("undiscounted_note", "postponed_note")
NOTES = (*LIFE_NOTES, "region_note")
EXPECTANCY = (
    "sex, start_age, baseline_life_expectancy, scenario_life_expectancy, days_gained, "
    "baseline_disease_free_years, scenario_disease_free_years, disease_free_days_gained"
)


def breakdown(dimensions: Sequence[str]) -> View:
    """Life and health, or cases by disease, or money by payer: summed unless year is a dimension."""
    names = list(dict.fromkeys(dimensions))
    if {"disease", "payer"} <= set(names):
        raise RhsError("Costs are not kept by disease. Give --by disease or payer, and not both.")
    keys = ", ".join(names)
    span = "" if "year" in names else ", min(year) as first_year, max(year) as horizon_year"
    if "payer" in names:
        mart, measures = "fct_projection_costs", f"{_sums(PAYER)}, {UNIT}"
        notes = ["undiscounted_note", "payer_note"]
    elif "disease" in names:
        mart, measures = "fct_projection_diseases", _sums(["baseline_cases", *CASES])
        notes = ["cases_note"]
    else:
        mart, measures = "fct_projection", _sums(["person_years", "deaths", *LIFE])
        notes = [*LIFE_NOTES]
    return View(
        f"projection_by_{names[0]}" if len(names) == 1 else "projection_breakdown",
        Query(mart, f"{keys}{span}, {measures}", where="year <= $late", order=keys),
        notes + ["age_note"] * ("age_group" in names),
        arrange=_with_one_span if span else None,
    )


def _with_one_span(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """Every row sums the same years, although nobody may be of its age in some of them."""
    span = {
        "first_year": min(row["first_year"] for row in rows),
        "horizon_year": max(row["horizon_year"] for row in rows),
    }
    return [row | span for row in rows]


def _sums(measures: Sequence[str]) -> str:
    return ", ".join(f"sum({name})" for name in measures)


def _summary(mart: str, keys: Sequence[str], measures: Sequence[str], where: str) -> Query:
    columns = ", ".join([*keys, "first_year", "horizon_year", *measures, UNIT])
    return Query(mart, columns, where, order=", ".join(["horizon_year", *keys]))


def _if_several(rows: Sequence[Row], scenario: Scenario) -> Sequence[Row]:
    return rows if len(rows) > 1 else []


def beside_balances(rows: Sequence[Row], scenario: Scenario) -> Sequence[Row]:
    """Undiscounted savings do not stand beside a programme's discounted balance."""
    if all(row["public_net_present_value"] is None for row in rows):
        return rows
    undiscounted = (
        *REGION,
        "municipal_net_saved",
        "medical_cost_change",
        "vanishing_cost_per_year",
    )
    return [{name: row[name] for name in row if name not in undiscounted} for row in rows]


def _expectancy(where: str) -> View:
    return View(
        "life_expectancy",
        Query(
            "fct_projection_life_expectancy",
            EXPECTANCY,
            where=f"area is null and {where}",
            order="sex, start_age nulls first",
        ),
        ["life_expectancy_note"],
    )


def _assumptions(keys: Sequence[str], where: str) -> View:
    measures = (
        "life_years_gained, life_years_change, medical_cost_saved, medical_cost_change, "
        "medical_net_saved, vanishing_cost_per_year, medical_net_present_value, "
        "municipal_net_present_value, sickness_insurance_net_present_value, "
        "public_net_present_value, municipal_net_saved"
    )
    return View(
        "projection_assumptions",
        Query(
            "fct_projection_assumptions",
            ", ".join([*keys, "assumption", measures, UNIT]),
            where,
            order=f"not {JOINT}, risk_factor, sort_order",
        ),
        ["assumptions_note"],
        how_to_get="No set in assumptions.csv is based on its parameter set.",
    )


ALONE = View(
    "projection_by_risk_factor",
    _summary(
        "fct_projection_summary",
        ["risk_factor"],
        HEADLINES,
        f"not {JOINT} and horizon_year = $late",
    ),
    ["undiscounted_note", "alone_note"],
)
VIEWS = {
    "total": View(
        "projection_total",
        _summary("fct_projection_summary", [], [*LIFE, *CASES, *REGION], f"{JOINT} and {HORIZONS}"),
        NOTES,
        in_headline=True,
    ),
    "municipal": View(
        "projection_municipal",
        _summary(
            "fct_projection_summary",
            ["risk_factor"],
            MUNICIPAL,
            f"{HORIZONS} and municipal_net_saved is not null",
        ),
        ["undiscounted_note", "elder_care_unsure"],
        how_to_get="Its parameter set needs municipal rows in other_costs.csv.",
    ),
    "risk_factor": ALONE,
    "several_risk_factors": replace(ALONE, in_headline=True, is_excerpt=True, arrange=_if_several),
    "horizon": View(
        "projection_by_horizon",
        _summary("fct_projection_summary", [], HEADLINES, f"{JOINT} and horizon_year <= $late"),
        NOTES,
    ),
    **{name: breakdown([name]) for name in ("year", "disease", "sex", "age_group")},
    "group": breakdown(["sex", "age_group"]),
    "payer": replace(breakdown(["payer"]), in_headline=True),
    "payer_year": replace(breakdown(["payer", "year"]), title="projection_by_payer_year"),
    "budget": View(
        "projection_budget",
        Query(
            "fct_projection_budget",
            "payer, year, programme_cost, disease_cost_saved, added_years_cost, yearly_balance, "
            f"cumulative_balance, {UNIT}",
            where="year <= $late",
            order="payer = 'other', payer, year",
        ),
        ["budget_note", "budget_release_note"],
    ),
    "area": View(
        "projection_by_area",
        _summary(
            "fct_projection_area_summary", ["area"], HEADLINES, f"{JOINT} and horizon_year = $late"
        ),
        NOTES,
    ),
    "area_rate": View(
        "projection_by_area_rate",
        _summary(
            "fct_projection_area_summary",
            ["area", "persons"],
            [f"{name}_per_100k as {name}" for name in (*LIFE, REGION[0], REGION[2])],
            f"{JOINT} and horizon_year = $late",
        ),
        NOTES,
    ),
    "ranking": View(
        "projection_ranking",
        Query(
            "fct_projection_ranking",
            "area_rank, area, persons, mean_age, share_from_65, first_year, horizon_year, "
            f"life_years_gained_per_100k, medical_net_saved_per_100k, {UNIT}",
            order="area_rank, area",
        ),
        ["undiscounted_note", "region_note"],
    ),
    "joint_assumptions": replace(
        _assumptions([], JOINT), in_headline=True, is_excerpt=True, arrange=beside_balances
    ),
    "assumption": _assumptions(["risk_factor"], "true"),
    "added_years": View(
        "projection_added_years",
        Query(
            "fct_projection_added_years",
            "first_year, horizon_year, life_years_gained, medical_cost_saved, medical_net_saved, "
            f"cost_per_added_year, vanishing_cost_per_year, {UNIT}",
            where=f"{JOINT} and ({HORIZONS} or horizon_year = {LIFETIME})",
            order="horizon_year",
        ),
        ["undiscounted_note", "added_years_note"],
    ),
    "life_expectancy": _expectancy("coalesce(start_age, 0) in (0, 20, 40, 50, 65, 80)"),
    "life_expectancy_by_age": replace(
        _expectancy("start_age is not null"), title="life_expectancy_by_age"
    ),
    "target": targets.view("fct_projection_targets"),
    "coverage": View(
        "projection_coverage",
        Query(
            "fct_projection_coverage",
            "disease, counted_as, part_of, has_deaths, has_medical_cost, has_municipal_cost, "
            "has_sickness_insurance_cost, has_production_cost, has_cases",
            order="counted_as, disease",
        ),
    ),
    "scaling": View(
        "projection_scaling",
        Query(
            "fct_projection_scaling",
            f"measure, trial_scale, scaled_result, run_result, scaling_error, {UNIT}",
            where=f"measure in {HEADLINES}",
            order="measure != 'life_years_gained', measure like 'medical%', measure",
        ),
        how_to_get="Its targets change nothing.",
    ),
}
