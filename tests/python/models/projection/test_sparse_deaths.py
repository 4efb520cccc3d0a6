"""An import of deaths keeps every death, is compared with the known rates, and gives a set that runs."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from rhs.editing import trial
from rhs.editing.edit import Edit, applied
from rhs.editing.parameter_sets import own_set
from rhs.errors import RhsError
from rhs.importers.closing import close
from rhs.intake.registers.choices import Choices
from rhs.models.projection.deaths.death_rates import DeathRates, import_death_rates
from support.importing import export_of

pytestmark = pytest.mark.slow

SEXES = ("male", "female")
AGES = np.arange(111)
IMPORT = ["import", "death-rates", "f.csv", "--parameter-set", "mine"]


def rates_by_age(inputs, name, sex, cause="all"):
    rows = inputs["death_rates"].frame
    rows = rows[(rows["parameter_set"] == name) & (rows["cause"] == cause) & (rows["sex"] == sex)]
    rates = rows.set_index(rows["first_age"].astype(int))["death_rate"]
    return rates.reindex(AGES).ffill().to_numpy(float)


@pytest.fixture(scope="module")
def sweden(inputs):
    return {sex: rates_by_age(inputs, "sweden_2024", sex) for sex in SEXES}


def town(sweden, births, seed):
    """People and one year's deaths by age, by chance, where so many of each sex are born a year."""
    random = np.random.default_rng(seed)
    alive = {sex: births * np.exp(-np.cumsum(sweden[sex])) for sex in SEXES}
    return {
        sex: (random.poisson(alive[sex]), random.poisson(alive[sex] * sweden[sex])) for sex in SEXES
    }


def table(columns, by_sex, ages=AGES, title=""):
    labels = [*map(str, AGES[:-1]), "110+"]
    rows = [
        ",".join([labels[age], sex, *(str(figures[age]) for figures in by_sex[sex])])
        for sex in by_sex
        for age in ages
    ]
    return "\n".join([title, f"age,sex,{columns}", *rows])


@pytest.fixture
def run(inputs, tmp_path):
    """The export, and the tables after an import that leaves a scenario no fault."""

    def imported(text, tables=inputs, **wanted):
        export = export_of(tmp_path, text)
        edits = import_death_rates(export, tables, Choices(), DeathRates("mine", **wanted))
        assert export.doubts or not trial.new_faults(tables, edits)
        return export, applied(tables, edits)

    return imported


@pytest.mark.parametrize(("births", "seed"), [(40, 1), (150, 2), (700, 3), (5000, 4), (55_000, 5)])
def test_every_death_is_kept_and_no_age_is_without_risk(run, sweden, births, seed):
    counts = town(sweden, births, seed)
    export, tables = run(table("person_years,deaths", counts))
    assert not export.doubts
    for sex, (people, deaths) in counts.items():
        found = rates_by_age(tables, "mine", sex)
        assert (found * people).sum() == approx(deaths.sum(), rel=1e-6)
        assert found.min() > 0
        if births > 50_000:
            assert found[50:96] == approx(deaths[50:96] / people[50:96], abs=1e-9)
        else:
            assert f"All {deaths.sum():,} deaths are kept" in " ".join(export.notes)


def test_a_pool_has_the_sets_rates_times_its_standardised_mortality_ratio(run, sweden):
    people, deaths = np.full(111, 1000), np.zeros(111, int)
    deaths[:50], deaths[[20, 49]], deaths[50:] = 0, [5, 15], np.ceil(1000 * sweden["male"][50:])
    _, tables = run(table("person_years,deaths", {"male": (people, deaths)}))
    ratio = 20 / (1000 * sweden["male"][:50]).sum()
    assert rates_by_age(tables, "mine", "male")[:50] == approx(
        ratio * sweden["male"][:50], abs=1e-9
    )


def test_a_municipality_from_its_files_to_a_scenario(space, sweden):
    counts = town(sweden, 600, 6)
    counts["male"][0][100:], counts["male"][1][100] = 0, 3
    for name, column, place in [("people.csv", "population", 0), ("f.csv", "deaths", 1)]:
        lines = table(column, {sex: counts[sex][place : place + 1] for sex in SEXES}).split("\n")[
            1:
        ]
        space.file(name, "\n".join([f"region,{lines[0]}", *(f"2480 Umeå,{t}" for t in lines[1:])]))
    command = "import population people.csv --population-id u --prevalence-from sweden_2025"
    space.rhs(*command.split())
    said = space.rhs(*IMPORT, "--population-id", "u").text
    assert f"All {counts['male'][1].sum()} deaths are kept" in said
    assert "already hold these values" in space.rhs(*IMPORT, "--population-id", "u").text
    space.rhs("new", "u", "--from", "sweden", "--population-id", "u", "--parameter-set", "mine")


def test_deaths_of_unknown_age_are_shared_out(run, sweden):
    people, deaths = town(sweden, 700, 7)["male"]
    text = table("person_years,deaths", {"male": (people, deaths)}) + "\nunknown,male,0,40"
    _, tables = run(text)
    assert (rates_by_age(tables, "mine", "male") * people).sum() == approx(deaths.sum() + 40)


def test_a_gap_that_chance_cannot_explain_is_not_smoothed_over(run, sweden):
    people, deaths = town(sweden, 55_000, 8)["male"]
    deaths[70] = 0
    export, _ = run(table("person_years,deaths", {"male": (people, deaths)}))
    assert "line 73, column deaths: For males aged 70, the figure is 0% of" in str(export.doubts[0])
    rates = sweden["male"] / np.where(AGES == 70, 10, 1)
    export, _ = run(table("mx", {"male": [rates]}))
    assert "line 73, column mx: For males aged 70, the figure is 10% of" in str(export.doubts[0])


