import csv
import io
import json
import re
import subprocess
import sys
from itertools import product

import pytest
from pytest import approx

from rhs.warehouse.rules import faults_within_tables
from support.own_words import AREAS, NAME
from support.second_run import SMOKING
from support.space import environment

STOCKHOLM = {f"stockholm{end}" for end in ("", "_cancer", "_reviewed", "_decision", "_projection")}
SWEDEN = {"sweden", "sweden_programmes"}
PROJECTIONS = {"stockholm_projection", *SWEDEN, "sweden_backtest"}


def statuses(space):
    rows = json.loads(space.rhs("list", "--format", "json").out)
    return {row["scenario_id"]: row["status"] for row in rows}


def cases(space, scenario="stockholm"):
    return space.query(
        "select sum(cases_avoided) as cases from marts.fct_impact "
        f"where scenario_id = '{scenario}' and risk_factor = 'smoking' and year = 5"
    ).cases.item()


@pytest.mark.parametrize(
    "spelling", ["scenario:stockholm", "scenario: stockholm", "{scenario:stockholm}"]
)
def test_vars_and_the_headline(rebuilt, spelling):
    outcome = rebuilt.rhs("run", "--vars", spelling)
    assert "Nothing has changed" in outcome.err
    assert "SEK 658 million" in outcome.text and "stockholm_cancer" not in outcome.out
    outcome = rebuilt.rhs("show", "stockholm")
    assert "SEK, 2012 prices" in outcome.out
    assert (
        "Daily smoking 5 5 368.8 24,200,000 11,500,000 37,400,000 73,100,000 118.2 63.8"
        in outcome.text
    )
    assert "Daily smoking 5 10 3,319.6" in outcome.text


def test_unknown_names_list_the_known_ones(rebuilt):
    assert "Did you mean 'stockholm'" in rebuilt.rhs("run", "stokholm", code=1).err
    assert "scenario" in rebuilt.rhs("run", "--vars", "senario:stockholm", code=2).err
    assert "disease" in rebuilt.rhs("show", "stockholm", "--by", "illness", code=1).err
    assert "5 to 10" in rebuilt.rhs("show", "stockholm", "--year", "2017", code=1).err


def test_a_run_replaces_its_own_rows_keeps_the_others_and_drops_the_deleted(built, second_run):
    assert "Stale" in second_run.text("shown_before.txt")
    assert "START" not in second_run.text("run.txt")
    assert cases(second_run) == approx(2 * 368.8406)
    assert second_run.query(
        "from marts.fct_impact where scenario_id = 'stockholm' and risk_factor = 'alcohol'"
    ).empty
    before = built.query("from marts.dim_scenario").set_index("scenario_id")
    after = second_run.query("from marts.dim_scenario").set_index("scenario_id")
    assert set(before.index) - set(after.index) == {"stockholm_cancer"}
    assert list(after[after.is_stale].index) == ["stockholm_reviewed"]
    assert after.built_at["sweden_counties"] == before.built_at["sweden_counties"]
    assert after.input_fingerprint["stockholm"] != before.input_fingerprint["stockholm"]
    assert second_run.query("from marts.fct_impact where scenario_id = 'stockholm_cancer'").empty
    assert cases(second_run, "stockholm_reviewed") > 0


@pytest.mark.parametrize(
    ("table", "where", "values", "stale"),
    [
        ("targets", SMOKING, {"value": -0.03}, {"stockholm"}),
        ("population", {"area": "Skåne län"}, {"persons": 5}, {"sweden_counties", *SWEDEN}),
        (
            "incidence",
            {"parameter_set": "rhs_2012_reviewed"},
            {"incidence": 5},
            {"stockholm_reviewed", "stockholm_decision", "stockholm_projection", *SWEDEN},
        ),
        (
            "health_weights",
            {"parameter_set": "rhs_2012"},
            {"qaly_weight": 0.5},
            STOCKHOLM - {"stockholm_cancer"} | {"sweden_counties", *SWEDEN},
        ),
        ("diseases", {"disease": "stroke"}, {"label": "Apoplexy"}, set()),
        # Only the projection nests diseases by their codes, and spreads Stockholm's groups over ages.
        ("diseases", {"disease": "stroke"}, {"icd10_codes": "I63"}, PROJECTIONS),
        ("age_structure", {"age": "50"}, {"persons": 9}, PROJECTIONS),
        # A scenario analysis is an input of the scenarios that show it.
        (
            "other_costs",
            {"parameter_set": "sweden_2024_reviewed_postponed_elder_care"},
            {"annual_cost": 1},
            SWEDEN,
        ),
        ("sources", {"source_id": "scb_population_2020"}, {"citation": "SCB"}, set()),
        (
            "sources",
            {"source_id": "rhs_table_12"},
            {"is_illustrative": "true"},
            STOCKHOLM,
        ),
        ("sources", {"source_id": "synthetic"}, {"is_illustrative": "false"}, {"synthetic_claims"}),
        # Only these restate their costs.
        (
            "price_index",
            {"year": "1990"},
            {"price_index": 200},
            {"stockholm_decision", "stockholm_projection", "metabolic_programme", *SWEDEN},
        ),
    ],
)
def test_a_change_marks_only_the_scenarios_it_touches(rebuilt, table, where, values, stale):
    rebuilt.change(table, where, **values)
    found = {name for name, status in statuses(rebuilt).items() if status != "built"}
    assert found == stale


