"""Prevalence, incidence, the price index and rhs new, on small invented files."""

import pytest
from pytest import approx

from rhs.errors import RhsError
from rhs.importers.incidence import import_incidence
from rhs.importers.incidence_units import Unit
from rhs.importers.prevalence import Prevalence, import_prevalence
from rhs.intake.registers.choices import Choices
from support.importing import by_cell, export_of, with_population
from support.space import GROUPS

SURVEY = {"16-29": 10, "30-44": 20, "45-64": 25, "65-84": 15, "85-": 5}
PREVALENCE = [
    "import",
    "prevalence",
    "f.csv",
    "--population-id",
    "stockholm_2012",
    "--risk-factor",
    "obesity",
]
INCIDENCE = ["import", "incidence", "f.csv", "--parameter-set", "mine", "--disease"]


def weighted(space, sex, values):
    people = {
        int(r["age"]): int(r["persons"]) for r in space.read("age_structure") if r["sex"] == sex
    }
    return sum(people[age] * value for age, value in values.items()) / sum(
        people[age] for age in values
    )


def stored(space, table, column, **where):
    (row,) = [row for row in space.read(table) if where.items() <= row.items()]
    return float(row[column])


def obesity(space, column="prevalence", **cell):
    return stored(
        space, "prevalence", column, population_id="stockholm_2012", risk_factor="obesity", **cell
    )


def test_survey_bands_with_confidence_limits(space):
    parts = {
        "Andel": 0,
        "Konfidensintervall nedre gräns": -2,
        "Konfidensintervall övre gräns": 3,
        "Antal svar": 900,
    }
    rows = [
        f"00 Riket;{status};{part};{sex};{band};1;{value + shift},0"
        for status in ["Obesitas (BMI 30,0 eller högre)", "Övervikt och obesitas"]
        for part, shift in parts.items()
        for sex in ["00 Totalt", "01 Kvinnor", "02 Män"]
        for band, value in SURVEY.items()
    ]
    header = "Region;Viktstatus;Andel och konfidensintervall;Kön;Ålder;2017-2020;2021-2024"
    space.file("f.csv", "\n".join([header, *rows]), "cp1252")
    assert "16-29 overlaps a group only in part" in space.rhs(*PREVALENCE).err
    expected = weighted(space, "male", {age: 0.1 if age < 30 else 0.2 for age in range(18, 45)})
    young = {"sex": "male", "age_group": "18-44"}
    assert obesity(space, **young) == approx(expected)
    assert obesity(space, "lower_limit", **young) == approx(expected - 0.02)
    assert obesity(space, "upper_limit", sex="female", age_group="45-64") == 0.28


def test_fractions_by_single_age_with_years_in_columns(space):
    rows = [f"{sex};{age};0.9;{age / 1000 * sex};0.9" for sex in (1, 2) for age in range(101)]
    space.file("f.csv", "\n".join(["sex;age;2120;2022;2004", *rows]))
    assert "future" in space.rhs(*PREVALENCE, "--sex-codes", "scb", code=1).err
    space.rhs(*PREVALENCE, "--sex-codes", "scb", "--year", "2022")
    expected = weighted(space, "female", {age: age / 500 for age in range(65, 85)})
    assert obesity(space, sex="female", age_group="65-84") == approx(expected)


def test_a_table_with_no_age_needs_an_assumption(space):
    space.file(
        "f.csv",
        "Region,Kön,Andel\n01 Stockholms län,Män,14 %\n01 Stockholms län,Kvinnor,12 %\n"
        "12 Skåne län,Män,9 %\n",
    )
    assert "--fill-ages" in space.rhs(*PREVALENCE, code=1).err
    space.rhs(*PREVALENCE, "--fill-ages")
    assert obesity(space, area="Stockholms län", sex="female", age_group="65-84") == 0.12


def test_one_per_cent_figure_among_fractions_is_refused(space):
    space.file("f.csv", "age,men,women\n18-44,0.1,0.1\n45-64,12,0.1\n65-84,0.1,0.1\n")
    assert "line 3, column men: 12 looks like per cent" in space.rhs(*PREVALENCE, code=1).err


