"""Returns, the change needed, the calculator's error and the variations, against the reference."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from support.projection_reference import project
from support.projections import PROGRAMMES, RANDOM, SHORT, VARIED, varied

PERSPECTIVES = {
    "medical": (["medical"], "net"),
    "municipal": (["municipal"], "before_added_years"),
    "public": (["medical", "municipal", "sickness_insurance"], "partly_net"),
    "society": (["medical", "municipal", "production"], "partly_net"),
}
YEARS = np.arange(SHORT["last_year"] + 1)


def mart(space, name, where="true"):
    return space.query(f"from marts.fct_projection_{name} where scenario_id = 'varied' and {where}")


def run(world=RANDOM, factor="joint"):
    rows = project(world, None if factor == "joint" else [factor], SHORT["last_year"])
    return rows[rows.year >= SHORT["first_year"]]


def yearly(rows):
    return rows.groupby("year").gained.sum().reindex(YEARS, fill_value=0).to_numpy()


def present_values(rows, perspective, factor="joint", dearer=1):
    """Each year's discounted savings and spending."""
    payers, spent = PERSPECTIVES[perspective][0], np.zeros(len(YEARS))
    for own, payer, first, last, cost in PROGRAMMES:
        if factor in ("joint", own) and (len(payers) > 1 or payer == perspective):
            spent[first : last + 1] += cost * dearer
    saved = -yearly(rows[rows.measure.isin(["cost", "other_cost"]) & rows.member.isin(payers)])
    return saved * 1.03**-YEARS, spent * 1.03**-YEARS


def results(factors):
    """What the variations are held to."""
    rows = run(varied(RANDOM, factors))
    saved, spent = present_values(rows, "public", dearer=factors.get("programme_cost", 1))
    region = rows[rows.member == "medical"]
    return {
        ("life_years_gained", ""): rows[rows.measure == "years"].gained.sum(),
        ("qalys_gained", ""): rows[rows.measure == "qalys"].gained.sum(),
        ("net_cost_saved", "medical"): -region.gained.sum(),
        ("net_present_value", "public"): saved.sum() - spent.sum(),
    }


@pytest.mark.parametrize("factor", ["joint", "smoking"])
def test_returns_from_each_perspective(projections, factor):
    rows = run(factor=factor)
    qalys = (yearly(rows[rows.measure == "qalys"]) * 1.015**-YEARS).sum()
    found = mart(projections, "returns", f"risk_factor = '{factor}'").set_index("perspective")
    for perspective, (_, basis) in PERSPECTIVES.items():
        saved, spent = present_values(rows, perspective, factor)
        row, balance = found.loc[perspective], np.cumsum(saved - spent)
        assert row.basis == basis
        assert row.discounted_programme_cost == approx(spent.sum(), rel=1e-12)
        assert row.net_present_value == approx(balance[-1], rel=1e-9)
        assert row.discounted_qalys == approx(qalys, rel=1e-9)
        if not spent.any():
            assert row[["return_per_unit", "break_even_year", "icer"]].isna().all()
        elif balance[-1] >= 0:
            assert row.return_per_unit == approx(saved.sum() / spent.sum(), rel=1e-9)
            assert row.break_even_year == YEARS[balance < 0].max() + 1 and np.isnan(row.icer)
        else:
            assert row.icer == approx(-balance[-1] / qalys, rel=1e-9)
            assert row[["break_even_year"]].isna().all()
    assert found.icer.notna().any() and found.break_even_year.notna().any()


@pytest.mark.parametrize(
    ("factor", "perspective"), [("joint", "medical"), ("joint", "society"), ("smoking", "public")]
)
def test_a_run_of_the_change_needed_repays_the_programme(projections, factor, perspective):
    where = f"risk_factor = '{factor}' and perspective = '{perspective}'"
    (row,) = mart(projections, "break_even", where).itertuples()
    rows = run(replace(RANDOM, target_scale=row.required_scale), factor)
    saved, spent = present_values(rows, perspective, factor)
    assert row.is_reachable and saved.sum() == approx(spent.sum(), rel=1e-4)
    assert np.isnan(row.required_fall) == (factor == "joint")


def test_the_calculators_error_is_that_of_a_run(projections):
    (row,) = mart(projections, "scaling", "measure = 'life_years_gained'").itertuples()
    own, trial = (
        results({"target": scale})["life_years_gained", ""] for scale in (1, row.trial_scale)
    )
    assert row.run_result == approx(trial, rel=1e-9)
    assert row.scaling_error == approx(own * row.trial_scale / trial - 1, rel=1e-6)


def test_the_one_way_analysis_moves_every_kind_of_input(projections):
    swings = mart(projections, "tornado", "risk_factor = 'joint'").fillna({"perspective": ""})
    assert set(swings.parameter) == set(VARIED)
    fixed = mart(projections, "varied_counts", "fixed_values > 0").parameter_table
    assert set(fixed) == {"former_exposure", "former_relative_risk", "death_rate_trend"}
    swings = swings.set_index(["parameter", "measure", "perspective"])
    base = results({})
    for kind in VARIED:
        for key, expected in results({kind: 1.2}).items():
            found = swings.result_at_upper.get((kind, *key), base[key])
            assert found == approx(expected, rel=1e-9), (kind, key)


def test_draws_equal_runs_of_the_drawn_values(projections):
    drawn = projections.preview("varied").frame("int_life_table__variations").query("variation > 0")
    runs = [
        results(dict(zip(draw.parameter, draw.drawn_value, strict=True)))
        for _, draw in drawn.groupby("variation")
    ]
    found = mart(projections, "intervals", "risk_factor = 'joint' and horizon_year = 15")
    found = found.fillna({"perspective": ""}).set_index(["measure", "perspective"])
    for key in runs[0]:
        values = [result[key] for result in runs]
        expected = [np.mean(values), *np.percentile(values, [2.5, 97.5])]
        assert list(found.loc[key, ["mean", "lower_95", "upper_95"]]) == approx(expected, rel=1e-9)
    assert ("net_cost_saved", "public") not in found.index
    assert set(mart(projections, "intervals").risk_factor) == {"joint", "smoking"}


def test_the_budget_is_each_payers_undiscounted_years(projections):
    rows, found = run(), mart(projections, "budget").sort_values("year")
    assert set(found.payer) == {"medical", "municipal", "sickness_insurance", "other"}
    assert (found.calendar_year == 2030 + found.year).all()
    region, own = found[found.payer == "medical"], rows[rows.member == "medical"]
    saved, added = -yearly(own[own.measure == "cost"]), yearly(own[own.measure == "other_cost"])
    spent = np.where(YEARS <= 4, 3e6, 0)
    for column, expected in {
        "programme_cost": spent,
        "disease_cost_saved": saved,
        "added_years_cost": added,
        "yearly_balance": saved - added - spent,
        "cumulative_balance": np.cumsum(saved - added - spent),
    }.items():
        assert list(region[column]) == approx(list(expected), rel=1e-9), column
    assert found.programme_cost.sum() == 5 * 3e6 + 2 * 9e6 + 1e6
    assert found[found.payer != "medical"].yearly_balance.isna().all()
    free = projections.query("from marts.fct_projection_budget where scenario_id = 'split'")
    assert free.programme_cost.isna().all() and free.year.min() == SHORT["first_year"]
