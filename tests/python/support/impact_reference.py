"""The impact model as plain loops over the seed files. It shares nothing with the SQL."""

from collections import defaultdict

import numpy as np

PAYERS = ("medical", "municipal", "sickness_insurance")
MEASURES = [
    "cases_avoided",
    "medical_cost_saved",
    "municipal_cost_saved",
    "sickness_insurance_saved",
    "total_cost_saved",
    "qalys_gained",
    "dalys_averted",
]


def by_disease(rows):
    found = defaultdict(list)
    for row in rows:
        found[row["disease"]].append(row)
    return found


def best(rows, sets=(None,), **cell):
    """The row for a cell: from the nearest set, and then the one with most columns filled in."""
    for name in sets:
        found = [
            row
            for row in rows
            if row.get("parameter_set") == name
            and all(row[column] in ("", value) for column, value in cell.items())
        ]
        if found:
            return max(found, key=lambda row: sum(bool(row[column]) for column in cell))
    return None


def prevalence_in(year, today, targets):
    points = {0: today}
    for row in targets:
        value = float(row["value"])
        points[int(row["year"])] = {
            "level": value,
            "absolute": today + value,
            "relative": today * (1 + value),
        }[row["change_type"]]
    years = sorted(points)
    return np.interp(year, years, [points[known] for known in years])


def lag_curve(rows, sets, factor, disease):
    """The years and shares of the nearest set that has the pair, or else ten years."""
    for name in sets:
        points = sorted(
            (float(row["years"]), float(row["share"]))
            for row in rows
            if (row["parameter_set"], row["risk_factor"], row["disease"]) == (name, factor, disease)
        )
        if points:
            return list(zip((0, 0), *points, strict=True))
    return [0, 10], [0, 1]


def acting_prevalence(year, today, targets, curve):
    """Each year's step, times the share of it that has arrived."""
    steps = np.diff([prevalence_in(k, today, targets) for k in range(year + 1)])
    return today + sum(step * np.interp(year - k + 1, *curve) for k, step in enumerate(steps, 1))


def results(space, scenario_id):
    """{(area, risk factor, disease, sex, age group, year): the measures}"""
    (scenario,) = [row for row in space.read("scenarios") if row["scenario_id"] == scenario_id]
    parents = {row["parameter_set"]: row["based_on"] for row in space.read("parameter_sets")}
    sets = [scenario["parameter_set"]]
    while parents[sets[-1]]:
        sets.append(parents[sets[-1]])

    def rows_of(table, column):
        return [row for row in space.read(table) if row[column] == scenario[column]]

    targets, prevalence = rows_of("targets", "scenario_id"), rows_of("prevalence", "population_id")
    tables = ["relative_risks", "incidence", "disease_costs", "health_weights", "lag_curves"]
    risks, incidence, costs, weights, curves = (by_disease(space.read(name)) for name in tables)
    only_in = {row["disease"]: row["sex"] for row in space.read("diseases")}
    links = {(r["risk_factor"], d) for d in risks for r in risks[d] if r["parameter_set"] in sets}
    found = {}
    for group in rows_of("population", "population_id"):
        who = {"sex": group["sex"], "age_group": group["age_group"]}
        area = group["area"]
        first, last = map(int, group["age_group"].split("-"))
        end = int(scenario["sickness_insurance_end_age"] or 999)
        insured = np.mean([age < end for age in range(first, last + 1)])
        for factor, disease in links:
            own = [row for row in targets if row["risk_factor"] == factor]
            if not own or only_in[disease] not in ("", group["sex"]):
                continue
            today = float(best(prevalence, risk_factor=factor, area=area, **who)["prevalence"])
            by_year = [best(own, year=y, area=area, **who) for y in {row["year"] for row in own}]
            by_year = list(filter(None, by_year))
            risk = best(risks[disease], sets, risk_factor=factor, **who)
            rate = best(incidence[disease], sets, area=area, **who)
            cost = [
                float(best(costs[disease], sets, payer=payer, **who)["annual_cost"])
                for payer in PAYERS
            ]
            weight = best(weights[disease], sets)
            for year in range(int(scenario["first_year"]), int(scenario["last_year"]) + 1):
                then = prevalence_in(year, today, by_year)
                if scenario["risk_lag"] == "curves":
                    curve = lag_curve(curves[disease], sets, factor, disease)
                    then = acting_prevalence(year, today, by_year, curve)
                if risk["wholly_attributable"] == "true":
                    fraction = 1 - then / today if today else 0
                else:
                    ramp = min(year / 10, 1) if scenario["risk_lag"] == "linear" else 1
                    ratio = 1 + (float(risk["relative_risk"]) - 1) * ramp
                    fraction = 1 - (1 - then + then * ratio) / (1 - today + today * ratio)
                cases = fraction * float(group["persons"]) * float(rate["incidence"])
                cases /= float(rate["per_persons"])
                saved = [cases * cost[0], cases * cost[1], cases * cost[2] * insured]
                found[area, factor, disease, *who.values(), year] = [
                    cases,
                    *saved,
                    sum(saved),
                    cases * (1 - float(weight["qaly_weight"])),
                    cases * float(weight["daly_weight"]),
                ]
    return found
