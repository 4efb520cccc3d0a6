"""dbt alone, with no CLI."""

import json
import shutil

import duckdb
import pytest
from pytest import approx

from rhs import RhsError
from rhs.models import MODELS
from rhs.warehouse.request import Request
from rhs.warehouse.templates import Templates
from support import projection_faults

SMOKING = {"scenario_id": "stockholm", "risk_factor": "smoking", "year": "5"}
TOTALS = (
    "select scenario_id, sum(cases_avoided) as cases from marts.fct_impact group by 1 order by 1"
)
SMOKERS = (
    "select sum(cases_avoided) as cases from marts.fct_impact "
    "where scenario_id = 'stockholm' and risk_factor = 'smoking' and year = 5"
)
ROWS = "from marts.fct_impact where scenario_id = '{}' order by all"
# The shared build ran the whole project. These tests name the seeds that they change, and run the rest
# of the impact model's core.
LEFT_OUT = ["--exclude", "test_type:unit", "tag:uncertainty", "tag:returns"]
SELECTED = ["--select", "tag:core", "tag:impact"]
BUILD = ["build", *LEFT_OUT, "tag:life_table", *SELECTED]


def test_both_ways_in_agree(built, dbt_built):
    query = "select scenario_id, input_fingerprint, is_stale from marts.dim_scenario order by 1"
    assert built.query(query).equals(dbt_built.query(query))
    assert built.query(TOTALS).cases.tolist() == approx(dbt_built.query(TOTALS).cases.tolist())
    years = "select sum(life_years_gained) from marts.fct_projection"
    assert built.query(years).iat[0, 0] == approx(dbt_built.query(years).iat[0, 0])


def test_seed_run_and_test_are_steps_of_their_own(dbt_built):
    outcome = json.loads(dbt_built.text("target/run_results.json"))
    tests = [result for result in outcome["results"] if "test." in result["unique_id"]]
    assert outcome["args"]["which"] == "test" and len(tests) >= 15
    assert {result["status"] for result in tests} == {"pass"}


def test_warnings_are_logged(dbt_built):
    log = dbt_built.text("logs/dbt.log")
    assert "Warning for metabolic_published: 8 of the 28 profiles" in log


def test_a_full_refresh_of_one_scenario_from_a_table_saved_by_excel_and_then_fixed(checkout):
    before = checkout.query(TOTALS).set_index("scenario_id").cases
    rows = [row for row in checkout.read("scenarios") if row["scenario_id"] != "stockholm_cancer"]
    checkout.write("scenarios", rows)
    text = "Värde;scenario_id;risk_factor;year;change_type\r\n−2 %;stockholm;Smoking;1;absolute\r\n"
    checkout.path("targets").write_bytes(text.encode("utf-16"))
    with duckdb.connect(checkout.root / "rhs_work.duckdb") as work:  # As another release had it.
        work.execute("use intermediate; drop table int_core__targets")
        work.execute("create view int_core__targets as select 1")
        work.execute("drop view int_core__target_segments")
        work.execute("create table int_core__target_segments as select 1")
    # A later release counts health otherwise. That is no reason for a stored result to change.
    stored = {
        name: checkout.query(ROWS.format(name)) for name in ("stockholm", "stockholm_reviewed")
    }
    model = checkout.root / "models/marts/impact/fct_impact.sql"
    model.write_bytes(model.read_bytes().replace(b" as dalys_averted", b" * 0 as dalys_averted"))
    checkout.rhs("check", "--fix", code=1)  # The other scenarios have lost their targets.
    checkout.dbt(
        *BUILD, "scenarios.csv", "targets", "--full-refresh", "--vars", "scenario: stockholm"
    )

    after = checkout.query(TOTALS).set_index("scenario_id").cases
    assert after["stockholm"] == approx(6 * 2 * 368.8406)
    assert after["stockholm_reviewed"] == approx(before["stockholm_reviewed"])
    assert checkout.query(ROWS.format("stockholm_reviewed")).equals(stored["stockholm_reviewed"])
    assert stored["stockholm"].dalys_averted.any()
    assert not checkout.query(ROWS.format("stockholm")).dalys_averted.any()
    assert "stockholm_cancer" not in after
    stale = checkout.query("from marts.dim_scenario").set_index("scenario_id").is_stale
    assert stale["stockholm_reviewed"]
    assert not stale["stockholm"]


def ask_for(scenario, monkeypatch):
    """As rhs run asks, since another var would make dbt parse the project anew."""
    monkeypatch.setenv("RHS_REQUEST", Request((scenario,)).as_json())


def test_an_unknown_scenario_lists_the_known_ones(checkout, monkeypatch):
    ask_for("stokholm", monkeypatch)
    text = checkout.dbt("run", "--select", "stg_core__scenarios", code=1).text
    assert "Unknown scenario 'stokholm'. Known scenarios:" in text


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"scenarios": "stockholm"}, "Did you mean 'scenario'"),
        (
            {"scenario:stockholm": None},
            'colon: --vars "scenario: stockholm". Known vars: scenario,',
        ),
    ],
)
def test_a_misspelt_var_gets_a_suggestion(variables, expected):
    templates = Templates(str, invocation_args_dict={"vars": variables})
    with pytest.raises(RhsError, match=expected):
        templates.sql("stg_core__scenarios")


def results(space):
    return space.query(TOTALS).round(6).to_csv() + space.query("from marts.dim_scenario").to_csv()


def is_stale(space):
    return space.query("from marts.dim_scenario where scenario_id = 'stockholm'").is_stale.item()


def test_empty_is_refused(checkout):
    before = results(checkout)
    assert "Nothing was changed. --empty" in checkout.dbt("build", "--empty", code=1).text
    assert results(checkout) == before


