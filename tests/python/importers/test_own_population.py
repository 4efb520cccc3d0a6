"""A steward's own areas, with the prevalence of their counties."""

import pytest

from rhs.editing.changes import Change, change_table
from rhs.editing.edit import Edit, applied
from rhs.errors import RhsError
from rhs.importers.own_population import OwnPopulation, import_own_population
from rhs.importers.prevalence import Prevalence, import_prevalence
from rhs.intake.registers.choices import Choices
from rhs.intake.seeds import records
from rhs.models import MODELS
from rhs.new_scenario.copying import new_scenario
from rhs.new_scenario.draft import NewScenario
from support.importing import export_of
from support.space import GROUPS

BANDS = ["0-17", "18-44", "45-64", "65-84", "85+"]
TOWNS = {"2580 Luleå": "Norrbottens län", "Håbo": "Uppsala län", "Habo": "Jönköpings län"}
SWEDEN = "sweden_2025"


def people(areas):
    rows = [f"{a};{band};{sex};100" for a in areas for band in BANDS for sex in ("män", "kvinnor")]
    return "\n".join(["region;ålder;kön;folkmängd", *rows])


def rows_of(tables, population_id, area):
    return {
        (row["risk_factor"], row["sex"], row["age_group"]): (row["prevalence"], row["scaled_to"])
        for row in records(tables["prevalence"].frame)
        if (row["population_id"], row["area"]) == (population_id, area)
    }


def own(tables, table, column):
    return {row[column] for row in records(tables[table].frame) if row["population_id"] == "p"}


@pytest.fixture(scope="module")
def small(inputs):
    """The shipped tables with one age of each population, which makes edits quick."""
    frame = inputs["population"].frame
    others = frame[frame.duplicated(["population_id", "area"])]
    return applied(inputs, [Edit("population", frame[:0], removes=records(others))])


@pytest.fixture
def run(small, tmp_path):
    def imported(areas, lender=None, tables=small, **choices):
        export = export_of(tmp_path, people(areas))
        wanted = OwnPopulation("p", prevalence_from=lender)
        edits = import_own_population(export, tables, Choices(**choices), wanted)
        imported.said = " ".join(export.notes + export.warnings)
        return applied(tables, edits)

    return imported


@pytest.mark.parametrize("areas", [TOWNS, {"Skåne län": "Skåne län"}, {"Riket": ""}])
def test_each_area_has_its_countys_rows_beside_the_nations(run, areas):
    tables = run(areas, SWEDEN)
    for area, county in (areas | {None: None}).items():
        assert rows_of(tables, "p", area) == rows_of(tables, SWEDEN, county)
    assert len(rows_of(tables, "p", None)) == 24
    assert own(tables, "population", "age_group") == set(BANDS)
    sources = tables["sources"].frame.set_index("source_id")
    used = sources.loc[list(own(tables, "prevalence", "source_id"))]
    assert used.citation.str.contains(SWEDEN).all() and not used.is_illustrative.any()


def test_age_groups_may_be_asked_for_and_a_stand_in_stays_illustrative(run):
    tables = run(TOWNS, "counties_2020", age_groups=BANDS[1:4])
    assert own(tables, "population", "age_group") == set(BANDS[1:4])
    assert records(tables["sources"].frame)[-1]["is_illustrative"]


def test_a_second_import_follows_the_areas_and_spares_the_stewards_rows(run, tmp_path):
    def survey(tables, area, risk_factor):
        rows = [f"{area};{sex};{ages};12" for sex, ages in GROUPS]
        export = export_of(tmp_path, "\n".join(["Region;Kön;Ålder;Andel (procent)", *rows]))
        edits = import_prevalence(export, tables, Choices(), Prevalence("p", risk_factor))
        return applied(tables, edits)

    def levels(area, risk_factor):
        return {v[0] for key, v in rows_of(tables, "p", area).items() if key[0] == risk_factor}

    tables = survey(survey(run(TOWNS, SWEDEN), "Håbo", "smoking"), "Riket", "obesity")
    assert not levels("Håbo", "obesity")
    tables = run(["Håbo", "Malmö"], tables=tables)
    assert own(tables, "prevalence", "area") == {None, "Håbo", "Malmö"}
    assert own(tables, "population", "age_group") == set(BANDS)
    assert levels("Håbo", "smoking") == levels(None, "obesity") == {0.12}
    county = rows_of(tables, SWEDEN, "Skåne län")
    assert rows_of(tables, "p", "Malmö") == {k: v for k, v in county.items() if k[0] != "obesity"}
    respelt = rows_of(run(["HÅBO"], tables=tables), "p", "HÅBO")
    assert {key[0] for key in respelt} == {"alcohol", "inactivity"}
    run(["Malmö"], tables=tables)
    assert "prevalence.csv has rows of yours for Håbo" in run.said


@pytest.mark.parametrize(
    ("areas", "lender", "message"),
    [
        (["Luleå", "Centrum", "0301 Oslo"], SWEDEN, "county of Centrum, 0301 Oslo cannot be told"),
        (["Solna", "Luleå"], "stockholm_2012", "no prevalence for Luleå"),
        (["Luleå"], "sweden", "Unknown population_id"),
    ],
)
def test_refusals(run, areas, lender, message):
    with pytest.raises(RhsError, match=message):
        run(areas, lender)


def test_without_the_option_there_is_a_hint_and_a_new_scenario_borrows(run):
    def new(**more):
        asked = NewScenario("x", "sweden", population_id="p", **more)
        return applied(tables, new_scenario(asked, MODELS, tables, said.append, said.append))

    tables, said = run(TOWNS), []
    assert f"--prevalence-from {SWEDEN}." in run.said and not own(tables, "prevalence", "area")
    assert rows_of(new(), "p", "Håbo") == rows_of(tables, SWEDEN, "Uppsala län")
    assert f"from {SWEDEN}" in said[0]
    stand_in = new(borrow_prevalence=True)
    assert own(stand_in, "prevalence", "source_id") == {f"stand_in_from_{SWEDEN}"}
    assert "stand_in" not in str(own(run(TOWNS, SWEDEN, stand_in), "prevalence", "source_id"))

    tables = run(["Luleå", "Centrum"])
    assert "--prevalence-from" not in run.said
    with pytest.raises(RhsError, match="p has no prevalence"):
        new()


def test_a_long_table_of_changes_is_summed_up(inputs):
    changes = [Change({"area": f"a{n}"}, "persons", None, 1) for n in range(126)]
    table = change_table(inputs["population"], changes)
    assert (len(table.rows), list(table.notes)) == (126, [])
    changes += [Change({"area": f"b{n}"}, "persons", 5, n or None) for n in range(10)]
    table = change_table(inputs["population"], changes)
    assert len(table.rows) == 10
    assert "126 new, 9 changed, 1 removed" in table.notes[0]
    assert "b1, persons goes from 5 to 1" in table.notes[0]
