"""The budget against a solver, and dominance against its definition."""

from itertools import combinations

import duckdb
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.optimize import linprog

from rhs.warehouse.templates import Templates

THRESHOLD = 500_000


def run(model, **tables):
    with duckdb.connect() as database:
        for name, rows in tables.items():
            database.register(name, rows)
        return database.execute(Templates(str).sql(model)).df()


def random_case(number):
    """Whole small numbers give many ties, and others none."""
    random = np.random.default_rng(number)
    size = random.integers(1, 9)
    is_coarse = number % 3 > 0

    def numbers(low, high):
        return random.integers(low, high, size) if is_coarse else random.uniform(low, high, size)

    case = pd.DataFrame({"cost": 1000.0 * numbers(0, 5), "value": numbers(-2, 6) / 64})
    case["places"] = 50.0 * numbers(0, 5)
    case["programme"] = [f"p{index}" for index in range(size)]
    case["choice_group"] = random.integers(0, random.integers(1, 6), size).astype(str)
    share = random.choice([0, 0.1, 0.25, 0.5, random.uniform(), 1, 2])
    return case.assign(scenario_id=f"case {number}", yearly_budget=share * case.cost @ case.places)


def test_the_budget_is_filled_as_a_solver_fills_it():
    cases = pd.concat(map(random_case, range(300)), ignore_index=True)
    intakes = run(
        "int_programmes__intakes",
        int_programmes__places=cases[["scenario_id", "programme", "choice_group", "places"]].assign(
            year=1
        ),
        int_programmes__settings=cases[["scenario_id", "yearly_budget"]]
        .drop_duplicates()
        .assign(threshold=THRESHOLD),
        int_programmes__appraisals=cases[["scenario_id", "programme"]].assign(
            analysis="main",
            area=None,
            perspective="medical",
            cost_per_participant=cases.cost,
            discounted_qalys=cases.value + 1,
            net_cost=float(THRESHOLD),
        ),
    )
    chosen = cases.merge(intakes.drop(columns="places"), validate="1:1")
    assert len(chosen) == len(cases)
    for name, case in chosen.groupby("scenario_id"):
        groups = [case.choice_group == group for group in case.choice_group.unique()]
        limits = np.array([case.yearly_budget.iloc[0], *(case.places[g].max() for g in groups)])
        uses = np.array([case.cost, *groups], dtype=float)
        best = linprog(-case.value, uses, limits, bounds=[(0, most) for most in case.places])
        assert case.value @ case.participants == approx(-best.fun, rel=1e-9, abs=1e-9), name
        assert (uses @ case.participants <= limits * (1 + 1e-12) + 1e-9).all(), name
        assert case.participants.between(0, case.places * (1 + 1e-12)).all(), name

        for_money = case.reason_left_out == "budget"
        assert not for_money.any() or case.cost @ case.participants == approx(limits[0]), name
    short = chosen[chosen.participants < chosen.places - 1e-9]
    assert set(short.reason_left_out) == {"budget", "alternative", "not_worth"}
    assert ((short.reason_left_out == "not_worth") == (short.value <= 0)).all()
    assert chosen.drop(short.index).reason_left_out.isna().all()
    assert not chosen.participants[chosen.value <= 0].any()


def test_a_built_plan_says_what_it_leaves_out_and_unspent(plans):
    def first_year(mart, scenario):
        return plans.query(f"from marts.{mart} where scenario_id = '{scenario}' and year = 1")

    def chosen(scenario):
        rows = first_year("fct_plan_choices", scenario).fillna({"reason_left_out": ""})
        return {
            r.programme: (round(r.participants, 6), r.reason_left_out) for r in rows.itertuples()
        }

    # The alternatives have 300 places together. The strong one is the best, and the free one next.
    assert chosen("ample") == {
        "strong": (200, ""),
        "free": (50, ""),
        "weak": (50, "alternative"),
        "useless": (0, "not_worth"),
    }
    assert first_year("fct_plan_budget", "ample").unspent.item() == 9e6 - 200 * 5000 - 50 * 800
    tight = chosen("tight")
    assert tight["weak"][0] * 800 + tight["strong"][0] * 5000 == approx(300_000)
    assert first_year("fct_plan_budget", "tight").unspent.item() == 0
    assert chosen("nothing") == {"useless": (0, "not_worth"), "harmful": (0, "not_worth")}
    assert first_year("fct_plan_budget", "nothing").unspent.item() == 1e6


def frontier(groups):
    """Each group is a list of (net cost, QALYs). None is the name of no group."""
    rows = pd.DataFrame(
        [
            (str(group), group, f"{group} {index}", float(cost), float(qalys))
            for group, options in groups.items()
            for index, (cost, qalys) in enumerate(options)
        ],
        columns=["name", "alternatives", "programme", "net_cost", "discounted_qalys"],
    ).assign(scenario_id="a", analysis="main", area=None, perspective="medical")
    found = run(
        "int_programmes__frontier",
        int_programmes__appraisals=rows,
        stg_life_table__programmes=rows[["scenario_id", "programme", "alternatives"]],
    )
    return {
        row.programme: next(
            filter(pd.notna, [row.dominance, row.incremental_cost_per_qaly]), "cheapest"
        )
        for row in found.itertuples()
    }


BEATEN, MIXED = "dominated", "extendedly_dominated"


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([(300, 1), (100, 5), (200, 4), (100, 2)], [BEATEN, 20, BEATEN, BEATEN]),
        ([(-50, 5), (10, 1), (-20, 5)], ["cheapest", BEATEN, BEATEN]),
        ([(10, 1), (100, 2), (180, 3), (250, 4), (260, 6)], [10, MIXED, MIXED, MIXED, 50]),
        # Each is cheaper for a QALY than the one before, so the comparator and the last beat them all.
        ([(90, 1), (170, 2), (240, 3), (280, 4)], [MIXED, MIXED, MIXED, 70]),
        ([(10, 1), (30, 2), (60, 3)], [10, 20, 30]),
        ([(10, 1), (20, 2), (20, 2)], [10, 10, 10]),
        ([(10, -1), (10, 0), (-10, 1), (30, 2)], [BEATEN, BEATEN, "cheapest", 40]),
    ],
)
def test_dominance_by_hand(options, expected):
    found = frontier({"g": options})
    assert [found[f"g {index}"] for index in range(len(options))] == approx(expected)


def test_only_alternatives_dominate_each_other():
    found = frontier({"a": [(10, 5)], "b": [(900, 1)], None: [(999, 0.1), (1, 9)]})
    assert found == {"a 0": 2, "b 0": 900}


def test_dominance_on_random_options():
    random = np.random.default_rng(32)
    groups = {
        f"g{n}": list(zip(random.integers(-3, 12, 6), random.integers(-1, 9, 6), strict=True))
        for n in range(200)
    }
    found = frontier(groups)
    for group, options in groups.items():
        points = [(0, 0), *options]
        for index, (cost, qalys) in enumerate(options):
            is_beaten = any(c <= cost and q >= qalys and (c, q) != (cost, qalys) for c, q in points)
            is_mixed = any(
                q1 < qalys < q2 and (cost - c1) * (q2 - q1) > (c2 - c1) * (qalys - q1)
                for (c1, q1), (c2, q2) in combinations(sorted(points, key=lambda p: p[1]), 2)
            )
            marked = found[f"{group} {index}"]
            expected = BEATEN if is_beaten else MIXED if is_mixed else None
            assert (marked if marked in (BEATEN, MIXED) else None) == expected, (group, index)
