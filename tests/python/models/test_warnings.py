"""What is valid and may mislead is said by rhs run, rhs check and the report."""

import itertools

import numpy as np
import pandas as pd
from scipy import stats

from support.awkward import BUDGET_CASE, scenario, target

MARTS = ["impact", "impact_uncertainty", "metabolic", "life_extension", "illness_cost"]
ALL = " union all ".join(f"from marts.fct_{name}_warnings" for name in MARTS)


def test_each_scenario_gets_its_own_warnings_and_no_other(awkward, built):
    rows = awkward.query(ALL)
    assert sorted(zip(rows.scenario_id, rows.warning, rows.affected.fillna(0), strict=True)) == [
        ("bad_news", "relapse", 3),
        ("bad_news", "target_beyond_horizon", 6),
        ("few_outside", "outside_age_groups", 0),
        ("harmful", "effect_for_life", 6),
        ("harmful", "has_diabetes", 2),
        ("joint", "skewed_limits", 1),
        ("many_outside", "outside_age_groups", 37),
        ("nobody", "interval_on_zero", 1),
    ]
    printed = awkward.text("run.txt")
    assert all(f"Warning: {row.scenario_id}: {row.message}" in printed for row in rows.itertuples())
    assert "Fewer than 10 people" in printed
    # Eight of the metabolic report's own profiles have an HbA1c of 7%.
    assert built.query(
        f"select scenario_id, affected from ({ALL}) order by 1"
    ).to_numpy().tolist() == [
        ["metabolic_published", 8],
        ["metabolic_reviewed", 8],
    ]


def test_check_names_the_line(awkward):
    text = awkward.rhs("check").text
    line = 2 + [row["year"] for row in awkward.read("targets")].index("20")
    assert f"targets.csv, line {line}: bad_news: Daily smoking: the target for year 20" in text
    assert "prevalence turns back after year 5 in 3 group(s), such as Stockholms län, women" in text


def test_lags_that_do_not_do_what_they_seem_to(space):
    own = {"parameter_set": "rhs_2012", "risk_factor": "obesity", "source_id": "illustrative"}
    space.add("lag_curves", {"disease": "stroke"}, {"disease": "copd"}, **own, years=5, share=1)
    scenario(space, "s", BUDGET_CASE, targets=[target("obesity", year, -0.01) for year in (5, 20)])
    space.change("scenarios", {"scenario_id": "stockholm_cancer"}, risk_lag="linear", budget=1)
    rows = (
        space.preview("s", "stockholm", "stockholm_cancer")
        .frame("fct_impact_warnings")
        .set_index("scenario_id")
    )
    assert sorted(rows.warning.items()) == [
        ("s", "unused_rows"),
        ("stockholm", "unused_rows"),
        ("stockholm_cancer", "linear_lag"),
    ]
    assert rows.seed_line["s"] == space.lines("lag_curves")


def test_draws_that_vary_nothing_say_so_in_every_model(space):
    space.change("metabolic_costs", {}, lower_limit="", upper_limit="")
    for model, name in [
        ("impact", "stockholm"),
        ("projection", "sweden_backtest"),
        ("metabolic", "metabolic_programme"),
        ("life_extension", "obesity_lifetime"),
    ]:
        space.write(f"{model}_uncertainty", [])
        preview = space.preview(name, draws=3, one_way=False)
        mart = "impact_uncertainty" if model == "impact" else model
        assert "nothing_varies" in set(preview.frame(f"fct_{mart}_warnings").warning)
        assert preview.frame(f"fct_{model}_intervals").empty
        assert model != "metabolic" or preview.frame("fct_metabolic_acceptability").empty
    assert "nothing_varies" in set(
        space.preview("stockholm_projection", draws=1).frame("fct_projection_warnings").warning
    )


def test_the_miss_of_skewed_limits_equals_scipys(space):
    preview, z, cases = space.preview("stockholm"), stats.norm.ppf(0.975), []
    for point, below, above in itertools.product(
        [0.1, 0.4, 0.8], [0.01, 0.05, 0.08], [0.01, 0.05, 0.15]
    ):
        low, high = point - below, point + above
        deviation = (high - low) / (2 * z)
        size = point * (1 - point) / deviation**2 - 1
        fitted = {
            "normal": stats.norm(point, deviation),
            "gamma": stats.gamma((point / deviation) ** 2, scale=deviation**2 / point),
            "beta": stats.beta(point * size, (1 - point) * size),
            "log_normal": stats.lognorm(np.log(high / low) / (2 * z), scale=point),
        }
        for name, distribution in fitted.items():
            scale = np.log if name == "log_normal" else np.array
            stated, drawn = scale([low, high]), scale(distribution.ppf([0.025, 0.975]))
            cases.append((name, point, low, high, (stated - drawn).mean() / np.ptp(stated)))
    preview.connection.register(
        "cases", pd.DataFrame(cases, columns=["d", "p", "low", "high", "miss"])
    )
    shift = preview.templates.macro("interval_shift")("d", "p", "low", "high")
    rows = preview.connection.execute(f"select miss, {shift} as shift from cases").df()
    assert (rows.miss - rows["shift"]).abs().max() < 0.01 < 0.3 < rows.miss.abs().max()
