import pytest
from pytest import approx

IMPORT = ["import", "participants", "f.csv", "--scenario", "mine"]
LONG = """Deltagare;Tillfälle;Ålder;Kön;Rökare;BMI;Glukos;HbA1c;Kolesterol;HDL;SBP
1;före;55;kvinna;ja;31,5;6,1;48;6,2;1,1;150
1;efter;56;;nej;30;5,8;42;5,9;1,2;140
"""
WIDE = """id,age,sex,smoker before,smoker after,bmi_before,bmi_after,fpg_before,fpg_after,hba1c_before,hba1c_after,cholesterol_before,cholesterol_after,hdl_before,hdl_after,sbp_before,sbp_after
1,55,female,1,0,31.5,30,6.1,5.8,48,42,6.2,5.9,1.1,1.2,150,140
"""  # noqa: E501
SWEDISH = """Deltagare;Ålder;Kön;Rökare före;Rökare efter;BMI före;BMI efter;Fasteglukos före;Fasteglukos efter;HbA1c före;HbA1c efter;Totalkolesterol före;Totalkolesterol efter;HDL före;HDL efter;Systoliskt blodtryck före (mmHg);Systoliskt blodtryck efter (mmHg)
1;55;K;Ja;Nej;31,5;30;6,1;5,8;48;42;6,2;5,9;1,1;1,2;150;140
"""  # noqa: E501
CONVERT = ["--hba1c-unit", "mmol/mol"]


@pytest.mark.parametrize("text", [LONG, WIDE, SWEDISH])
def test_long_and_wide_files(space, text):
    space.file("f.csv", text, "cp1252")
    assert "f.csv, line 2, column hba1c: 48.0 must be below 20" in space.rhs(*IMPORT, code=1).err
    space.rhs(*IMPORT, *CONVERT)
    before, after = space.read("metabolic_profiles")[-2:]
    assert [before[name] for name in ("arm", "age", "sex", "smoker", "bmi")] == [
        "baseline",
        "55",
        "female",
        "1",
        "31.5",
    ]
    assert [after[name] for name in ("arm", "age", "sex", "smoker", "sbp")] == [
        "intervention",
        "55",
        "female",
        "0",
        "140",
    ]
    assert [float(before["hba1c"]), float(after["hba1c"])] == approx([6.5, 6.0], abs=0.05)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            LONG.replace("1;efter", "2;efter"),
            "line 3, column arm: 2 is in the intervention arm only",
        ),
        (LONG.replace(";42;", ";6,0;"), "line 3, column hba1c: 6 is too low for mmol/mol"),
        (LONG.replace("HbA1c", "HbA1c (%)"), "column HbA1c (%): It is in percent"),
        (LONG.replace("\n1;", "\n19121212-1212;"), "personal identity numbers"),
        (LONG.replace("SBP", "SBP;Weight").replace("0\n", "0;88\n"), "may be body weight"),
    ],
)
def test_refusals(space, text, expected):
    space.file("f.csv", text)
    assert expected in space.rhs(*IMPORT, *CONVERT, code=1).err


def test_a_unit_in_a_heading_counts(space):
    space.file("f.csv", LONG.replace("HbA1c", "HbA1c (mmol/mol)"))
    space.rhs(*IMPORT)
    assert float(space.read("metabolic_profiles")[-1]["hba1c"]) == approx(6.0, abs=0.05)


def test_from_a_file_to_a_verdict_building_only_the_metabolic_model(space):
    space.file("f.csv", LONG)
    space.rhs(
        *IMPORT,
        *CONVERT,
        "--cost-per-person",
        "9000",
        "--price-year",
        "2024",
        "--threshold",
        "500000",
    )
    assert "The programme pays off for the region" in space.rhs("run", "mine").text
    text = space.rhs("show", "mine").text
    assert "as a whole, per participant (SEK, 2024 prices, discount rate 3%)" in text
    assert "Net monetary benefit" in text
    marts = set(space.query("from duckdb_columns() where schema_name = 'marts'").table_name)
    assert "fct_metabolic_outcomes" in marts
    assert "fct_impact" not in marts
