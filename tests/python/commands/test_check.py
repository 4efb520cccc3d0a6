import re

import pytest


def spoil(space):
    first = {"population_id": "stockholm_2012", "sex": "male", "age_group": "18-44"}
    space.change("prevalence", first | {"risk_factor": "obesity"}, prevalence=12)
    space.change("population", first, persons="many")
    space.remove(
        "population",
        population_id="counties_2020",
        area="Skåne län",
        sex="female",
        age_group="65-84",
    )
    space.change(
        "targets", {"scenario_id": "stockholm", "risk_factor": "obesity", "year": "10"}, value=-0.5
    )
    space.change(
        "targets",
        {"scenario_id": "stockholm", "risk_factor": "smoking", "year": "5"},
        risk_factor="smokng",
    )
    space.add("health_weights", space.read("health_weights")[0])
    space.change("scenarios", {"scenario_id": "stockholm_cancer"}, risk_lag="slow")


@pytest.mark.parametrize("command", ["check", "run"])
def test_all_faults_are_listed_at_once_with_their_place(space, command):
    spoil(space)
    text = space.rhs(command, code=1).err
    for expected in [
        "prevalence.csv, line 2, column prevalence: 12 must be .* write 12 per cent as 0.12",
        "population.csv, line 2, column persons: 'many' is not a number",
        "population.csv, line \\d+, column area: Skåne län .* no row for female, 65-84",
        "targets.csv, line 3, column value: It takes prevalence outside 0 to 1",
        "targets.csv, line 4, column risk_factor: .*Did you mean 'smoking'",
        "health_weights.csv, line 2: Another row has the same",
        "scenarios.csv, line 3, column risk_lag: 'slow' must be one of",
    ]:
        assert re.search(expected, text), expected
    assert not space.database.exists()


def test_shipped_rows_are_left_alone_and_nothing_is_said_until_they_are_changed(space):
    space.rhs("init")
    outcome = space.rhs("check", "--fix")
    assert "pass" in outcome.out and outcome.err == ""
    assert not (space.root / "seeds_backup").exists()
    space.change("targets", {"scenario_id": "sweden", "risk_factor": "smoking"}, value=-0.02)
    space.change(
        "health_weights", {"parameter_set": "rhs_2012", "disease": "copd"}, daly_weight=0.2
    )
    said = space.rhs("check").err
    assert "sweden: The prevalence of" in said and "metabolic" not in said
    assert sorted(re.findall(r"incidence of (\w+) in (\w+) is far", said)) == [
        ("liver_cancer", "rhs_2012"),
        ("oesophageal_cancer", "rhs_2012"),
    ]


def test_a_misnamed_file_is_pointed_out(space):
    space.path("targets").rename(space.path("targets").with_name("target.csv"))
    assert "name it targets.csv" in space.rhs("check").err


def test_fix_keeps_the_original_and_the_users_own_column(space):
    path = space.path("age_groups")
    original = "Grupper\r\n\r\nLast age;Åldersgrupp;First age;Ansvarig\r\n"
    original += "44;18–44 år;18;Åsa\r\n64;45-64;45;\r\n84;65-84;65;\r\n"
    path.write_bytes(original.encode("cp1252"))
    space.rhs("check", "--fix")
    assert path.read_text(encoding="utf-8").splitlines()[:2] == [
        "age_group,first_age,last_age,note_ansvarig",
        "18-44,18,44,Åsa",
    ]
    (kept,) = (space.root / "seeds_backup").rglob("*.csv")
    assert kept.read_bytes() == original.encode("cp1252")


def test_fix_does_not_rewrite_what_it_cannot_read(space):
    space.change("population", {"area": "Skåne län"}, persons="12,345")
    before = space.path("population").read_bytes()
    assert "ambiguous" in space.rhs("check", "--fix", code=1).err
    assert space.path("population").read_bytes() == before
    space.rhs("check", "--fix", "--decimal", "point")
    assert ",12345," in space.path("population").read_text(encoding="utf-8")