def test_socialstyrelsen_with_unit_and_sex_in_the_title(space):
    bands = [f"{age}\xad{age + 4}" for age in range(45, 85, 5)]
    text = (
        "Antal nya cancerfall per 100 000 personer (crude rate), Ålder: 45-85+, Män, Diagnos:177\r\n"
        f"År;Region;{';'.join(bands)};85+;Totalt\r\n"
        "2017;Riket;100,00;100,00;200,00;200,00;900,00;900,00;900,00;900,00;1,00;2,00\r\n"
        "2017;Stockholms län;50,00;50,00;50,00;50,00;700,00;700,00;700,00;700,00;1,00;2,00\r\n"
        "Socialstyrelsens statistikdatabas 2019-11-28"
    )
    space.file("f.csv", text, "utf-8-sig")
    shipped = space.read("incidence")
    assert "no ages in 18-44" in space.rhs(*INCIDENCE, "prostate_cancer").err
    assert [float(r["incidence"]) for r in space.read("incidence")[: len(shipped)]] == [
        float(r["incidence"]) for r in shipped
    ]
    expected = weighted(space, "male", {age: 100 if age < 55 else 200 for age in range(45, 65)})
    assert stored(
        space, "incidence", "incidence", parameter_set="mine", area="", age_group="45-64"
    ) == approx(expected)

    space.rhs("new", "s", "--from", "sweden_counties", "--parameter-set", "mine")
    rows = space.preview("s").frame("int_impact__incidence").query("disease == 'prostate_cancer'")
    rates = rows.set_index(["area", "age_group"]).incidence_rate * 100_000
    assert rates["Stockholms län", "65-84"] == approx(700)
    assert rates["Skåne län", "65-84"] == approx(900)
    assert rates["Skåne län", "18-44"] == approx(0.85)


def gbd(space, measures=("Incidence", "Deaths"), metrics=("Number", "Percent", "Rate")):
    ages = [f"{age}-{age + 4} years" for age in range(15, 85, 5)] + ["All ages", "Age-standardized"]
    rows = [
        f"6,{measure},93,Sweden,1,{sex},8,{age},417,Liver cancer,3,{metric},2021,{value},99,0"
        for measure in measures
        for sex in ("Male", "Female", "Both")
        for age in ages
        for metric in metrics
        for cases in [4 * (1 + (sex == "Both")) * (14 if age == "All ages" else 1)]
        for value in [30.5 if (measure, metric) == ("Incidence", "Rate") else cases]
    ]
    names = ["measure", "location", "sex", "age", "cause", "metric"]
    header = ",".join(f"{name}_id,{name}_name" for name in names) + ",year,val,upper,lower"
    space.file("f.csv", "\n".join([header, *rows]))


def test_gbd_rates_flag_the_tenfold_liver_incidence(space):
    gbd(space)
    text = space.rhs(*INCIDENCE, "liver_cancer").text
    assert "Men 65-84 348.18 30.5" in text
    assert "liver_cancer in mine is far from that in rhs_2012" in text
    assert space.read("parameter_sets")[-1]["based_on"] == "rhs_2012"


def test_counts_are_divided_by_the_population(space):
    gbd(space, metrics=["Number"])
    command = [*INCIDENCE, "liver_cancer", "--split-bands"]
    assert "--population-id" in space.rhs(*command, code=1).err
    space.rhs(*command, "--population-id", "stockholm_2012")
    found = stored(
        space, "incidence", "incidence", parameter_set="mine", sex="male", age_group="45-64"
    )
    assert found == approx(16 / 258_662 * 100_000)


def test_deaths_and_shipped_sets_are_refused(space):
    gbd(space, measures=["Deaths"])
    assert "needs new cases" in space.rhs(*INCIDENCE, "liver_cancer", code=1).err
    command = [
        "import",
        "incidence",
        "f.csv",
        "--parameter-set",
        "rhs_2012",
        "--disease",
        "liver_cancer",
    ]
    assert "stays as published" in space.rhs(*command, code=1).err


