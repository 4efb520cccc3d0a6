"""rhs import death-rates, on small invented files."""

from math import log

import pandas as pd
import pytest
from pytest import approx

from rhs.editing.edit import Edit, applied
from rhs.errors import RhsError
from rhs.intake.registers.choices import Choices
from rhs.models.projection.deaths.death_rates import DeathRates, import_death_rates
from support.importing import export_of, with_population

PEOPLE = {"0-19": 1000, "20-49": 3000, "50-69": 2000, "70-84": 500, "85+": 100}
# No rate is below the deaths from one disease at any of its ages, so each is taken as it is.
DEATHS = "age,sex,deaths\n0-49,men,8\n50-84,men,300\n85+,men,60\n"
RATES = "age,sex,mx\n0-49,men,0.001\n50-84,men,0.03\n85+,men,0.2\n"
ABRIDGED = "age,sex,qx\n0,men,0.002\n1-4,men,0.004\n5-84,men,0.9375\n85+,men,1\n"
CODES = """ICD-10,cause,age,sex,deaths
C30-C39,Respiratory organs,0-49,men,4
C30-C39,Respiratory organs,50+,men,30
C32.9,Larynx,0-49,men,4
C32.9,Larynx,50+,men,4
C34.1,Upper lobe,50+,men,6
C34.9,Unspecified site,50+,men,20
"""


@pytest.fixture(scope="module")
def tables(inputs):
    """With a population p, in which Skåne has three times the people of Uppsala."""
    both = with_population(inputs, "p", PEOPLE, {"Uppsala län": 1, "Skåne län": 3})
    return with_population(both, "uppsala", PEOPLE, {"Uppsala län": 1})


@pytest.fixture
def run(tables, tmp_path):
    def imported(text, choices=None, inputs=tables, parameter_set="mine", **wanted):
        export = export_of(tmp_path, text)
        asked = Choices(**choices or {})
        edits = import_death_rates(export, inputs, asked, DeathRates(parameter_set, **wanted))
        imported.edits, imported.said = edits, " ".join(export.notes + export.warnings)
        return edits[-1].rows.set_index(["sex", "first_age"])["death_rate"].to_dict()

    return imported


def men(rates):
    return approx({("male", age): rate for age, rate in rates.items()}, abs=1e-10)


def test_probabilities_per_mille_for_both_sexes(run):
    text = "age,sex,Probability of dying (per mille)\n0,men,2\n1,men,100\n0,women,1\n1,women,50\n"
    risks = {("male", 0): 0.002, ("male", 1): 0.1, ("female", 0): 0.001, ("female", 1): 0.05}
    assert run(text) == approx({cell: -log(1 - q) for cell, q in risks.items()})
    assert "end at age 1" in run.said
    assert "based on sweden_2024" in run.said and "illustrative" not in run.said


@pytest.mark.parametrize(
    ("columns", "cells", "closing"),
    [
        ("", ["", "", "", ""], {}),
        (",mx", [",0.002", ",0.001", ",0.009", ",0.18"], {85: 0.18}),
        (",deaths,person_years", [",2,1000", ",4,4000", ",9,1000", ",30,200"], {85: 0.15}),
        (",ex", [",80", ",79", ",75", ",5"], {85: 0.2}),
    ],
)
def test_an_abridged_table_and_its_closing_band(run, columns, cells, closing):
    lines = zip(ABRIDGED.splitlines(), [columns, *cells], strict=True)
    expected = {0: -log(0.998), 1: -log(0.996) / 4, 5: log(16) / 80} | closing
    assert run("\n".join(map("".join, lines))) == men(expected)
    assert "no finite rate" in run.said


def test_rates_in_the_narrowest_bands_that_have_figures(run):
    text = "age,Deaths per 100 000\nTotal,900\n40-49,150\n40-44,100\n45-49,200\n50+,15000\n50-54,..\n55+,..\n"
    assert run(text, {"sex": "male"}) == men({40: 0.001, 45: 0.002, 50: 0.15})
    assert "start at age 40" in run.said


def test_the_oldest_ages_with_no_person_years_are_left_to_the_last_good_row(run):
    text = "age,sex,deaths,person_years\n99,men,30,100\n100,men,4,10\n101,men,0,0\n102,men,0,0\n"
    assert run(text) == men({99: 0.3, 100: 0.4})
    assert "ages 101-102" in run.said


