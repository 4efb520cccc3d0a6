"""Results that are equal but for the computer's rounding must rank alike in every run."""

import duckdb
import pytest

from rhs.warehouse.templates import Templates

MACRO = Templates(str).macro


@pytest.mark.parametrize("noise", [-1e-7, 0, 1e-7])
@pytest.mark.parametrize("swing", [3538.7284655, 1000.5, 1.0, 0.25])
def test_equal_swings_rank_by_name(swing, noise):
    """Two of them can lie on either side of any digit that one might round to."""
    swings = {"a": swing + noise, "b": swing - noise, "c": swing + 0.01, "d": swing - 0.01}
    limits = [
        f"('s', {-2 * place - step}, '{name}', '{side}', {1.5e6 + step * width!r}::double)"
        for place, (name, width) in enumerate(swings.items(), 1)
        for step, side in enumerate(["lower", "upper"])
    ]
    rows = ", ".join(["('s', 0, null, null, 1.5e6)", *limits])
    given = f"(values {rows}) as given(scenario_id, variation, parameter, side, result)"
    tornado = MACRO("tornado")(
        f"(select scenario_id, variation, result from {given})",
        f"(select * exclude result, 0 as drawn_value from {given} where variation < 0)",
        ["scenario_id"],
    )
    found = duckdb.sql(tornado).df().sort_values("swing_rank")
    assert list(found.parameter) == ["c", "a", "b", "d"]
    assert list(found.swing_rank) == [1, 2, 3, 4]


def test_a_rank_is_shared_at_any_size_and_sign_and_the_unknown_come_last():
    ranks = {
        "-2e9": 1,
        "-2e9 + 1e-4": 1,
        "-2e9 + 100": 3,
        "-1e-13": 4,
        "1e-13": 4,
        "1e-6": 6,
        "0.3e0": 7,
        "0.1e0 + 0.2e0": 7,
        "1e250": 9,
        "2e250 / 2": 9,
    }
    rows = ", ".join(f"(1, {value}, {rank})" for value, rank in ranks.items())
    found = duckdb.sql(
        f"select *, {MACRO('rank_with_ties')('value', 'part')} as found "
        f"from (values {rows}, (1, null, null), (2, 5, 1)) as given(part, value, expected)"
    ).df()
    known = found.dropna()
    assert list(known.found) == list(known.expected)
    assert found.found[found.value.isna()].item() > len(ranks)
