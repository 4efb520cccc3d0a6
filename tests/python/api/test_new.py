"""rhs.new makes what rhs new makes, and returns it."""

import numpy as np
import pytest

import rhs
from support.space import Space


def seeds(space):
    return {path.name: path.read_bytes() for path in space.root.glob("seeds/**/*.csv")}


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_it_writes_the_commands_files_and_returns_their_rows(space, tmp_path, capsys):
    made = rhs.new(
        " smokefree ",
        origin="sweden",
        area="Norrbotten",
        reduce={"smoking": "2pp"},
        only=True,
        by_year=np.int64(4),
        horizon=20,
        programme_cost=np.float64(123.456),
        programme_years=5,
        workspace=space.root,
    )
    assert capsys.readouterr() == ("", "")
    typed = Space(tmp_path / "typed")
    options = "--from sweden --area Norrbotten --reduce smoking=2pp --only --by-year 4 --horizon 20"
    cost = ["--programme-cost", "123.46", "--programme-years", 5]
    said = typed.rhs("new", "smokefree", *options.split(), *cost).err
    assert seeds(space) == seeds(typed) and set(made.files) == set(seeds(space))
    assert made.notes and all(text in said for text in made.notes + made.warnings)
    assert (made.name, made.is_written) == ("smokefree", True)
    targets = made.rows["targets"][["risk_factor", "year", "value"]]
    assert targets.to_numpy().tolist() == [["smoking", 4, -0.02]]
    assert made.rows["scenario_areas"].area.tolist() == ["Norrbottens län"]


def test_a_dry_run_warns_and_writes_nothing(space):
    with pytest.warns(UserWarning, match="--by-year is for --reduce"):
        made = rhs.new("x", origin="stockholm", by_year=3, dry_run=True, workspace=space.root)
    assert (made.is_written, made.backup, seeds(space)) == (False, None, {})
    assert "scenarios.csv" in made.files and len(made.warnings) == 1


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ({"only": True}, "only needs reduce"),
        ({"reduce": "smoking=2pp"}, "a size for each risk factor"),
        ({"reduce": {"smoking": 0.02}}, "is unclear"),
        ({"reduce": {"smoking": "2pp"}, "by_year": 2030}, "looks like a calendar year"),
        ({"reduce": {"smoking": "2pp"}, "by_year": 2.5}, "whole number"),
        ({"programme_cost": 5e6}, "programme_years=5"),
        ({"programme_cost": float("nan"), "programme_years": 5}, "not a sum above 0"),
    ],
)
def test_mistakes_are_raised_and_nothing_is_written(space, asked, expected):
    with pytest.raises(rhs.RhsError, match=expected):
        rhs.new("x", origin="stockholm", workspace=space.root, **asked)
    assert not seeds(space)


def test_an_error_carries_the_warning_that_explains_it(space):
    (space.root / "seeds").mkdir()
    space.file("seeds/scenarioz.csv", "scenario_id\nmine\n")
    with pytest.raises(rhs.RhsError, match="mine") as raised:
        rhs.new("x", origin="mine", workspace=space.root)
    assert "name it scenarios.csv" in raised.value.__notes__[0]
    assert "name it scenarios.csv" in space.rhs("new", "x", "--from", "mine", code=1).err
