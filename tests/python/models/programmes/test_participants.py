"""One participant, against the method's check values and a plain reference."""

import hashlib
import math
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from pytest import approx

from support import programmes_reference as reference
from support.plans import CATALOGUE, PLANS, RISK_LIMITS, WORLDS

MONEY = {
    "medical_cost_saved": "medical saved",
    "medical_added_years_cost": "medical added",
    "municipal_cost_saved": "municipal saved",
    "municipal_added_years_cost": "municipal added",
    "sickness_insurance_saved": "sickness_insurance saved",
    "production_saved": "production saved",
}
HEALTH = ["life_years_gained", "qalys_gained", "deaths_postponed"]
RATES = (0.03, 0.015)


@cache
def gains(world, name, area=None, is_lasting=False):
    programme = replace(CATALOGUE[name], **{"persistence": {1: 1}} if is_lasting else {})
    world, levels = WORLDS[world]
    return reference.participant(world, programme, levels[programme.risk_factor], area)


def rows(plans, mart, scenario, where="true"):
    return plans.query(
        f"from marts.{mart} where scenario_id = '{scenario}' and {where} order by all"
    )


@pytest.mark.parametrize(
    ("scenario", "programme", "expected"),
    [
        ("checks", "quit", [0.05018155, 0.08841267, 3884.8339, 3.51234909, 3.43847844, 33048.3662]),
        (
            "checks_leaving",
            "quit_fading",
            [0.03566481, 0.06065838, 2515.3392, 1.24540313, 1.18802959, 9516.9365],
        ),
        (
            "checks",
            "six_lower",
            [0.02860101, 0.04821642, 2029.9290, 1.14736942, 1.09355331, 9392.1868],
        ),
        (
            "checks_reviewed",
            "quit",
            [0.03964885, 0.07565123, 3461.8339, 2.94816324, 3.10131162, 39439.1038],
        ),
    ],
)
def test_the_check_values(plans, scenario, programme, expected):
    effects = rows(plans, "fct_programme_effects", scenario, f"programme = '{programme}'")
    measures = ["life_years_gained", "qalys_gained", "medical_cost_saved"]
    found = [
        round(effects.loc[effects.year <= last, name].sum(), digits)
        for last in (10, 60)
        for name, digits in zip(measures, (8, 8, 4), strict=True)
    ]
    assert found == expected


@pytest.mark.parametrize("name", ["course", "young", "sober", "less_drink", "diet"])
def test_each_area_and_year_on_random_rates(plans, name):
    effects = rows(plans, "fct_programme_effects", "mixed", f"programme = '{name}'")
    assert set(effects.area) == {"North", "South", "East", "West"}
    for area, own in effects.groupby("area"):
        expected = gains("random", name, area)
        for column, measure in ({name: name for name in HEALTH} | MONEY).items():
            by_year = np.zeros(111)
            by_year[own.year] = own[column]
            noise = 1e-13 * (1e5 if column in MONEY else 1)
            assert by_year == approx(expected[measure], rel=1e-9, abs=noise), (area, column)
        assert abs(own.qalys_gained.sum()) > 1e-5


def test_the_league_table_from_each_perspective(plans):
    league = rows(plans, "fct_programme_league", "mixed")
    assert len(league) == 5 * 5
    for row in league.to_dict("records"):
        programme, perspective = CATALOGUE[row["programme"]], row["perspective"]
        own = gains("random", row["programme"])
        expected = reference.appraisal(own, programme, perspective, *RATES, 300_000)
        assert {name: row[name] for name in expected} == approx(expected, rel=1e-9, abs=1e-9)
        assert row["life_years_gained"] == approx(own["life_years_gained"].sum(), rel=1e-9)
        if row["verdict"] == "costs_more_gains_health":
            ratio = expected["net_cost"] / expected["discounted_qalys"]
            assert row["cost_per_qaly"] == approx(ratio, rel=1e-9)
            assert row["is_cost_effective"] == (ratio <= 300_000)
    unpriced = league[league.programme == "diet"]
    assert unpriced[["league_rank", "net_cost", "cost_per_qaly"]].isna().all(axis=None)
    assert unpriced.highest_price.notna().all() and league.dominance.isna().all()


def test_the_result_if_the_effect_lasted(plans):
    where = "analysis = 'lasting' and perspective = 'medical' and programme is not null"
    lasting = rows(plans, "fct_programme_analyses", "mixed", where)
    assert len(lasting) == 5
    for row in lasting.to_dict("records"):
        own = gains("random", row["programme"], is_lasting=True)
        expected = reference.appraisal(own, CATALOGUE[row["programme"]], "medical", *RATES, 300_000)
        assert {name: row[name] for name in expected} == approx(expected, rel=1e-9)


