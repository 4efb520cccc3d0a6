"""The two-part model on cells against statsmodels on people, and against known effects."""

from pathlib import Path

import numpy as np
import pandas as pd
import patsy
import pytest
import statsmodels.api as sm
import statsmodels.formula.api as smf
from pytest import approx

from support import synthetic_claims as synthetic
from support.space import ROOT, Space

KEY = ["component", "disease", "comorbidity", "time_since_diagnosis", "sex", "age_group"]


def scenario(space, people, diseases, **settings):
    people.to_parquet(space.root / "people.parquet")
    space.add("scenarios", scenario_id="s", model="illness_cost")
    space.add(
        "illness_cost_inputs",
        settings,
        scenario_id="s",
        file="people.parquet",
        currency="SEK",
        price_year=2024,
    )
    rows = [
        {"disease": d, "flag_column": d, "years_column": f"{d}_years" * (f"{d}_years" in people)}
        for d in diseases
    ]
    space.add("illness_cost_diseases", *rows, scenario_id="s")


def estimates(preview):
    return (
        preview.frame("fct_illness_cost")
        .fillna({"disease": "", "comorbidity": ""})
        .set_index(KEY)
        .sort_index()
    )


def design(fit, rows):
    """The rows as the fit's formula codes them."""
    coded = patsy.dmatrix(fit.model.formula.partition("~")[2], fit.model.data.frame)
    return np.asarray(patsy.build_design_matrices([coded.design_info], rows)[0])


def two_part(people, terms, on, off):
    """statsmodels' gamma fit, and by age group the contrast with its delta-method standard error."""
    first = smf.logit("has_cost ~ C(group)", people.assign(has_cost=1.0 * (people.cost > 0))).fit(
        disp=0, tol=1e-12
    )
    family = sm.families.Gamma(sm.families.links.Log())
    second = smf.glm(f"cost ~ C(group) + {terms}", people[people.cost > 0], family=family).fit(
        tol=1e-14, tol_criterion="params"
    )
    contrasts = {}
    for group in people.group.unique():
        rows = pd.DataFrame([on | {"group": group}, off | {"group": group}])
        designs = [design(fit, rows) for fit in (first, second)]

        def value(parameters, designs=designs):
            logit, gamma = np.split(parameters, [len(first.params)])
            one, other = designs
            return float(np.subtract(*np.exp(other @ gamma)) / (1 + np.exp(-one[0] @ logit)))

        point = np.concatenate([first.params, second.params])
        slope = sm.tools.numdiff.approx_fprime(point, value, epsilon=1e-5, centered=True)
        one, other = np.split(slope, [len(first.params)])
        variance = one @ first.cov_params() @ one + other @ second.cov_params() @ other
        contrasts[group] = [value(point), np.sqrt(variance)]
    return second, contrasts


@pytest.fixture(scope="module")
def rand(tmp_path_factory):
    raw = pd.read_csv(Path(sm.datasets.randhie.__file__).parent / "src" / "randhie.csv")
    people = pd.DataFrame({"age": raw.xage, "sex": raw.female, "cost": raw.meddol})
    people = people.assign(limited=1 * (raw.physlm == 1), ill=1 * (raw.disea > 15))
    space = Space(tmp_path_factory.mktemp("rand"))
    scenario(space, people, ["limited", "ill"], male_code=0, female_code=1)
    limits = [(0, 17), (18, 39), (40, 64)]
    space.add(
        "illness_cost_ages", *({"first_age": a, "last_age": b} for a, b in limits), scenario_id="s"
    )
    group = pd.cut(people.age, [0, 18, 40, 65], right=False, labels=[f"{a}-{b}" for a, b in limits])
    return people.assign(group=group.astype(str)), space.preview("s")


@pytest.mark.parametrize(("code", "sex"), [(0, "male"), (1, "female")])
def test_rand_data_equal_statsmodels(rand, code, sex):
    people, preview = rand
    people = people[people.sex == code]
    ours = estimates(preview)[["estimate", "standard_error"]]
    coefficients = preview.frame("fct_illness_cost_coefficients").query(
        f"sex == '{sex}' and disease == 'limited'"
    )
    for ill, regression, component in [
        (0, "alone", "disease_alone"),
        (1, "comorbid", "disease_with_comorbidity"),
    ]:
        fit, contrasts = two_part(
            people[people.ill == ill], "limited", {"limited": 1}, {"limited": 0}
        )
        row = coefficients.set_index("regression").loc[regression]
        assert [row.coefficient, row.standard_error] == approx(
            [fit.params["limited"], fit.bse["limited"]], rel=1e-6
        )
        for group in ("18-39", "40-64"):
            assert ours.loc[component, "limited", "", "any", sex, group].tolist() == approx(
                contrasts[group], rel=1e-6
            )
    _, contrasts = two_part(
        people, "limited * ill", {"limited": 1, "ill": 1}, {"limited": 1, "ill": 0}
    )
    healthy = people[people.limited + people.ill == 0].groupby("group").cost
    for group in ("18-39", "40-64"):
        assert ours.loc["comorbidity", "limited", "ill", "any", sex, group].tolist() == approx(
            contrasts[group], rel=1e-6
        )
        assert ours.loc["residual", "", "", "any", sex, group].tolist() == approx(
            [healthy.mean()[group], healthy.sem()[group]]
        )