def test_a_small_areas_own_table_of_rates(run, sweden):
    people, deaths = town(sweden, 300, 9)["male"]
    export, _ = run(table("mx", {"male": [deaths / np.maximum(people, 1)]}, ages=range(100)))
    assert not export.doubts and "scaled to its mean rate" in " ".join(export.warnings)


def test_nobody_died(run):
    export, _ = run(table("person_years,deaths", {"male": (np.full(111, 9), np.zeros(111, int))}))
    assert "Nobody died among the males" in export.doubts[0].message


def test_a_diseases_few_deaths_are_pooled_and_its_zeros_stay(run):
    people, deaths = np.full(111, 600), np.zeros(111, int)
    deaths[[25, 60, 70]] = 1
    _, tables = run(
        table("person_years,deaths", {"male": (people, deaths)}), cause="liver_cirrhosis"
    )
    assert (rates_by_age(tables, "mine", "male", "liver_cirrhosis") * people).sum() == approx(
        3, 1e-5
    )
    deaths[25] = 0
    _, tables = run(
        table("person_years,deaths", {"male": (people, deaths)}), cause="liver_cirrhosis"
    )
    assert rates_by_age(tables, "mine", "male", "liver_cirrhosis") == approx(
        deaths / people, abs=1e-9
    )


def test_a_published_rate_of_0_among_the_oldest(run, sweden):
    rates = [*sweden["male"][:107], 0, 1.2, ".", "."]
    export, tables = run(table("mx", {"male": [rates]}))
    found = rates_by_age(tables, "mine", "male")
    assert found[:107] == approx(sweden["male"][:107]) and found[107:] == approx([0.4] * 4)
    assert "aged 107-108, some of the file's rates" in " ".join(export.warnings)


def test_a_band_too_wide_for_one_rate_keeps_its_deaths(run, inputs):
    _, tables = run("age,sex,mx\n0-49,men,0.001\n50-84,men,0.015\n85+,men,0.2")
    men = (
        inputs["age_structure"].frame.query("sex == 'male' and 50 <= age <= 84").sort_values("age")
    )
    found = rates_by_age(tables, "mine", "male")
    assert np.average(found[50:85], weights=men["persons"]) == approx(0.015)
    assert (found[49], found[85]) == (0.001, 0.2)


def test_ages_that_the_file_lacks_keep_the_inherited_rates_and_their_source(run, sweden):
    text = table("mx", {"male": [sweden["male"] * 1.2]}, ages=range(30, 70))
    _, tables = run(text, run(table("mx", {"male": [sweden["male"] * 1.1]}))[1])
    factors = np.where((AGES >= 30) & (AGES < 70), 1.2, 1)
    assert rates_by_age(tables, "mine", "male") == approx(sweden["male"] * factors, abs=1e-9)
    rows = tables["death_rates"].frame.query("parameter_set == 'mine'")
    assert set(rows.loc[rows["source_id"].isna(), "first_age"]) == set(range(30, 70))


def test_a_disease_that_had_no_deaths_has_none_where_the_file_is_silent(run):
    export, tables = run("age,sex,mx\n50-69,men,2\n70+,men,3", cause="epilepsy", per=100_000)
    assert list(rates_by_age(tables, "mine", "male", "epilepsy")[49:51]) == [0, 2e-5]
    assert not rates_by_age(tables, "mine", "female", "epilepsy").any()
    said = " ".join(export.warnings)
    assert "assumed that nobody younger dies" in said and "female, is assumed to have no" in said


@pytest.mark.parametrize(
    ("factor", "title", "is_doubted"),
    [
        (2, "", False),
        (3.5, "", True),
        (3.5, "Life table 1900", False),
        (3.5, "Latvia", False),
        (0.3, "Latvia", True),
    ],
)
def test_life_expectancy_ten_years_off(run, sweden, factor, title, is_doubted):
    export, _ = run(table("mx", {"male": [sweden["male"] * factor]}, title=title))
    assert any("life expectancy at birth" in d.message for d in export.doubts) == is_doubted


def test_rates_that_no_scenario_could_use_are_written_only_by_force(space, sweden):
    space.file("f.csv", table("mx", {sex: [sweden[sex] / 10] for sex in SEXES}))
    refusal = space.rhs(*IMPORT, code=1).text
    assert "no scenario could use them" in refusal and "those of sweden_2024 give" in refusal
    assert "chronic_diseases.csv" not in refusal and not (space.root / "seeds").exists()
    assert "Imported all the same" in space.rhs(*IMPORT, "--force").text
    space.file("f.csv", table("mx", {sex: [sweden[sex]] for sex in SEXES}))
    space.rhs(*IMPORT)


def test_a_set_is_tried_in_a_scenario_whatever_wrote_it(inputs, tmp_path):
    row = {
        "parameter_set": "mine",
        "cause": "all",
        "sex": "male",
        "first_age": 0,
        "death_rate": 0.01,
    }
    edits = [own_set(inputs, "mine", None, "sweden_2024"), Edit("death_rates", pd.DataFrame([row]))]
    with pytest.raises(RhsError, match=r"would not run, because of .*chronic_diseases.csv"):
        close(export_of(tmp_path, "age,sex,mx\n0,men,0.01"), inputs, edits, is_forced=False)