def test_dbt_applies_only_the_rules_that_the_checks_could_not(built):
    log = built.text(".rhs/dbt.log")
    assert set(re.findall(r"intermediate\.int_(\w+)_faults", log)) == {
        "illness_cost__claims",
        *(f"{model}__reconciliation" for model in ("impact", "metabolic", "life_extension")),
    }


def test_row_order_is_no_change(rebuilt):
    rebuilt.write("population", rebuilt.read("population")[::-1])
    assert set(statuses(rebuilt).values()) == {"built"}


def test_names_stay_text(own_words):
    assert NAME in own_words.text("run.txt")
    rows = own_words.query("select distinct scenario_id, area from marts.fct_impact")
    assert set(rows.itertuples(index=False)) == set(product(["mine", NAME], AREAS))
    assert "'=1+1" in own_words.rhs("show", NAME, "--by", "area", "--format", "csv").out


def test_show(built):
    out = built.rhs("show", "stockholm", "--by", "disease", "--year", "5", "--format", "csv").out
    rows = [row for row in csv.DictReader(io.StringIO(out)) if row["risk_factor"] == "obesity"]
    assert sum(float(row["cases_avoided"]) for row in rows) == approx(167.2638)
    assert {(row["currency"], row["price_year"]) for row in rows} == {("SEK", "2012")}
    payers = json.loads(
        built.rhs("show", "stockholm", "--by", "payer", "--year", "5", "--format", "json").out
    )
    assert sum(row["cost_saved"] for row in payers[:3]) == approx(13_416_755)
    assert "Women 65-84" in built.rhs("show", "stockholm", "--by", "sex,age_group").text


def test_show_before_a_build_says_what_to_do(space):
    assert "rhs run stockholm" in space.rhs("show", "stockholm", code=1).err
    assert set(statuses(space).values()) == {"not built"}


def test_reconcile(rebuilt):
    text = rebuilt.rhs("reconcile").text
    assert "Liver cancer alcohol, year 5 Cases avoided 11.00 16.47 49.7% unexplained" in text
    assert "stockholm Table 13 102 20 2 4" in text


def test_init_keeps_the_users_tables(space):
    space.change("targets", SMOKING, value=-0.03)
    before = space.path("targets").read_bytes()
    space.rhs("init")
    assert space.path("targets").read_bytes() == before
    assert (space.root / "seeds/parameters/impact/incidence.csv").exists()


@pytest.mark.parametrize("arguments", [["--help"], ["list"], ["show", "stockholm"]])
def test_reading_commands_import_neither_dbt_nor_great_expectations(rebuilt, arguments):
    rebuilt.change("targets", SMOKING, value=-0.03)
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "rhs", *arguments],
        cwd=rebuilt.root,
        env=environment(),
        capture_output=True,
        text=True,
        check=True,
    )
    imported = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "typer" in imported
    assert not {"dbt", "dbt_common", "great_expectations"} & imported


def test_a_changed_decimal_mark_makes_a_result_stale(rebuilt):
    def cost():
        query = "from marts.fct_life_extension where scenario_id = 'obesity_lifetime'"
        return rebuilt.query(query).programme_cost.item()

    own = {"scenario_id": "obesity_lifetime"}
    rebuilt.change("life_extension_settings", own, programme_cost="750.000")
    rebuilt.rhs("run", "obesity_lifetime", "--decimal", "point")
    assert cost() == 750
    assert "Nothing has changed" in rebuilt.rhs("run", "obesity_lifetime", "--decimal", "point").err
    rebuilt.rhs("run", "obesity_lifetime", "--decimal", "comma")
    assert cost() == 750_000
    rebuilt.change("targets", {"scenario_id": "stockholm_cancer"}, value=-0.02)
    assert "Stale" not in rebuilt.rhs("show", "obesity_lifetime").text
    assert "is ambiguous" in rebuilt.rhs("run", "obesity_lifetime", code=1).err


def test_plain_dbts_rules_refuse_a_huge_number_too(space):
    preview = space.preview("stockholm")
    preview.connection.execute(
        f"update {preview.ref('other_costs')} set annual_cost = 1e99 where seed_line = 3"
    )
    (fault,) = faults_within_tables(preview, ["other_costs"])
    assert (fault.line, fault.column) == (3, "annual_cost") and "too large" in fault.message


def test_no_result_is_infinite(rebuilt):
    rebuilt.change("programme_costs", {"scenario_id": "stockholm_decision"}, annual_cost="1e308")
    said = rebuilt.rhs("run", "stockholm_decision", code=1).err
    assert "programme_costs.csv, line 2, column annual_cost: '1e308' is too large" in said
    rebuilt.change("price_index", {"year": "2012"}, price_index="1e-300")
    rebuilt.path("programme_costs").unlink()
    said = rebuilt.rhs("run", "stockholm", "--price-year", "2025", code=1).err
    assert "is not a finite number, so the last results stand" in said
