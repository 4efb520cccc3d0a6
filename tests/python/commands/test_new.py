"""rhs new says what it keeps of the scenario that it copies, and --only leaves one that runs."""

import pytest

from rhs.seed_writing.seed_text import is_clean
from support.awkward import copied

OBESITY = ["--from", "stockholm_decision", "--reduce", "obesity=2pp"]


def factors(space, table):
    return {row["risk_factor"] for row in copied(space, table, "x")}


def test_it_says_what_was_kept(space):
    text = space.rhs("new", "x", *OBESITY, "--by-year", "15").text
    assert "Kept the targets of stockholm_decision for alcohol, inactivity, smoking" in text
    assert "Kept the programme costs of stockholm_decision for obesity, smoking" in text
    assert "the target for year 15 is not reached" in text
    assert len(factors(space, "targets")) == 4


def test_only_drops_the_other_targets_with_their_costs_and_intervals(space):
    text = space.rhs("new", "x", *OBESITY, "--only").text
    assert "Dropped the targets for alcohol, inactivity, smoking" in text
    assert "Kept the targets" not in text
    assert factors(space, "targets") == factors(space, "programme_costs") == {"obesity"}
    assert factors(space, "impact_uncertainty") == {"obesity", ""}
    diseases = {row["disease"] for row in copied(space, "impact_uncertainty", "x")}
    assert diseases == {"", "diabetes", "ischaemic_heart_disease"}
    assert len(copied(space, "impact_uncertainty", "stockholm_decision")) == 18
    assert not space.faults("x")


def test_only_needs_a_target(space):
    assert "--reduce" in space.rhs("new", "x", "--only", code=2).text


def test_a_cost_needs_its_years(space):
    assert "--programme-years" in space.rhs("new", "x", "--programme-cost", "5e6", code=2).text


def test_the_default_origin_points_to_sweden(space):
    error = space.rhs("new", "x", "--area", "Skåne", code=1).err
    assert "--from sweden --area" in error and "Skåne län is not in the population" in error
    assert not (space.root / "seeds").exists()


def test_a_countys_budget_case_in_one_command(space):
    asked = ["--from", "sweden", "--area", "Norrbotten", "--reduce", "smoking=10%", "--only"]
    paid = ["--programme-cost", "5 mkr", "--programme-years", "5", "--payer", "kommun"]
    said = space.rhs("new", "x", *asked, *paid, "--last-year", "lifetime", "-w", ".").err
    assert said.endswith("Next: rhs run x --workspace .\n") and "replica" not in said
    assert [row["area"] for row in copied(space, "scenario_areas", "x")] == ["Norrbottens län"]
    (scenario,), (cost,) = (copied(space, name, "x") for name in ("scenarios", "programme_costs"))
    assert (scenario["last_year"], scenario["description"]) == ("110", "")
    assert (cost["payer"], cost["annual_cost"]) == ("municipal", "5000000")


@pytest.mark.parametrize("text", ["=1+1", "@SUM(A1)", "-2+3", "+cmd", "'=1+1", "'quoted'", "-5"])
def test_no_formula_reaches_a_seed_and_the_text_is_read_back(space, text):
    space.rhs("new", "mine", f"--description={text}")
    written = space.read("scenarios")[-1]["description"]
    assert written == (text if text in ("'quoted'", "-5") else f"'{text}")
    preview = space.preview("mine")
    assert preview.frame("scenarios").description.iloc[-1] == text
    as_dbt_reads_it = preview.templates.macro("unescaped")("$1")
    assert preview.connection.execute(f"select {as_dbt_reads_it}", [written]).fetchone() == (text,)
    assert is_clean(preview.inputs["scenarios"], space.path("scenarios"))