def test_a_price_index_with_another_base_year_is_linked(space):
    before = stored(space, "price_index", "price_index", year="2025") / stored(
        space, "price_index", "price_index", year="2012"
    )
    months = [f"2026M{month:02};{123 + month % 2 * 2},0" for month in range(1, 13)]
    space.file("f.csv", "\n".join(["månad;KPI, 2020=100", "2025;120,0", *months, "2027M01;130,0"]))
    assert "another base year" in space.rhs("import", "cpi", "f.csv").err
    index = {row["year"]: float(row["price_index"]) for row in space.read("price_index")}
    assert index["2026"] == 124
    assert "2027" not in index
    assert index["2025"] / index["2012"] == approx(before)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("år;index\n2030;100\n2031;101", "shares no year"),
        ("år;index\n2022;8,4\n2023;8,5\n2024;2,8", "jump too much"),
    ],
)
def test_price_index_refusals(space, text, expected):
    assert expected in space.rhs("import", "cpi", space.file("f.csv", text), code=1).err


def test_new_scenario_reductions(space):
    space.rhs(
        "new", "s", "--from", "stockholm", "--reduce", "smoking=2pp", "--reduce", "Obesity=10%"
    )
    paths = (
        space.preview("s", draws=1)
        .frame("int_impact__exposure_paths")
        .query("sex == 'male' and age_group == '45-64'")
    )
    falls = paths.set_index(["risk_factor", "fall_year"]).prevalence_fall
    assert [
        falls["smoking", 5],
        falls["smoking", 10],
        falls["obesity", 10],
        falls["alcohol", 10],
    ] == approx([0.01, 0.02, 0.015, 0.02])
    assert "exists" in space.rhs("new", "S", code=1).err
    assert "unclear" in space.rhs("new", "t", "--reduce", "smoking=2", code=1).err
    assert "outside 0 to 1" in space.rhs("new", "t", "--reduce", "smoking=50pp", code=1).err


def test_new_scenario_on_a_population_without_prevalence(space):
    own = [row | {"population_id": "p"} for row in space.read("population")[:6]]
    space.add("population", *own)
    assert "--borrow-prevalence" in space.rhs("new", "s", "--population-id", "p", code=1).err
    space.rhs("new", "s", "--population-id", "p", "--borrow-prevalence")
    assert space.preview("s").frame("fct_scenario_inputs").is_illustrative.any()


def test_rows_that_a_repeated_import_does_not_hold_are_named(space):
    def survey(*counties):
        rows = [f"{county};{sex};{ages};12" for county in counties for sex, ages in GROUPS]
        space.file("f.csv", "\n".join(["Region;Kön;Ålder;Andel (procent)", *rows]))
        return space.rhs(*PREVALENCE[:4], "counties_2020", *PREVALENCE[5:]).text

    space.remove("prevalence", population_id="counties_2020", risk_factor="obesity")
    assert "earlier row" not in survey("Skåne län", "Gotlands län")
    text = survey("Skåne län")
    assert "6 earlier row(s) of counties_2020, obesity are not in this file" in text
    assert "such as Gotlands län" in text


OWN_BANDS = {"0-17": 900, "18": 100, "19-44": 300, "45-64": 200, "65-89": 500, "90+": 50}
BY_GROUP = "age,sex,{}\n18-44,men,4\n45-64,men,10\n65-84,men,20\n"


def with_own_bands(inputs, bands=OWN_BANDS):
    return with_population(inputs, "p", bands, {"Uppsala län": 1})


def men_of_65_to_84(inputs):
    """Their number among the 500 of 65-89."""
    men = inputs["age_structure"].frame.query("sex == 'male'").set_index("age").persons
    return 500 * men.loc[65:84].sum() / men.loc[65:89].sum()


def test_prevalence_goes_into_the_groups_of_a_population_in_its_own_bands(inputs, tmp_path):
    export = export_of(tmp_path, BY_GROUP.format("percent"))
    wanted = Prevalence("p", "obesity")
    (edit,) = import_prevalence(export, with_own_bands(inputs), Choices(), wanted)
    found = edit.rows.set_index("age_group").prevalence.to_dict()
    assert found == approx({"18-44": 0.04, "45-64": 0.1, "65-84": 0.2})


