"""Seeded random scenarios against the plain reference, and laws that any result must obey."""

import random

import pytest
from pytest import approx

from support import impact_reference as reference
from support.space import GROUPS

KEY = ["area", "risk_factor", "disease", "sex", "age_group", "year"]
FACTORS = ["obesity", "smoking", "alcohol"]


def random_scenario(space, seed):
    draw = random.Random(seed)
    areas = ["Åre", "O'Hara {{ 1 }}", "C"][: draw.randint(2, 3)]
    cells = [{"sex": sex, "age_group": age} for sex, age in GROUPS]
    first = draw.randint(0, 12)
    space.add(
        "parameter_sets",
        parameter_set="own",
        model="impact",
        based_on=draw.choice(["rhs_2012", "rhs_2012_reviewed", "cancer_prevent_2014"]),
    )
    space.add(
        "scenarios",
        scenario_id="s",
        model="impact",
        parameter_set="own",
        population_id="p",
        first_year=first,
        last_year=draw.randint(first, 30),
        risk_lag=["curves", "none", "linear"][seed % 3],
        sickness_insurance_end_age=draw.choice(["", 65, 67]),
    )
    people = [
        cell | {"area": a, "persons": draw.randint(0, 99_999)} for a in areas for cell in cells
    ]
    space.add("population", *people, population_id="p")
    shares = [
        cell | {"area": area, "risk_factor": factor, "prevalence": draw.uniform(0.05, 0.6)}
        for factor in FACTORS
        for area in ["", areas[0]]
        for cell in cells
    ]
    space.add("prevalence", *shares, population_id="p")
    ranges = {"level": (0, 1), "absolute": (-0.05, 0.3), "relative": (-1, 0.5)}
    scopes = [{}, {"sex": "male"}, {"area": areas[1], "sex": "male", "age_group": "45-64"}]
    targets = [
        scope
        | {
            "risk_factor": factor,
            "year": year,
            "change_type": kind,
            "value": draw.uniform(*ranges[kind]),
        }
        for factor in FACTORS
        for scope in draw.sample(scopes, draw.randint(1, 3))
        for year in draw.sample([1, 5, 10, 20], 2)
        for kind in [draw.choice(list(ranges))]
    ]
    space.add("targets", *targets, scenario_id="s")
    own = {"parameter_set": "own", "disease": "colon_cancer", "source_id": "illustrative"}
    space.add(
        "incidence",
        {"area": areas[0]},
        {"incidence": 9},
        **own | cells[1],
        incidence=70,
        per_persons=1000,
    )
    price_year = 2014 if space.read("parameter_sets")[-1]["based_on"][0] == "c" else 2012
    space.add(
        "disease_costs",
        {"age_group": "65-84", "annual_cost": 5},
        {"age_group": "65-84", "sex": "male", "annual_cost": 7},
        **own,
        payer="medical",
        currency="SEK",
        price_year=price_year,
    )
    # The own set's curve hides the whole of its parent's, and other pairs take the parent's or ten years.
    parent = space.read("parameter_sets")[-1]["based_on"]
    for name, factor in [("own", "obesity"), (parent, "obesity"), (parent, "alcohol")]:
        years = sorted(draw.sample([0.5, 1, 2, 3.5, 7, 12, 25, 40], 3))
        shares = sorted(draw.uniform(0, 1) for _ in years)
        points = [{"years": n, "share": share} for n, share in zip(years, shares, strict=True)]
        space.add("lag_curves", *points, **own | {"parameter_set": name}, risk_factor=factor)


def computed(space):
    return space.preview("s").frame("fct_impact").set_index(KEY).sort_index()


@pytest.mark.parametrize("seed", range(6))
def test_equals_the_reference_and_payers_sum_to_the_total(space, seed):
    random_scenario(space, seed)
    rows, expected = computed(space), reference.results(space, "s")
    assert list(rows.index) == sorted(expected)
    flat = [value for key in rows.index for value in expected[key]]
    assert rows[reference.MEASURES].to_numpy().ravel() == approx(flat, rel=1e-8, abs=1e-5)
    payers = rows[reference.MEASURES[1:4]].sum(axis=1)
    assert payers.to_numpy() == approx(rows.total_cost_saved.to_numpy())


@pytest.mark.parametrize("seed", [9, 10])
def test_no_change_gives_zero(space, seed):
    random_scenario(space, seed)
    space.change(
        "targets", {"scenario_id": "s"}, change_type=["absolute", "relative"][seed % 2], value=0
    )
    rows = computed(space)
    assert len(rows) > 0
    assert (rows[reference.MEASURES] == 0).all().all()


@pytest.mark.parametrize("seed", [20, 21])
def test_splitting_an_area_changes_nothing(space, seed):
    draw = random.Random(seed)
    whole = space.preview("stockholm_reviewed").frame("fct_impact_summary")
    parts = []
    for row in space.read("population"):
        north = draw.randint(0, int(row["persons"]))
        parts += [
            row | {"area": row["area"] + " north", "persons": north},
            row | {"area": row["area"] + " south", "persons": int(row["persons"]) - north},
        ]
    space.write("population", parts)
    split = space.preview("stockholm_reviewed").frame("fct_impact_summary")
    whole, split = (f.sort_values(["risk_factor", "horizon_year"]) for f in (whole, split))
    assert split[reference.MEASURES].to_numpy() == approx(whole[reference.MEASURES].to_numpy())


def test_a_new_disease_risk_factor_and_age_group_need_no_sql(space):
    cells = [{"sex": sex, "age_group": "10-17"} for sex in ("male", "female")]
    own = {"parameter_set": "young", "disease": "caries", "source_id": "illustrative"}
    space.add("age_groups", age_group="10-17", first_age=10, last_age=17)
    space.add("diseases", disease="caries", label="Caries")
    space.add("risk_factors", risk_factor="sugar", label="Sugar")
    space.add("parameter_sets", parameter_set="young", model="impact")
    space.add("relative_risks", *cells, **own, risk_factor="sugar", relative_risk=3)
    space.add("incidence", *cells, **own, incidence=1, per_persons=10)
    space.add("health_weights", **own, qaly_weight=0.9, daly_weight=0.1)
    payers = [{"payer": payer} for payer in reference.PAYERS]
    space.add("disease_costs", *payers, **own, annual_cost=10, currency="EUR", price_year=2020)
    space.add("population", *cells, population_id="p", area="a", persons=1000)
    space.add("prevalence", *cells, population_id="p", risk_factor="sugar", prevalence=0.5)
    space.add(
        "scenarios",
        scenario_id="s",
        model="impact",
        parameter_set="young",
        population_id="p",
        first_year=30,
        last_year=30,
    )
    space.add(
        "targets", scenario_id="s", risk_factor="sugar", year=1, change_type="level", value=0.25
    )
    rows = computed(space)
    assert rows.cases_avoided.tolist() == approx([25, 25])
    assert rows.total_cost_saved.sum() == approx(1500)
    assert set(rows.currency) == {"EUR"}
