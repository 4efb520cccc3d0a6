"""From a user's file to an impact scenario on the user's own costs."""

import duckdb
import pytest
from pytest import approx

from rhs.models.illness_cost import claims
from support import synthetic_claims as synthetic

SET_UP = ["import", "claims", "f.csv", "--scenario", "s", "--price-year", "2024"]
DISEASES = ["--disease", "diabetes", "--disease", "stroke", "--disease", "copd"]
SECRET = "987654"


def costs(frame):
    return frame.sort_values(list(frame.columns[1:7])).estimate.fillna(0).tolist()


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_swedish_file_gives_the_same_estimates(space, built, encoding):
    people = synthetic.generate(15_000, 1)
    people["sex"] = people.sex.map({"m": "Män", "f": "Kvinna"})
    people["cost"] = [f"{cost:_},0".replace("_", "\xa0") for cost in people.cost]
    people = people.rename(
        columns={"age": "Ålder", "sex": "Kön", "cost": "Kostnad", "died": "Avliden"}
    )
    space.file(
        "f.csv", "Uttag\r\n" + people.to_csv(sep=";", index=False, lineterminator="\r\n"), encoding
    )
    space.rhs(*SET_UP, *DISEASES)
    expected = costs(built.query("from marts.fct_illness_cost"))
    assert costs(space.preview("s").frame("fct_illness_cost")) == approx(expected)


def test_bad_rows_are_named_and_never_shown(space):
    rows = ["50,m,10,0"] * 20 + [
        f"50,m,-{SECRET},0",
        f"50,{SECRET},5,0",
        f"50,m,5,0,{SECRET}",
        f"50,m,{SECRET}x,0",
    ]
    space.file("f.csv", "\n".join(["age,sex,cost,diabetes", *rows]))
    space.rhs(*SET_UP, *DISEASES[:2])
    text = space.rhs("run", "s", code=1).text
    assert "f.csv, row 22, column cost: The cost is negative" in text
    assert "f.csv, row 23, column sex: The sex is unknown" in text
    assert "f.csv, line 24: the row has too many or too few cells" in text
    assert "column cost: The cost is empty or no number" in text
    assert SECRET not in text + space.text(".rhs/dbt.log")


def test_the_encoding_and_the_decimal_mark_may_show_late_in_the_file(space, monkeypatch):
    monkeypatch.setattr(claims, "CHUNK_BYTES", 100)
    text = "age;sex;cost;diabetes\n" + "50;m;10;0\n" * 50 + "50;män;10,5;0\n"
    space.file("f.csv", text, "cp1252")
    assert "encoding: latin_1, decimal_mark: comma" in space.rhs(*SET_UP, *DISEASES[:2]).out


def test_mixed_line_endings_are_named(space):
    space.file("f.csv", "age,sex,cost,diabetes\n" + f"50,m,10,0\n50,m,{SECRET},0\r\n" * 20)
    space.rhs(*SET_UP, *DISEASES[:2])
    text = space.rhs("run", "s", code=1).text
    assert "f.csv mixes Windows and Unix line endings" in text and SECRET not in text


def test_a_missing_file_or_column_is_named(space):
    space.change("illness_cost_inputs", {}, cost_column="price")
    assert "has no column price" in space.faults("synthetic_claims")
    space.change("illness_cost_inputs", {}, file="gone.csv")
    assert "There is no file gone.csv" in space.faults("synthetic_claims")


def test_the_result_file_holds_no_cells_and_a_changed_file_makes_it_stale(awkward, tmp_path):
    space = awkward.copy(tmp_path / "min region å")
    assert "withheld: too few people" in space.rhs("show", "few_people").text
    tables = space.query("from duckdb_tables()")
    assert set(tables.schema_name) == {"seeds", "marts", "mart_factors", "meta"}
    assert (
        not tables.query("schema_name == 'mart_factors'").table_name.str.contains("illness").any()
    )
    assert space.query("from marts.fct_illness_cost").persons.min() >= 10
    assert "Stale" not in space.rhs("show", "few_people").out
    space.file("few_people.csv", synthetic.generate(3000, 2)[1:].to_csv(index=False))
    assert "Stale" in space.rhs("show", "few_people").out