def test_an_age_profile_is_weighted_by_the_people_inside_the_groups(inputs, tmp_path):
    export = export_of(tmp_path, "sex,percent\nmen,20\n")
    wanted = Prevalence("p", "obesity", profile="stockholm_2012")
    (edit,) = import_prevalence(export, with_own_bands(inputs), Choices(), wanted)
    people, profile = [400, 200, men_of_65_to_84(inputs)], [0.08, 0.15, 0.12]
    mean = sum(n * share for n, share in zip(people, profile, strict=True)) / sum(people)
    assert list(edit.rows.prevalence) == approx([share * 0.2 / mean for share in profile])


def test_cases_are_divided_by_a_population_in_its_own_bands(inputs, tmp_path):
    def rates(bands, **choices):
        export, unit = export_of(tmp_path, BY_GROUP.format("cases")), Unit(None, True, "p")
        tables, asked = with_own_bands(inputs, bands), Choices(**choices)
        edits = import_incidence(export, tables, asked, "x", "stroke", None, unit, False)
        return list(by_cell(edits[-1].rows, "incidence").values())

    assert rates(OWN_BANDS, split_bands=True) == approx([1000, 5000, 2e6 / men_of_65_to_84(inputs)])
    for bands, message in [
        (OWN_BANDS, "65-89 .* --split-bands"),
        ({"20-44": 1, "45-64": 1, "65-84": 1}, "nobody in the ages 18-19"),
        ({"18": 1, "18-44": 1, "45-64": 1, "65-74": 1, "75-84": 1}, "overlap"),
    ]:
        with pytest.raises(RhsError, match=message):
            rates(bands)


def incidence_file(space, area, heading, figure, groups=("18-44", "45-64", "65-84")):
    rows = [f"{area},{sex},{ages},{figure}" for sex in ("men", "women") for ages in groups]
    space.file("f.csv", "\n".join([f"region,sex,age,{heading}", *rows]))


def test_incidence_is_imported_for_an_area_that_no_scenario_of_the_set_has_yet(space):
    incidence_file(space, "Skåne län", "stroke per 100000", 100)
    space.rhs(*INCIDENCE, "stroke")
    space.rhs("new", "s", "--from", "sweden_counties", "--parameter-set", "mine")
    rows = space.preview("s").frame("int_impact__incidence")
    rows = rows.query("disease == 'stroke' and area == 'Skåne län'")
    assert list(rows.incidence_rate) == approx([0.001] * 6)


def test_incidence_is_imported_for_ages_that_no_scenario_of_the_set_has_yet(space):
    space.rhs("init")
    with next(space.root.rglob("age_groups.csv")).open("a", encoding="utf-8") as file:
        file.write("85-99,85,99\n")
    groups = ["18-44", "45-64", "65-84", "85-99"]
    incidence_file(space, "Riket", "stroke per 100000", 100, groups)
    space.rhs(*INCIDENCE, "stroke", "--age-groups", ",".join(groups))
    where = {"parameter_set": "mine", "sex": "male", "age_group": "85-99"}
    assert stored(space, "incidence", "incidence", **where) == 100


def test_incidence_that_would_stop_a_scenario_of_the_set_is_refused(space):
    incidence_file(space, "Riket", "new cases per 100000", 100)
    space.rhs(*INCIDENCE, "copd")
    space.rhs("new", "s", "--from", "stockholm", "--parameter-set", "mine")
    incidence_file(space, "Skåne län", "stroke per 100000", 100)
    assert "applies to an area of scenario s" in space.rhs(*INCIDENCE, "stroke", code=1).text


def test_more_cases_than_people_are_refused(space):
    incidence_file(space, "Riket", "new cases of stroke", 300_000)
    command = [*INCIDENCE, "stroke", "--counts", "--population-id"]
    refusal = space.rhs(*command, "stockholm_2012", code=1).text
    assert "more cases than stockholm_2012 has people" in refusal
    assert not (space.root / "seeds").exists()
    space.rhs(*command, "counties_2020")
    men = {"sex": "male", "age_group": "65-84"}
    people = sum(
        float(row["persons"])
        for row in space.read("population")
        if {"population_id": "counties_2020", **men}.items() <= row.items()
    )
    found = stored(space, "incidence", "incidence", parameter_set="mine", **men)
    assert found == approx(300_000 / people * 100_000)