def test_known_effects_are_recovered_and_equation_1_adds_them_up(space):
    scenario(space, synthetic.generate(400_000, 7), synthetic.PREVALENCE, death_column="died")
    preview = space.preview("s")
    ours, effect = estimates(preview), synthetic.EFFECTS
    multiples = {
        ("residual", "", "", "any"): 1,
        ("disease_alone", "diabetes", "", "any"): effect["diabetes"] - 1,
        ("disease_alone", "stroke", "", "later"): effect["stroke"] - 1,
        ("disease_alone", "stroke", "", "first_year"): effect["stroke"]
        * effect["first year of stroke"]
        - 1,
        ("comorbidity", "diabetes", "copd", "any"): effect["diabetes"]
        * (effect["copd"] * synthetic.INTERACTION - 1),
        ("death_without_disease", "", "", "any"): effect["death"] - 1,
    }
    for key, multiple in multiples.items():
        for group, cost in synthetic.BASE_COST.items():
            row = ours.loc[*key, "female", group]
            assert row.standard_error < 0.05 * row.estimate
            assert (
                abs(row.estimate - multiple * cost * synthetic.ANY_COST[group])
                < 4 * row.standard_error
            )

    part = ours.xs(("male", "65-84"), level=["sex", "age_group"]).estimate
    profile = preview.frame("fct_illness_cost_predictions").query(
        "sex == 'male' and age_group == '65-84' and disease == 'stroke' and comorbidity == 'copd' "
        "and time_since_diagnosis == 'first_year'"
    )
    living = part["residual", "", "", "any"] + part["comorbidity", "stroke", "copd", "any"]
    living += part["disease_with_comorbidity", "stroke", "", "first_year"]
    expected = [living, living / 2 + part["death_with_disease", "", "", "any"]]
    assert profile.sort_values("dies").predicted_cost.tolist() == approx(expected)


def test_the_shipped_file_is_the_generators():
    shipped = (ROOT / "examples" / "synthetic_claims.csv").read_text()
    assert shipped == synthetic.generate(15_000, 1).to_csv(index=False, lineterminator="\n")


def cells(*groups):
    """People from (how many, age, has the disease, cost)."""
    rows = [
        (age, "male", sick, cost * (1 + n / 100))
        for count, age, sick, cost in groups
        for n in range(count)
    ]
    return pd.DataFrame(rows, columns=["age", "sex", "sick", "cost"])


@pytest.mark.parametrize(
    ("groups", "expected"),
    [
        (
            [
                (20, 30, 0, 5),
                (20, 30, 1, 9),
                (20, 50, 0, 5),
                (9, 50, 1, 9),
                (20, 70, 0, 5),
                (20, 70, 1, 0),
            ],
            ["ok", "withheld", "all_zero"],
        ),
        ([(20, 30, 0, 5), (20, 50, 1, 9)], ["empty_cell"] * 3),
        (
            [
                (20, 30, 0, 1e-9),
                (20, 30, 1, 1e3),
                (20, 50, 0, 1e20),
                (20, 50, 1, 1e32),
                (20, 70, 0, 1e35),
            ],
            ["not_converged", "not_converged", "empty_cell"],
        ),
    ],
)
def test_what_cannot_be_estimated_is_named(space, groups, expected):
    scenario(space, cells(*groups), ["sick"])
    rows = estimates(space.preview("s")).loc["disease_alone", "sick", "", "any", "male"]
    assert rows.status.tolist() == expected
    assert rows[rows.status != "ok"][["persons", "estimate", "standard_error"]].isna().all().all()


def test_of_three_diseases_the_two_latest_count_and_rare_ones_pool(space):
    people = pd.DataFrame([{"age": 50, "sex": "f", "cost": 1, "a": 1, "b": 1, "c": 1, "d": 1}])
    scenario(space, people.assign(a_years=12, b_years=0.5, c_years=20, d_years=3), "abcd")
    space.change("illness_cost_diseases", {"flag_column": "d"}, disease="c")
    cell = space.preview("s").frame("stg_illness_cost__cells").iloc[0]
    assert [cell.main_disease, cell.main_time, cell.second_disease, cell.second_time] == [
        "b",
        "first_year",
        "c",
        "later",
    ]


@pytest.mark.parametrize(("setting", "mean"), [("zero", 5), ("drop", 10)])
def test_negative_costs_by_choice(space, setting, mean):
    people = pd.DataFrame({"age": 30, "sex": "m", "sick": 0, "cost": [10, -4] * 10})
    scenario(space, people, ["sick"], negative_costs=setting)
    assert (
        estimates(space.preview("s")).estimate["residual", "", "", "any", "male", "18-44"] == mean
    )