@pytest.mark.parametrize(
    ("heading", "unit"),
    [("Befolkning", 1), ("Population (thousands)", 1000), ("Folkmängd, 1000-tal", 1000)],
)
def test_deaths_beside_the_population(run, heading, unit):
    rows = [("0-64", 50_000, 150), ("65-84", 10_000, 300), ("85+", 2000, 300)]
    lines = [f"2024;Män;{ages};{people // unit};{deaths};50" for ages, people, deaths in rows]
    text = "\n".join([f"år;kön;ålder;{heading};Döda;Inflyttade", *lines])
    assert run(text) == men({0: 0.003, 65: 0.03, 85: 0.15})
    assert "The population stands in" in run.said


def test_deaths_are_divided_by_the_whole_population(run):
    assert run(DEATHS, population_id="p") == men({0: 8 / 16000, 50: 300 / 10000, 85: 60 / 400})
    assert "stands in for that year's person-years" in run.said


def test_deaths_and_people_are_summed_over_the_same_areas(run):
    def text(*areas):
        rows = [f"{area},{row}" for area in areas for row in DEATHS.splitlines()[1:]]
        return "\n".join(["region,age,sex,deaths", *rows])

    found = run(text("Riket", "03 Uppsala län", "Gotlands län"), population_id="p")
    assert found == men({0: 8 / 4000, 50: 300 / 2500, 85: 60 / 100})
    assert "no deaths for Skåne län" in run.said
    found = run(text("Riket", "Uppsala län", "Skåne län"), population_id="p")
    assert found == men({0: 16 / 16000, 50: 600 / 10000, 85: 120 / 400})
    with pytest.raises(RhsError, match="None of its areas"):
        run(text("Riket"), population_id="uppsala")
    with pytest.raises(RhsError, match="aged 50-84, the figure is missing"):
        run(
            text("Uppsala län", "Skåne län").replace("Skåne län,50-84,men,300\n", ""),
            population_id="p",
        )


def test_deaths_of_both_sexes_are_divided_by_the_people_of_both(run):
    found = run("age,deaths\n0-49,8\n50+,780\n", {"assume_sexes": True}, population_id="uppsala")
    assert found["male", 50] == found["female", 50] == approx(780 / 5200)


def test_codes_with_no_row_had_no_deaths_only_if_the_list_adds_up(run):
    assert run(CODES, cause="lung_cancer", population_id="uppsala") == men({0: 0, 50: 26 / 2600})
    with pytest.raises(RhsError, match="only a part of lung_cancer"):
        run(CODES.replace(",30", ",31"), cause="lung_cancer", population_id="uppsala")


def test_person_years_are_not_summed_over_a_diseases_codes(run):
    rows = [f"{code},50-54,men,{n},1000" for code, n in [("I61", 1), ("I63", 2), ("I64", 4)]]
    text = "\n".join(["diagnosis,age,sex,deaths,person_years", *rows])
    assert run(text, cause="stroke") == men({50: 0.007})


def test_a_diseases_rate_where_the_unit_has_a_column_of_its_own(run):
    rows = [
        f"{measure},{metric},{cause},50-54,Male,{value}"
        for measure, more in [("Deaths", 0), ("Incidence", 100)]
        for metric, base in [("Number", 500), ("Rate", 20)]
        for cause, value in [("Stroke", base + more), ("All causes", 9 * base + more)]
    ]
    text = "\n".join(["measure,metric,cause,age,sex,val", *rows])
    assert run(text, cause="stroke", per=100_000) == men({50: 0.0002})
    assert run(text, per=100_000) == men({50: 0.0018})