def test_new_fingerprints_alone_do_not_vouch_for_a_claims_file(checkout):
    before = results(checkout)
    text = checkout.dbt("run", "-s", "int_core__input_rows+", code=1).text
    assert "has not been built from the present files" in text
    assert results(checkout) == before


def test_no_part_marks_a_scenario_as_built_and_retry_finishes_a_failed_build(checkout, monkeypatch):
    before = results(checkout)
    checkout.change("targets", SMOKING, value=-0.02)
    assert "needs targets" in checkout.dbt("run", "-s", "int_core__targets+", code=1).text
    checkout.dbt("seed", "-s", "targets")
    records = [
        "int_core__input_rows",
        "int_core__fingerprints",
        "int_core__checked_scenarios",
        "scenario_builds+",
    ]
    assert "would mark stockholm as built" in checkout.dbt("run", "-s", *records, code=1).text
    assert results(checkout) == before

    # A mart fails when most of the others have been written.
    ask_for("stockholm", monkeypatch)
    model = checkout.root / "models/marts/impact/fct_impact_summary.sql"
    sound = model.read_bytes()
    model.write_bytes(sound + b"broken (")
    others = [f"tag:{name}" for name in MODELS if name != "impact"]
    checkout.dbt("build", "-s", "targets+", *LEFT_OUT, *others, "--write-json", code=1)
    assert is_stale(checkout)
    model.write_bytes(sound)
    checkout.dbt("retry")
    assert not is_stale(checkout)
    assert checkout.query(SMOKERS).cases.item() == approx(2 * 368.8406)


def test_on_a_file_that_rhs_run_built(checkout, built):
    shutil.copyfile(built.database, checkout.database)
    before = results(checkout)
    # The working tables are those of another build.
    assert "Nothing was changed" in checkout.dbt("run", "-s", "fct_impact", code=1).text
    (checkout.root / "rhs_work.duckdb").unlink()
    assert "rhs run checked the inputs" in checkout.dbt("test").text
    checkout.dbt("compile", "-s", "tag:core", "tag:illness_cost", "--exclude", "tag:seed_rules")
    checkout.dbt("docs", "generate", "--select", "fct_impact", "--write-json")
    catalog = json.loads(checkout.text("target/catalog.json"))
    assert "cases_avoided" in catalog["nodes"]["model.rhs.fct_impact"]["columns"]
    checkout.change("targets", SMOKING, value=-0.5)
    assert "Run dbt build" in checkout.dbt("test", code=1).text
    assert results(checkout) == before


def test_faults_stop_before_any_mart(checkout):
    before = checkout.query(TOTALS)
    checkout.change(
        "prevalence", {"population_id": "stockholm_2012", "risk_factor": "obesity"}, prevalence=12
    )
    checkout.change("targets", SMOKING, value=-0.5)
    checkout.remove("disease_costs", parameter_set="rhs_2012", disease="stroke")
    of_projection = projection_faults.spoil(checkout)
    changed = ["prevalence", "targets", "disease_costs", "diseases", "lag_curves", "death_rates"]
    changed += ["chronic_diseases", "population_utilities", "tag:projection"]
    text = checkout.dbt("build", *LEFT_OUT, *SELECTED, *changed, code=1).text
    assert [expected for expected in of_projection if expected not in text] == []
    assert "prevalence.csv, line 2, column prevalence: 12.0 must be at most 1" in text
    assert "targets.csv, line 4, column value: It takes prevalence outside" in text
    assert "no medical cost of stroke" in text
    assert "Run dbt build" in checkout.dbt("run", "-s", "int_core__checked_scenarios", code=1).text
    assert checkout.query(TOTALS).cases.tolist() == approx(before.cases.tolist())


def test_unclean_seeds_are_refused_and_reordered_ones_are_read_by_name(checkout):
    checkout.path("age_groups").write_text("last_age,age_group,first_age\n44,18-44,18\n")
    checkout.path("counties").write_text("county_code;nuts3_code;area\n01;SE110;x\n")
    checkout.change("targets", SMOKING, year=1.4)
    checkout.change("prevalence", {"risk_factor": "obesity"}, prevalence="0,12")
    checkout.change("population", {"area": "Skåne län"}, persons="416.682")
    path = checkout.path("scenarios")
    path.write_text(
        path.read_text(encoding="utf-8").replace("risk_lag", "risk_lagg"), encoding="utf-8"
    )
    changed = ["age_groups", "counties", "targets", "prevalence", "population", "scenarios.csv"]
    text = checkout.dbt("seed", "-s", *changed, code=1).text
    for expected in [
        "the column county_code is missing",
        'line 4, column year: "1.4" is not a whole number',
        '"0,12" is not a plain number',
        '"416.682" may hold a thousands separator',
        "'risk_lagg' is not one of the columns",
        "rhs check --fix",
    ]:
        assert expected in text
    assert checkout.query(
        "select first_age, last_age from seeds.age_groups"
    ).to_numpy().tolist() == [[18, 44]]


@pytest.mark.parametrize("is_asked_by_rhs", [False, True])
def test_a_broken_contract_fails_and_keeps_the_mart(checkout, monkeypatch, is_asked_by_rhs):
    if is_asked_by_rhs:
        ask_for("stockholm", monkeypatch)
    model = checkout.root / "models/marts/core/dim_risk_factor.sql"
    model.write_text(
        model.read_text(encoding="utf-8").replace("seed_line", "1.5"), encoding="utf-8"
    )
    assert "enforced contract" in checkout.dbt("run", "-s", "dim_risk_factor", code=1).text
    assert len(checkout.query("from marts.dim_risk_factor")) == 4