@pytest.mark.parametrize(("scenario", "followed"), [("mixed", 110), ("short", 6)])
def test_a_plan_is_its_intakes_each_shifted_by_its_year(plans, scenario, followed):
    plan, costs = (rows(plans, mart, scenario) for mart in ("fct_plan", "fct_plan_costs"))
    assert set(plan.programme) == {"course", "young", "sober", "less_drink"}
    for name, own in plan.groupby("programme"):
        people = np.zeros(31)
        for _, participants, first, last in (row for row in PLANS[scenario][1] if row[0] == name):
            people[first : last + 1] = participants

        def shifted(measure, people=people, name=name):
            return np.convolve(people, gains("random", name)[measure][1 : followed + 1])

        for measure in HEALTH:
            assert list(own[measure]) == approx(shifted(measure)[own.year], rel=1e-9, abs=1e-11)
            assert own[measure].sum() == approx(shifted(measure).sum(), rel=1e-9, abs=1e-11)
        assert list(own.participants) == list(np.pad(people, (0, 110))[own.year])
        assert list(own.programme_cost) == list(own.participants * CATALOGUE[name].cost)
        paid = costs[costs.programme == name].groupby("payer").programme_cost.sum()
        assert paid[paid > 0].to_dict() == {CATALOGUE[name].payer: own.programme_cost.sum()}
        municipal = costs[(costs.programme == name) & (costs.payer == "municipal")]
        for column, measure in [("disease_cost_saved", "saved"), ("added_years_cost", "added")]:
            expected = shifted(f"municipal {measure}")[municipal.year]
            assert list(municipal[column]) == approx(expected, rel=1e-9, abs=1e-6)
    is_dated = plan.calendar_year == plan.year + 2030
    assert is_dated.all() if scenario == "mixed" else plan.calendar_year.isna().all()


def test_a_plans_returns_are_its_participants_discounted_from_their_years(plans):
    for row in rows(plans, "fct_plan_returns", "mixed").itertuples():
        net_cost = qalys = 0
        for name, participants, first, last in PLANS["mixed"][1][:-1]:
            one = reference.appraisal(
                gains("random", name), CATALOGUE[name], row.perspective, *RATES
            )
            for year in range(first, last + 1):
                net_cost += participants * one["net_cost"] / 1.03 ** (year - 1)
                qalys += participants * one["discounted_qalys"] / 1.015 ** (year - 1)
        assert (-row.net_present_value, row.discounted_qalys) == approx((net_cost, qalys), rel=1e-9)
    where = "programme is null and analysis = 'main'"
    again, returns = (
        rows(plans, mart, "mixed", condition)
        for mart, condition in [("fct_programme_analyses", where), ("fct_plan_returns", "true")]
    )
    assert list(again.net_cost) == approx(list(-returns.net_present_value), rel=1e-9)


def test_twice_the_participants_give_twice_the_result(plans):
    for mart, measures in [
        ("fct_plan", ["participants", "programme_cost", *HEALTH]),
        ("fct_plan_costs", ["programme_cost", "disease_cost_saved", "added_years_cost"]),
        ("fct_plan_returns", ["discounted_qalys", "net_present_value"]),
    ]:
        once, twice = (rows(plans, mart, name)[measures].to_numpy() for name in ("mixed", "twice"))
        assert len(once) and twice == approx(2 * once, rel=1e-12, abs=1e-9, nan_ok=True)
    once, twice = (rows(plans, "fct_plan_returns", name).icer for name in ("mixed", "twice"))
    assert once.notna().any() and list(twice) == approx(list(once), nan_ok=True)


def test_one_unknown_cost_makes_the_plans_unknown_and_not_smaller(plans):
    assert rows(plans, "fct_plan_budget", "unpriced").programme_cost.isna().all()
    returns = rows(plans, "fct_plan_returns", "unpriced")
    assert (
        returns[["discounted_programme_cost", "icer", "cost_per_qaly_lower"]].isna().all(axis=None)
    )
    assert (returns.discounted_qalys > 0).all()
    assert "unpriced: Quit has no known cost" in plans.text("run.txt")


def test_no_effect_gains_exactly_nothing(plans):
    assert not rows(plans, "fct_plan", "idle")[HEALTH].any(axis=None)
    (row,) = rows(plans, "fct_programme_league", "idle", "perspective = 'medical'").itertuples()
    assert (row.verdict, row.highest_price) == ("dominated", 0)
    assert math.isnan(row.probability_cost_effective)


def normal(name, draw):
    """The random number that docs/methods/uncertainty.md describes."""
    digits = hashlib.md5(f"1|{name}|{draw}".encode()).hexdigest()
    first, second = ((int(digits[at : at + 8], 16) + 0.5) / 2**32 for at in (0, 8))
    return math.sqrt(-2 * math.log(first)) * math.cos(2 * math.pi * second) / 1.959963984540054