COUNTED = {"population_id": "p"}
REFUSED = [
    (RATES.replace("50-84", "55-84"), {}, "no rows for the ages 50-54"),
    (RATES.replace("0-49", "0-50"), {}, "overlap"),
    (RATES.replace("0.03", ".."), {}, "line 3.*aged 50-84, the figure is missing"),
    (RATES.replace("0.03", "-0.02"), {}, "line 3.*negative"),
    (RATES.replace("0.03", "20"), {}, "give it as --per"),
    (RATES.replace("mx", "value"), {}, "does not say what its figures are"),
    (RATES + "85+,men,0.3\n", {}, "second figure"),
    (RATES, COUNTED, "leave out --population-id"),
    (RATES.replace("mx", "value"), COUNTED, "no whole number"),
    (RATES, {"cause": "stroke"}, "unit is not stated"),
    (RATES, {"cause": "diabetes"}, "diabetes is chronic"),
    (RATES, {"cause": "breast_cancer"}, "females only"),
    (RATES, {"parameter_set": "projection_example"}, "is shipped"),
    (RATES, {"based_on": "metabolic_2004"}, "for the metabolic model"),
    ("Mortality from stroke\n\n" + RATES, {}, "not all causes"),
    ("cause,age,sex,mx\nAll accidents,40,men,0.001\n", {}, "not all causes"),
    (ABRIDGED, {"cause": "stroke", "per": 1}, "depends on the others"),
    (ABRIDGED.replace("0.004", "1"), {"per": 1}, "Only a table's last row"),
    (ABRIDGED.replace("men,1\n", "men,0.6\n"), {}, "how many years"),
    ("age,sex,deaths,person_years\n40,men,1,900\n41,men,0,0\n42,men,1,900\n", {}, "no person-y"),
    ("Sweden, Life tables (cohort 1x1)\n\n" + RATES, {}, "needs a period table"),
    ("Dödstal efter födelseår och ålder\n\n" + RATES, {}, "needs a period table"),
    ("Cohort,age,sex,mx\n1932,40,men,0.001\n1932,41,men,0.001\n", {}, "needs a period table"),
    ("Självmord efter ålder och kön\n\n" + DEATHS.replace("deaths", "n"), COUNTED, "Självmord"),
    ("år,age,sex,Befolkning,Döda\n2015-2019,40,men,9000,50\n", {}, "not for one year"),
    (DEATHS, {}, "give --population-id"),
    (DEATHS.replace("0-49", "0-44").replace("50-", "45-"), COUNTED, "20-49 .* cannot be cut"),
    (DEATHS, {"population_id": "stockholm_2012"}, "nobody in the ages 0-17, 85\\+"),
    (DEATHS.replace(",8", ",16000"), COUNTED, "too high"),
    ("Deaths 2015-2019\n\n" + DEATHS, COUNTED, "not for one year"),
    ("Deaths per 100,000\n\n" + DEATHS, COUNTED, "title that they are rates"),
]


@pytest.mark.parametrize(("text", "wanted", "message"), REFUSED, ids=[row[2] for row in REFUSED])
def test_refusals(run, text, wanted, message):
    with pytest.raises(RhsError, match=message):
        run(text, **wanted)


def test_the_set_is_always_for_the_projection(run, tables):
    run(RATES, based_on="rhs_2012")
    assert run.edits[0].rows.loc[0, ["model", "based_on"]].tolist() == ["projection", "rhs_2012"]
    run(RATES, based_on="projection_example")
    assert "illustrative" in run.said
    other = Edit("parameter_sets", pd.DataFrame([{"parameter_set": "mine", "model": "impact"}]))
    with pytest.raises(RhsError, match="for the impact model"):
        run(RATES, inputs=applied(tables, [other]))


def test_only_the_series_of_that_cause_and_sex_is_replaced(run, tables):
    for text, wanted in [
        (RATES, {}),
        (RATES.replace("men", "women"), {}),
        (RATES, {"cause": "stroke", "per": 10}),
        ("age,sex,mx\n0-69,men,0.02\n70+,men,0.3\n", {}),
    ]:
        run(text, inputs=tables, **wanted)
        tables = applied(tables, run.edits)
    assert "times the deaths of those that they replace" in run.said
    rows = tables["death_rates"].frame.query("parameter_set == 'mine'")
    assert rows.groupby(["cause", "sex"])["first_age"].agg(sorted).to_dict() == {
        ("all", "male"): [0, 70],
        ("all", "female"): [0, 50, 85],
        ("stroke", "male"): [0, 50, 85],
        ("stroke", "female"): [0],
    }


def test_the_command_writes_a_set_and_its_source(space):
    text = RATES.replace("50-84", "50-69,men,0.005\n70-84")
    space.rhs("import", "death-rates", space.file("f.csv", text), "--parameter-set", "mine")
    rows = [row for row in space.read("death_rates") if row["parameter_set"] == "mine"]
    found = {(row["sex"], int(row["first_age"])): float(row["death_rate"]) for row in rows}
    assert found == men({0: 0.001, 50: 0.005, 70: 0.03, 85: 0.2})
    assert rows[0]["source_id"] == space.read("sources")[-1]["source_id"]
    assert space.read("parameter_sets")[-1]["based_on"] == "sweden_2024_reviewed"
