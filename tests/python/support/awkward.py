"""Scenarios that combine features, or whose answer is bad news. All their values are illustrative."""

from support import synthetic_claims

SEK = {"currency": "SEK", "price_year": 2012, "source_id": "illustrative"}
STOCKHOLM = {"model": "impact", "parameter_set": "rhs_2012", "population_id": "stockholm_2012"}
BUDGET_CASE = STOCKHOLM | {"first_year": 1, "last_year": 10, "risk_lag": "curves"}
GOTLAND = "Gotlands län"


def interval(table, distribution, lower, upper, scale="relative", **filters):
    limits = {"lower_limit": lower, "upper_limit": upper, "scale": scale}
    stated = {"parameter_table": table, "distribution": distribution, "source_id": "illustrative"}
    return stated | limits | filters


def target(risk_factor, year, value, change_type="absolute", **scope):
    return {
        "risk_factor": risk_factor,
        "year": year,
        "value": value,
        "change_type": change_type,
    } | scope


def cost(risk_factor, payer, annual_cost):
    years = {"first_year": 0, "last_year": 9}
    return {"risk_factor": risk_factor, "payer": payer, "annual_cost": annual_cost} | years | SEK


def scenario(space, name, settings, **tables):
    space.add("scenarios", settings, scenario_id=name)
    for table, rows in tables.items():
        space.add(table, *rows, scenario_id=name)


def copied(space, table, origin):
    return [
        {name: value for name, value in row.items() if name != "scenario_id"}
        for row in space.read(table)
        if row["scenario_id"] == origin
    ]


def impact_scenarios(space):
    scenario(
        space,
        "joint",
        BUDGET_CASE
        | {
            "combine_risk_factors": "true",
            "cost_discount_rate": 0.03,
            "draws": 400,
            "one_way": "true",
        },
        targets=[target("smoking", 10, -0.02), target("obesity", 5, -0.02)],
        programme_costs=[
            cost("smoking", "medical", 40e6),
            cost("obesity", "municipal", 30e6),
            cost("", "other", 1e6),
        ],
        impact_uncertainty=[
            interval("programme_cost", "uniform", 0.1, 1.9, risk_factor="smoking"),
            interval("relative_risk", "normal", 0.7, 1.3, risk_factor="smoking"),
            interval("cost", "normal", 0.9, 3, payer="municipal"),
        ],
    )
    counties = {"population_id": "counties_2020", "cost_discount_rate": 0.03}
    scenario(
        space,
        "gotland",
        BUDGET_CASE | counties,
        targets=[
            target("smoking", 3, -0.01, area=GOTLAND),
            target("smoking", 8, -0.02, area=GOTLAND),
        ],
        programme_costs=[cost("smoking", "medical", 5e5)],
    )
    for table in ("population", "prevalence"):
        rows = [row for row in space.read(table) if row["population_id"] == "stockholm_2012"]
        space.add(table, *(row | {"population_id": "nobody"} for row in rows))
    old_women = {"population_id": "nobody", "sex": "female", "age_group": "65-84"}
    space.change("prevalence", old_women, prevalence=0, lower_limit=0, upper_limit=0.01)
    scenario(
        space,
        "nobody",
        BUDGET_CASE
        | {"population_id": "nobody", "budget": 50e6, "cost_discount_rate": 0, "draws": 5},
        targets=[target("smoking", 5, -0.1, "relative")],
    )
    scenario(
        space,
        "bad_news",
        BUDGET_CASE,
        targets=[
            target("smoking", 20, -0.04),
            target("obesity", 5, -0.05, sex="female"),
            target("obesity", 10, -0.01),
            target("alcohol", 1, 0.02),
        ],
        programme_costs=[cost("alcohol", "medical", 1e6)],
    )


def other_scenarios(space):
    people = copied(space, "metabolic_profiles", "metabolic_programme")
    metabolic = {"model": "metabolic", "parameter_set": "metabolic_2004", "price_year": 2019}
    programme = SEK | {"price_year": 2024, "cost_per_person": 30_000, "threshold": 500_000}
    scenario(
        space,
        "cheap",
        metabolic | {"draws": 50},
        metabolic_profiles=people,
        metabolic_programmes=[programme | {"effect_years": 3}],
    )
    other_arm = {"baseline": "intervention", "intervention": "baseline"}
    swapped = [row | {"arm": other_arm[row["arm"]]} for row in people]
    diabetic = {
        "p1": {"fpg": 7.0},
        "p2": {"hba1c": 6.5, "weight": 3},
        "p3": {"fpg": 6.9, "hba1c": 6.4},
    }
    scenario(
        space,
        "harmful",
        metabolic | {"cost_discount_rate": 0, "health_discount_rate": 0},
        metabolic_profiles=[row | diabetic.get(row["profile_id"], {}) for row in swapped],
        metabolic_programmes=[programme],
    )
    periods = copied(space, "life_extension_periods", "obesity_lifetime")
    scenario(
        space,
        "dear",
        {"model": "life_extension", "draws": 1000},
        life_extension_periods=periods,
        life_extension_settings=[{"currency": "SEK", "price_year": 2019, "programme_cost": 70_000}],
        life_extension_uncertainty=[interval("programme_cost", "uniform", 0, 2)],
    )
    scenario(
        space,
        "deadly",
        {"model": "life_extension"},
        life_extension_periods=[
            row | {"hazard_ratio": 1.1, "relative_morbidity_cost": 1.5} for row in periods
        ],
    )
    claims = synthetic_claims.generate(3000, 2)
    space.file("few_people.csv", claims.to_csv(index=False))
    diseases = [f"--disease={name}" for name in ("diabetes", "stroke", "copd")]
    space.rhs(
        "import",
        "claims",
        "few_people.csv",
        "--scenario=few_people",
        "--price-year=2024",
        *diseases,
    )
    for name, outside in [("many_outside", 37), ("few_outside", 4)]:
        claims["age"] = claims.age.clip(18, 84).mask(claims.index < outside, 90)
        space.file(f"{name}.csv", claims.to_csv(index=False))
        scenario(
            space,
            name,
            {"model": "illness_cost"},
            illness_cost_inputs=[SEK | {"file": f"{name}.csv"}],
            illness_cost_diseases=[{"disease": "copd", "flag_column": "copd"}],
        )


def build(space):
    shipped = len(space.read("scenarios"))
    impact_scenarios(space)
    other_scenarios(space)
    outcome = space.rhs("run", *(row["scenario_id"] for row in space.read("scenarios")[shipped:]))
    space.file("run.txt", outcome.text)
