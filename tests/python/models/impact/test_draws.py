"""The samplers against SciPy, and the impact model's intervals against NumPy."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats

from support import impact_reference as reference
from support.awkward import interval as row
from support.space import Space

Z = stats.norm.ppf(0.975)
CASES = {
    "uniform": ("uniform", 3, 2, 7, stats.uniform(2, 5)),
    "normal": ("normal", 10, 10 - 2 * Z, 10 + 2 * Z, stats.norm(10, 2)),
    "log-normal": ("log_normal", 2, 1, 4, stats.lognorm(np.log(2) / Z, scale=2)),
    "gamma": ("gamma", 6, 1, 1 + 4 * Z, stats.gamma(9, scale=2 / 3)),
    "gamma, shape below 1": ("gamma", 1, 0, 4 * Z, stats.gamma(0.25, scale=4)),
    "beta": ("beta", 0.2, 0.01, 0.01 + 0.2 * Z, stats.beta(3, 12)),
    "beta, shapes below 1": ("beta", 0.2, 0, 2 * Z * 0.08**0.5, stats.beta(0.2, 0.8)),
}
COLUMNS = ["parameter", "distribution", "point", "lower_limit", "upper_limit"]
PARAMETERS = pd.DataFrame([(name, *case[:4]) for name, case in CASES.items()], columns=COLUMNS)


@pytest.fixture(scope="module")
def draw(tmp_path_factory):
    preview = Space(tmp_path_factory.mktemp("draws")).preview("stockholm")

    def drawn(parameters=PARAMETERS, draws=20_000, seed=1, threads=2):
        connection = preview.connection
        connection.register(
            "asked",
            parameters.assign(
                scenario_id="s", draws=draws, random_seed=seed, stream_name=parameters.parameter
            ),
        )
        connection.execute(f"set threads = {threads}")
        rows = connection.execute(preview.templates.macro("draw_values")("asked")).df()
        return rows.pivot(index="draw", columns="parameter", values="drawn_value")

    return drawn


def test_each_sampler_follows_its_distribution_independently(draw):
    values = draw()
    for name, case in CASES.items():
        assert stats.kstest(values[name], case[4].cdf).pvalue > 0.001, name
    assert np.abs(values.corr("spearman") - np.eye(len(CASES))).max().max() < 0.03
    assert max(abs(values[name].autocorr()) for name in CASES) < 0.03


def test_a_draw_depends_only_on_seed_parameter_and_number(draw):
    first = draw(draws=300)
    assert draw(PARAMETERS[::-1], draws=500, threads=1)[:300].equals(first)
    assert draw(PARAMETERS[3:4], draws=300).gamma.equals(first.gamma)
    assert not (draw(draws=300, seed=2) == first).any().any()


def smoking_only(space, *intervals):
    space.remove("targets", scenario_id="stockholm")
    space.add(
        "targets",
        scenario_id="stockholm",
        risk_factor="smoking",
        year=10,
        change_type="relative",
        value=-0.2,
    )
    space.add("impact_uncertainty", *intervals, scenario_id="stockholm")


def test_intervals_equal_a_numpy_reference(space):
    smoking_only(
        space,
        row(
            "relative_risk",
            "log_normal",
            1.2,
            2.7,
            "absolute",
            risk_factor="smoking",
            disease="hip_fracture",
        ),
        row("cost", "gamma", 0.5, 1.5, payer="medical"),
        row("incidence", "uniform", 0.5, 1.5, disease="copd"),
        row("prevalence", "normal", 0.7, 1.3),
    )
    preview = space.preview("stockholm", draws=20_000, price_year=2025)
    cells = preview.connection.execute(
        preview.templates.macro("with_diseases")(preview.ref("int_core__exposures"))
    ).df()
    cells = cells[cells.risk_factor == "smoking"]

    def totals(risk, cost, copd, prevalence):
        """Total savings over years 5 to 10, whose relative falls add up to 0.9."""
        saved = 0
        for c in cells.itertuples():
            excess = (risk if c.disease == "hip_fracture" else c.relative_risk) - 1
            today = c.current_prevalence * prevalence
            cases = c.persons * c.incidence_rate * 0.9 * today * excess / (1 + today * excess)
            saved += (
                cases
                * (copd if c.disease == "copd" else 1)
                * (c.medical_cost * cost + c.municipal_cost + c.sickness_insurance_cost)
            )
        return saved

    ours = preview.frame("fct_impact_intervals").query(
        "measure == 'total_cost_saved' and horizon_year == 10"
    )
    total = ours[ours.breakdown == "total"].iloc[0]
    drawn = preview.frame("int_impact__variations").pivot(
        index="variation", columns="parameter", values="drawn_value"
    )
    assert (
        len(drawn.columns) == 4
    )  # One draw serves the six groups that the report prints one risk for.
    same = totals(
        *(
            drawn[name]
            for name in [
                "relative_risk smoking hip_fracture",
                "cost medical",
                "incidence copd",
                "prevalence",
            ]
        )
    )
    figures = [total["mean"], total.lower_95, total.upper_95]
    assert figures == approx([same.mean(), *np.quantile(same, [0.025, 0.975])], rel=1e-9)

    random, size, shape = np.random.default_rng(1), 200_000, (2 * Z) ** 2
    own = totals(
        random.lognormal(np.log(1.8), np.log(2.7 / 1.2) / (2 * Z), size),
        random.gamma(shape, 1 / shape, size),
        random.uniform(0.5, 1.5, size),
        random.normal(1, 0.3 / Z, size),
    )
    assert figures == approx([own.mean(), *np.quantile(own, [0.025, 0.975])], rel=0.015)
    assert total.base_result == approx(totals(1.8, 1, 1, 1))
    assert ours[ours.breakdown == "disease"].lower_95.sum() < total.lower_95


def test_one_way_results_equal_runs_at_the_limits(space):
    smoking_only(space, row("qaly_weight", "beta", 0.6, 0.8, "absolute", disease="copd"))
    tornado = space.preview("stockholm", one_way_range=0.2).frame("fct_impact_tornado")
    gains = tornado[tornado.measure == "qalys_gained"].sort_values("swing_rank")
    assert gains.swing.is_monotonic_decreasing
    space.change("health_weights", {"disease": "copd"}, qaly_weight=0.6)
    expected = sum(values[5] for values in reference.results(space, "stockholm").values())
    assert gains.set_index("parameter").result_at_lower["qaly_weight copd"] == approx(expected)
    assert "incidence copd (range)" in set(gains.parameter)


def test_survey_limits_are_drawn_and_the_rest_is_said_to_be_fixed(space):
    cell = {"population_id": "stockholm_2012", "risk_factor": "smoking", "age_group": "65-84"}
    space.change("prevalence", cell, lower_limit=0.07, upper_limit=0.11)
    varied = space.preview("stockholm", draws=10).frame("fct_impact_varied_parameters")
    assert varied[varied.is_drawn][["distribution", "value_count"]].to_numpy().tolist() == [
        ["beta", 2]
    ]
    assert varied[~varied.is_drawn].set_index("parameter_table").value_count["prevalence"] == 22


def test_draws_with_no_interval_say_so_and_change_no_result(second_run):
    expected = reference.results(second_run, "stockholm")
    risks = {key[1:5] for key in expected}
    assert f"Relative risk 0 0 0 {len(risks)} " in second_run.rhs("show", "stockholm").text
    rows = second_run.query("from marts.fct_impact_intervals where scenario_id = 'stockholm'")
    assert rows.empty and "nothing varies between the draws" in second_run.text("run.txt")
    saved = second_run.query(
        "from marts.fct_impact where scenario_id = 'stockholm'"
    ).total_cost_saved
    assert saved.sum() == approx(sum(values[4] for values in expected.values()))


@pytest.mark.parametrize(
    ("intervals", "expected"),
    [
        ([row("cost", "gamma", 1.1, 1.5)], "do not hold its value"),
        ([row("cost", "log_normal", 0, 1.5)], "needs limits above 0"),
        ([row("prevalence", "beta", 0.5, 1.5)], "No beta distribution"),
        ([row("incidence", "normal", 0, 900, "absolute")], "cannot share one interval"),
        ([row("cost", "normal", 0.5, 1.5, disease="epilepsy")], "fits no value"),
        (
            [
                row("cost", "normal", 0.5, 1.5, sex="male"),
                row("cost", "normal", 0.5, 1.5, payer="medical"),
            ],
            "as specific as",
        ),
        (
            [
                row("cost", "normal", 0.5, n, payer=p, draw_name="x")
                for n, p in [(2, "medical"), (3, "municipal")]
            ],
            "share a draw",
        ),
    ],
)
def test_bad_intervals(space, intervals, expected):
    smoking_only(space, *intervals)
    assert expected in space.faults("stockholm")


def test_life_extension_draws(space):
    interval = row("annual_cost", "uniform", 5000, 15000, "absolute")
    space.add(
        "life_extension_uncertainty",
        interval,
        scenario_id="obesity_lifetime",
        source_id="illustrative",
    )
    rows = (
        space.preview("obesity_lifetime", draws=2000)
        .frame("fct_life_extension_intervals")
        .set_index("measure")
    )
    saved = rows.loc["morbidity_savings"]
    assert [saved.lower_95 / saved.base_result, saved.upper_95 / saved.base_result] == approx(
        [0.525, 1.475], abs=0.015
    )
    assert rows.lower_95["life_years_gained"] == approx(rows.upper_95["life_years_gained"])
