"""rhs.check returns what rhs check prints."""

import pytest

import rhs

OBESITY = {"population_id": "stockholm_2012", "risk_factor": "obesity", "sex": "male"}


def test_faults_are_returned_with_their_places_and_a_fix_keeps_the_original(space):
    space.change("prevalence", OBESITY | {"age_group": "18-44"}, prevalence=12)
    targets = space.path("targets")
    original = targets.read_text("utf-8").replace(",", ";")
    targets.write_text(original, "utf-8")
    space.file("seeds/targetz.csv", "")

    result = rhs.check(workspace=space.root, fix=True)

    assert not result and not result.passed and "prevalence" in result.tables
    fault = result.faults[0]
    assert (fault.file.rpartition("/")[2], fault.line, fault.column) == (
        "prevalence.csv",
        2,
        "prevalence",
    )
    assert any("To use it, name it targets.csv" in warning for warning in result.warnings)
    assert [name.rpartition("/")[2] for name in result.rewrite.files] == ["targets.csv"]
    assert next(result.rewrite.backup.rglob("targets.csv")).read_text("utf-8") == original
    assert ";" not in targets.read_text("utf-8")


def test_the_shipped_tables_pass_and_nothing_is_printed(rebuilt, capsys):
    result = rhs.check(workspace=rebuilt.root, fix=True)
    assert result and (result.faults, result.rewrite) == ((), None)
    assert capsys.readouterr() == ("", "")


def test_a_mistaken_call_is_raised(space):
    with pytest.raises(rhs.RhsError, match="decimal mark"):
        rhs.check(workspace=space.root, decimal=",")
    with pytest.raises(rhs.RhsError, match="not a folder"):
        rhs.check(workspace=space.root / "absent")