def test_an_impact_scenario_runs_on_the_estimated_costs(rebuilt):
    rebuilt.rhs(
        "import",
        "costs",
        "synthetic_claims",
        "--parameter-set",
        "own",
        "--country",
        "example country",
    )
    assert "2024 prices" in rebuilt.rhs("new", "s", "--parameter-set", "own").err
    preview = rebuilt.preview("s")
    rows = (
        preview.frame("fct_impact")
        .query("risk_factor == 'smoking' and year == 5")
        .set_index(["disease", "sex", "age_group"])
    )
    unit = rows.medical_cost_saved / rows.cases_avoided
    own = rebuilt.query("from marts.fct_illness_cost where component = 'disease_alone'")
    own = own.set_index(["disease", "time_since_diagnosis", "sex", "age_group"]).estimate
    for group in [("male", "18-44"), ("female", "65-84")]:
        assert unit["stroke", *group] == approx(1.2 * own["stroke", "first_year", *group], abs=0.01)
        factor = 1.2 * 0.384 + 0.9 * 0.192 + 1.1 * 0.424
        assert unit["copd", *group] == approx(factor * own["copd", "any", *group], abs=0.01)
    assert unit["lung_cancer", "male", "18-44"] == approx(61_400 * 415.15 / 314.2)
    assert (
        preview.frame("fct_scenario_inputs")
        .query("input_table == 'disease_costs'")
        .is_illustrative.any()
    )


def test_a_cell_that_is_withheld_this_year_loses_last_years_cost(rebuilt):
    def own_costs():
        rows = [row for row in rebuilt.read("disease_costs") if row["parameter_set"] == "own"]
        return {(r["disease"], r["sex"], r["age_group"]): r["annual_cost"] for r in rows}

    command = ["import", "costs", "synthetic_claims", "--parameter-set", "own"]
    rebuilt.rhs(*command)
    typed = {"parameter_set": "own", "disease": "stroke", "sex": "male", "age_group": "18-44"}
    rebuilt.change("disease_costs", typed, annual_cost=5, source_id="illustrative")
    before = own_costs()
    with duckdb.connect(rebuilt.database) as results:
        results.execute(
            "update marts.fct_illness_cost set status = 'withheld', estimate = null "
            "where disease in ('copd', 'stroke') and sex = 'male' and age_group = '18-44'"
        )
    text = rebuilt.rhs(*command).text
    assert "copd, male, 18-44 loses the earlier import's cost, and takes its inherited cost" in text
    assert "stroke, male, 18-44 keeps the set's own cost" in text
    del before["copd", "male", "18-44"]
    assert own_costs() == before


@pytest.mark.parametrize(
    ("pair", "ratios"),
    [("netherlands_to_austria", (1.627, 0.880, 1.239)), ("france_to_italy", (0.682, 0.787, 0.659))],
)
def test_equation_11_gives_table_s2(space, pair, ratios):
    own = dict(zip(["inpatient_ratio", "outpatient_ratio", "pharma_ratio"], ratios, strict=True))
    space.add(
        "illness_cost_transfers",
        {"country": "own"} | own,
        {"country": "s2", "country_pair": pair},
        scenario_id="synthetic_claims",
    )
    factors = space.preview("synthetic_claims").frame("fct_illness_cost_transfer_factors")
    factors = factors.set_index(["country", "transfer_group"]).sort_index()[
        ["first_year_factor", "later_factor"]
    ]
    assert factors.loc["own"].to_numpy() == approx(factors.loc["s2"].to_numpy(), abs=0.0055)


def test_injuries(built, space):
    rows = built.query("from marts.fct_injury_costs").set_index("cause")
    drowning = (30 * 10_000 + 50 * 15_000 + 4 * 60_000 + 2 * 30_000 + 4 * 12_000) / 90
    assert rows.attributable_cost["drowning"] == approx(drowning * 20 * 0.3)
    space.add(
        "injury_cases",
        scenario_id="synthetic_claims",
        cause="falls",
        sex="male",
        age_group="18-44",
        cases=1,
        attributable_fraction=1,
    )
    assert "falls leads to the injury group 1904" in space.faults("synthetic_claims")