@pytest.mark.parametrize("name", ["sure", "slim"])
def test_a_draw_is_close_to_a_life_table_run_on_its_values(plans, name):
    draws = plans.preview("drawn", draws=6).frame("int_programmes__draws")
    draws = draws[(draws.programme == name) & (draws.perspective == "medical")]
    (world, levels), stated = WORLDS["spread"], CATALOGUE[name]
    assert len(draws) == 6 and draws.discounted_qalys.max() > 1.2 * draws.discounted_qalys.min()
    for row in draws.itertuples():
        z = normal(f"effect {name}", row.draw)
        effect = stated.effect + abs(z) * (stated.limits[z > 0] - stated.effect)
        factors = {
            disease: math.sqrt(high / low) ** normal(f"relative_risk smoking {disease}", row.draw)
            for disease, (low, high) in RISK_LIMITS.items()
        }
        risks = {k: rr * factors[k[1]] ** (k[0] == "smoking") for k, rr in world.risks.items()}
        drawn = replace(stated, effect=effect)
        own = reference.participant(replace(world, risks=risks), drawn, levels[stated.risk_factor])
        exact = reference.appraisal(own, drawn, "medical", *RATES)["discounted_qalys"]
        assert row.discounted_qalys == approx(exact, rel=0.02)


def test_an_interval_from_one_effect_ends_at_its_limits(plans):
    where = "programme = 'slim' and perspective = 'medical'"
    (row,) = rows(plans, "fct_programme_league", "drawn", where).itertuples()
    world, levels = WORLDS["spread"]
    at_limits = [replace(CATALOGUE["slim"], effect=limit) for limit in CATALOGUE["slim"].limits]
    low, high = (
        reference.appraisal(
            reference.participant(world, p, levels["obesity"]), p, "medical", *RATES
        )
        for p in at_limits
    )
    # A percentile of 4,000 draws is off by 0.04 standard deviations, which is under 1% here.
    assert [row.discounted_qalys_lower, row.discounted_qalys_upper] == approx(
        [low["discounted_qalys"], high["discounted_qalys"]], rel=0.025
    )
    assert [row.highest_price_lower, row.highest_price_upper] == approx(
        [low["highest_price"], high["highest_price"]], rel=0.025
    )


def test_the_chance_and_the_interval_are_those_of_the_draws(plans):
    draws = plans.preview("drawn").frame("int_programmes__draws").query("perspective == 'medical'")
    draws["net_cost"] = draws.cost_per_participant / 1.03 - draws.discounted_cost_saved
    league = rows(plans, "fct_programme_league", "drawn", "perspective = 'medical'")
    for row in league.itertuples():
        own = draws[draws.programme == row.programme]
        chance = (5e5 * own.discounted_qalys >= own.net_cost).mean()
        assert row.probability_cost_effective == approx(chance)
        ratios = np.where(own.discounted_qalys > 0, own.net_cost / own.discounted_qalys, 1e99)
        low, high = np.percentile(ratios, [2.5, 97.5])
        assert row.cost_per_qaly_lower == approx(low)
        assert row.cost_per_qaly_upper == approx(high if high < 1e98 else math.nan, nan_ok=True)
    doubtful = league.set_index("programme").loc["doubtful"]
    assert 0.2 < doubtful.probability_cost_effective < 0.9 and doubtful.discounted_qalys_lower < 0
    assert math.isnan(doubtful.cost_per_qaly_upper)

    years = {"sure": [0, 1, 2], "doubtful": [1], "slim": [0, 1, 2]}
    weights = {name: n * sum(1.015**-y for y in years[name]) for name, n, *_ in PLANS["drawn"][1]}
    totals = (draws.discounted_qalys * draws.programme.map(weights)).groupby(draws.draw).sum()
    (plan,) = rows(plans, "fct_plan_returns", "drawn", "perspective = 'medical'").itertuples()
    ends = [plan.discounted_qalys_lower, plan.discounted_qalys_upper]
    assert ends == approx(np.percentile(totals, [2.5, 97.5]))


def test_a_sample_of_the_ages_gives_nearly_the_same_intervals(plans):
    columns = ["discounted_qalys", "discounted_qalys_lower", "discounted_qalys_upper"]
    every, sampled = (
        rows(plans, "fct_programme_league", name)[columns].to_numpy()
        for name in ("drawn", "sampled")
    )
    assert sampled[:, 0] == approx(every[:, 0], rel=1e-12)
    assert sampled == approx(every, rel=1e-3) and (sampled != every).any()
