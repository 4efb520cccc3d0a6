"""Each participant's results in each area, for the planner to multiply and add."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from typing import Any

from rhs.model_interface.views import Scenario
from rhs.models.programmes import lead
from rhs.models.programmes.reading import Plan
from rhs.models.programmes.terms import horizon
from rhs.quoting import shell
from rhs.report import catalogue, places
from rhs.report.bilingual import stored, written
from rhs.tabular.query import Query
from rhs.tabular.tables import Row

LAST_YEAR = 30  # in which people can take part, as plans.csv has it
SUMS = (
    "programme, sum(life_years_gained), sum(qalys_gained), sum(medical_cost_saved), "
    "sum(medical_added_years_cost)"
)
YEARLY = "programme, year, medical_cost_saved, medical_added_years_cost"
Rows = dict[tuple[str | None, str], list[Row]]  # by area and programme


def figures(scenario: Scenario) -> dict[str, Any]:
    plan = Plan.of(scenario)
    programmes = scenario.read(Query("dim_programme", order="sort_order")).rows
    draws: dict[str, list[float]] = defaultdict(list)
    for row in scenario.read(Query("fct_programme_draws", order="parameter, draw")).rows:
        draws[row["parameter"]].append(row["drawn_value"])
    return {
        "baseYear": scenario["base_year"],
        "lastYear": LAST_YEAR,
        "costRate": plan.league[0]["cost_discount_rate"],
        "healthRate": plan.league[0]["health_discount_rate"],
        "threshold": plan.threshold,
        "currency": plan.currency,
        "hasBudget": plan.budget is not None,
        "horizon": written(scenario, partial(horizon, plan)),
        "terms": written(scenario, lambda words: " ".join(lead.terms_of(scenario, plan, words))),
        "programmes": [_programme(scenario, row) for row in programmes],
        "caveats": [
            {"text": stored(row, "caveat"), "essentialFor": row["essential_for"]}
            for row in plan.caveats
            if row["essential_for"] not in {"plan", *plan.public_league}
        ],
        "draws": list(draws.values()),
        "areas": _areas(scenario, [row["programme"] for row in programmes], list(draws)),
    }


def _programme(scenario: Scenario, row: Row) -> dict[str, Any]:
    return {
        "name": row["programme"],
        "asWord": shell.quoted(row["programme"]),
        "asPair": shell.quoted(f"{row['programme']}=0"),
        "label": stored(row, "label"),
        "riskFactor": row["risk_factor"],
        "effect": written(scenario, partial(catalogue.effect, row)),
        "comparator": stored(row, "comparator"),
        "citation": row["citation"],
        "sourceCaveats": stored(row, "source_caveats"),
        "rate": row["effect"] if row["effect_type"] == "share" else None,
        "hasLimits": row["effect_lower"] != row["effect_upper"],
        "hasOwnRate": row["has_own_rate"],
        "cost": row["cost_per_participant"],
        "hasOwnCost": row["has_own_cost"],
        "isPaidByRegion": row["payer"] == "medical",
        "alternatives": row["alternatives"],
        "assumedEffect": stored(row, "assumed_effect"),
        "assumedCost": stored(row, "assumed_cost"),
    }


def _areas(scenario: Scenario, names: Sequence[str], parameters: Sequence[str]) -> list[Row]:
    """With several areas, the first is all of them together."""
    values = _by_area(scenario, Query("fct_programme_areas", order="assumption"))
    shifts = _by_area(scenario, Query("fct_programme_shifts", order="parameter, side"))
    sums = _effects(scenario, SUMS, "true", "")
    years = _effects(scenario, YEARLY, f"year <= {LAST_YEAR}", "year")
    index = {parameter: place for place, parameter in enumerate(parameters)}

    def participant(key: tuple[str | None, str]) -> Row | None:
        if key not in values:
            return None
        return (
            _present_values(values[key])
            | _undiscounted(sums[key][0], years[key])
            | {"shifts": [_shift(row, index[row["parameter"]]) for row in shifts[key]]}
        )

    areas = [row["area"] for row in scenario.read(places.AREAS).rows]
    return [
        {
            "name": area or "",
            "asWord": area and shell.quoted(area),
            "label": written(
                scenario, partial(places.named, scenario, only=[area] if area else [])
            ),
            "participants": [participant((area, name)) for name in names],
        }
        for area in [*[None] * (len(areas) > 1), *areas]
    ]


def _by_area(scenario: Scenario, *queries: Query) -> Rows:
    found: Rows = defaultdict(list)
    for query in queries:
        for row in scenario.read(query).rows:
            found[row.get("area"), row["programme"]].append(row)
    return found


def _effects(scenario: Scenario, columns: str, where: str, order: str) -> Rows:
    return _by_area(
        scenario,
        Query("fct_programme_effects", f"area, {columns}", where, order),
        Query("fct_programme_mean_effects", columns, where, order),
    )


def _present_values(rows: Sequence[Row]) -> Row:
    main = {row["perspective"]: row for row in rows if row["analysis"] == "main"}

    def outcomes(analysis: str) -> list[Row]:
        return [
            {"qalys": row["discounted_qalys"], "saved": row["discounted_cost_saved"]}
            for row in rows
            if (row["analysis"], row["perspective"]) == (analysis, "medical")
        ]

    return {
        "exposed": main["medical"]["persons_exposed"],
        "alternativesExposed": main["medical"]["alternatives_exposed"],
        "main": outcomes("main")[0],
        "lasting": outcomes("lasting")[0],
        "analyses": outcomes("scenario_analysis"),
        "publicSaved": main["public"]["discounted_cost_saved"],
        "elderCare": main["municipal"]["discounted_added_years_cost"],
    }


def _undiscounted(total: Row, years: Sequence[Row]) -> Row:
    def flow(measure: str) -> Row:
        return {"total": total[measure], "years": [row[measure] for row in years]}

    return {
        "lifeYears": total["life_years_gained"],
        "qalys": total["qalys_gained"],
        "diseases": flow("medical_cost_saved"),
        "addedYears": flow("medical_added_years_cost"),
    }


def _shift(row: Row, parameter: int) -> Row:
    return {
        "parameter": parameter,
        "isEffect": row["is_effect"],
        "side": row["side"],
        "qalys": row["qalys_shift"],
        "saved": row["saving_shift"],
        "change": row["effect_change"] or 0,
    }
