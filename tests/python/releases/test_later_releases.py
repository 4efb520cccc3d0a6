"""Today's workspaces under releases that are made up here. All their figures are illustrative."""

import random
from unittest import mock

import openpyxl
import pytest
from pytest import approx

from rhs import project
from rhs.editing import upgrade
from rhs.inputs.reading import read_inputs
from rhs.intake.seeds import records
from rhs.releases import pending
from rhs.storage.workspace import Workspace
from support.space import copy_project

YEAR = {"currency": "SEK", "year": 2026, "price_index": 425, "source_id": "scb_cpi"}
COPD = {"parameter_set": "rhs_2012", "disease": "copd"}


def inputs(space):
    return read_inputs(Workspace.at(space.root))


def rows(space, table, **where):
    return [row for row in records(inputs(space)[table].frame) if where.items() <= row.items()]


def copy_rows(space, table, where, **values):
    space.add(table, *(row | values for row in space.read(table) if where.items() <= row.items()))


def ship_a_county(later):
    """A scenario with a set, a population, a programme and a source of its own."""
    later.add("sources", source_id="survey", citation="A survey", is_illustrative="true")
    later.add("parameter_sets", parameter_set="north", model="impact", based_on="rhs_2012")
    copy_rows(later, "incidence", COPD, parameter_set="north", source_id="survey")
    for table in ("population", "prevalence"):
        copy_rows(later, table, {"population_id": "stockholm_2012"}, population_id="north")
    for table in ("targets", "programme_costs", "scenarios"):
        copy_rows(later, table, {"scenario_id": "stockholm_decision"}, scenario_id="north")
    later.change(
        "scenarios", {"scenario_id": "north"}, parameter_set="north", population_id="north"
    )


@pytest.fixture
def mine(fewer_rows, once, tmp_path):
    return once("initialised", lambda space: space.rhs("init")).copy(tmp_path / "min region å")


@pytest.mark.parametrize("start", ["init", "init --format excel", "new own"])
def test_what_a_release_adds_is_there_with_no_step(space, release, start):
    space.rhs(*start.split())
    later = release()
    ship_a_county(later)
    later.add("price_index", YEAR)
    later.add("diseases", disease="gout", label="Gout", source_id="survey")
    assert space.faults("north", price_year=2026) == ""
    assert rows(space, "diseases", disease="gout")
    assert pending.notices(inputs(space)) == []

    # A copy writes two tables, and the scenario's other rows go on joining theirs.
    space.rhs("new", "ours", "--from", "north", "--reduce", "smoking=1pp")
    before = {name: seed.frame.to_csv() for name, seed in inputs(space).items()}
    space.rhs("upgrade")
    assert {name: seed.frame.to_csv() for name, seed in inputs(space).items()} == before
    assert len(rows(space, "prevalence", population_id="north")) == 24
    if "excel" in start:
        for comparison in pending.comparisons(inputs(space)):  # No row looks changed by the user.
            assert comparison.table.is_published or all(
                comparison.is_same(row, comparison.own[key])
                for key, row in comparison.shipped.items()
            )
        book = openpyxl.load_workbook(space.root / "seeds/reference/price_index.xlsx")
        assert [cell.value for cell in list(book.active.rows)[-1]] == list(YEAR.values())


def test_a_fault_in_an_added_row_names_the_packaged_file(mine, release):
    later = release()
    later.add("price_index", YEAR | {"price_index": -1})
    mine.remove("price_index", year="1990")
    line = len(later.read("price_index")) + 1
    assert f"price_index.csv (packaged), line {line}, column price_index" in mine.faults()


def test_a_new_scenario_that_the_user_deletes_stays_deleted(mine, release):
    ship_a_county(release())
    mine.rhs("upgrade")
    mine.remove("scenarios", scenario_id="north")
    release().add("targets", scenario_id="north", risk_factor="alcohol", year=3, value=-0.001)
    assert rows(mine, "scenarios", scenario_id="north") == []
    assert rows(mine, "targets", scenario_id="north", year=3) == []
    assert pending.left_out(inputs(mine)) == []


@pytest.mark.parametrize("has_every_table", [True, False])
def test_the_users_scenario_of_the_same_name_wins_whole(space, release, has_every_table):
    if has_every_table:
        space.rhs("init")
    space.rhs("new", "North", "--reduce", "obesity=1pp", "--only")
    ship_a_county(release())
    for step in ["--version", "upgrade", "init"]:
        space.rhs(step)
        assert len(rows(space, "targets", scenario_id="North")) == 1
        assert not [
            r for r in rows(space, "programme_costs") if r["scenario_id"].lower() == "north"
        ]
        assert rows(space, "parameter_sets", parameter_set="north")
        release()
    assert "for north, as you have one of that name" in space.rhs("upgrade").out


def test_the_users_set_and_population_win_whole_and_no_shipped_scenario_runs_on_them(mine, release):
    mine.add("parameter_sets", parameter_set="north", model="impact", based_on="rhs_2012_reviewed")
    copy_rows(
        mine,
        "population",
        {"population_id": "counties_2020", "area": "Skåne län"},
        population_id="north",
    )
    ship_a_county(release())
    assert rows(mine, "incidence", parameter_set="north") == []
    assert rows(mine, "prevalence", population_id="north") == []
    assert len(rows(mine, "population", population_id="north")) == 6
    assert (
        rows(mine, "scenarios", scenario_id="north")
        == rows(mine, "targets", scenario_id="north")
        == []
    )
    assert "needs the shipped north, and you have one of that name" in mine.rhs("upgrade").out


def test_a_new_set_that_needs_a_deleted_row_is_left_out_whole(mine, release):
    mine.remove("parameter_sets", parameter_set="cancer_prevent_2014")
    later = release()
    ship_a_county(later)
    later.change("parameter_sets", {"parameter_set": "north"}, based_on="cancer_prevent_2014")
    assert not rows(mine, "incidence", parameter_set="north")
    assert not rows(mine, "scenarios", scenario_id="north")
    assert rows(mine, "population", population_id="north")
    assert "it needs cancer_prevent_2014, which parameter_sets.csv lacks" in mine.rhs("upgrade").out
    mine.add("parameter_sets", parameter_set="cancer_prevent_2014", model="impact")
    assert mine.faults("north") == ""


def test_a_year_is_not_added_to_an_index_on_another_base(mine, release):
    mine.rhs("import", "cpi", mine.file("cpi.csv", "year,index\n2024,123.5\n2025,124.34\n"))
    release().add("price_index", YEAR)
    assert rows(mine, "price_index", year=2026) == []
    assert "your index has another base year" in mine.rhs("upgrade").out


def test_a_year_is_added_to_an_imported_index_on_the_same_base(mine, release):
    mine.rhs("import", "cpi", mine.file("cpi.csv", "year,index\n2024,415.15\n2025,418\n"))
    release().add("price_index", YEAR)
    assert rows(mine, "price_index", year=2026)[0]["price_index"] == 425


def test_no_added_row_overrides_the_users_or_lands_on_their_curve(mine, release):
    curve = COPD | {"risk_factor": "smoking", "source_id": "illustrative"}
    mine.add("lag_curves", curve, years=10, share=1)
    mine.change("incidence", COPD | {"sex": "male"}, incidence=7)
    later = release()
    later.add("lag_curves", curve, curve | {"disease": "stroke"}, years=2, share=0.9)
    copy_rows(later, "incidence", COPD, area="Stockholms län")
    assert [
        (r["disease"], r["years"]) for r in rows(mine, "lag_curves", parameter_set="rhs_2012")
    ] == [
        ("copd", 10),
        ("stroke", 2),
    ]
    assert {row["sex"] for row in rows(mine, "incidence", area="Stockholms län")} == {"female"}


def test_a_new_example_does_not_join_the_users_own_participants(mine, release):
    example = {"scenario_id": "metabolic_programme"}
    mine.change("metabolic_profiles", example, sbp=150.5)
    later = release()
    first = next(row for row in later.read("metabolic_profiles") if example.items() <= row.items())
    new = first | {"profile_id": "new"}
    later.add("metabolic_profiles", new, new | {"scenario_id": "metabolic_reviewed"})
    assert [r["scenario_id"] for r in rows(mine, "metabolic_profiles", profile_id="new")] == [
        "metabolic_reviewed"
    ]


def test_a_row_that_moves_to_another_key_is_never_there_twice(mine, release):
    programme = {"scenario_id": "stockholm_decision", "risk_factor": "obesity"}
    before = rows(mine, "programme_costs", **programme)
    release().change("programme_costs", programme, payer="other")
    assert rows(mine, "programme_costs", **programme) == before
    assert "the row goes" in mine.rhs("upgrade").out
    assert [row["payer"] for row in rows(mine, "programme_costs", **programme)] == ["other"] * len(
        before
    )


def test_a_withdrawn_scenario_becomes_the_users(mine, release):
    later = release()
    for table in ("scenarios", "targets"):
        later.remove(table, scenario_id="stockholm_cancer")
    assert "no longer shipped" in mine.rhs("upgrade").out
    assert mine.faults("stockholm_cancer") == ""


def test_a_correction_keeps_the_files_dialect_and_the_users_notes(mine, release):
    path = mine.path("age_groups")
    path.write_bytes(
        "Åldersgrupp;first_age;last_age;note_by\r\n18-44;18;44;Åsa\r\n".encode("cp1252")
    )
    release().change("age_groups", {"age_group": "18-44"}, first_age=19)
    mine.rhs("upgrade")
    assert path.read_bytes().decode("cp1252").splitlines()[1:] == ["18-44;19;44;Åsa"]


def test_a_correction_that_would_break_the_users_scenario_is_not_written(mine, release):
    mine.rhs("new", "own", "--reduce", "smoking=5pp", "--only")
    smokers = {"population_id": "stockholm_2012", "risk_factor": "smoking"}
    release().change("prevalence", smokers, prevalence=0.04)
    assert "It takes prevalence outside 0 to 1" in mine.rhs("upgrade", code=1).err
    assert mine.faults("own") == ""


def test_old_copies_of_published_figures_and_their_inputs_fail_no_build(space, release):
    old = copy_project(space.root)
    (old.root / "dbt_project.yml").unlink()
    old.rhs("init")
    assert pending.baseline_applies(inputs(old))
    later = release()
    later.change("health_weights", COPD, daly_weight=0.3)
    assert not pending.baseline_applies(inputs(old))
    old.rhs("upgrade")
    assert pending.baseline_applies(inputs(old))

    # With that weight the model misses the published figures, as this release's baseline says.
    later = release()
    later.change("published_impact_baseline", {}, matching_cells=0, unexplained_cells=999)
    assert len(old.preview("stockholm").frame("int_impact__reconciliation_faults")) > 0
    old.rhs("run", "stockholm")
    smoking = old.query("from marts.fct_impact where year = 5 and risk_factor = 'smoking'")
    assert smoking.cases_avoided.sum() == approx(368.8406)


def test_a_table_copied_in_by_hand_is_known_by_its_rows(space, release):
    ship_a_county(release())
    space.change("population", {"population_id": "north", "sex": "male"}, persons=5)
    space.remove("targets", scenario_id="north", risk_factor="obesity")
    assert len(rows(space, "prevalence", population_id="north")) == 24
    assert not rows(space, "targets", scenario_id="north", risk_factor="obesity")


def test_a_clone_runs_as_plain_dbt_would(space):
    clone = copy_project(space.root)
    clone.remove("impact_uncertainty", parameter_table="programme_cost")
    clone.rhs("new", "own")
    assert rows(clone, "impact_uncertainty", parameter_table="programme_cost") == []
    assert not Workspace.at(clone.root).stamp.exists()


def test_a_stamp_that_is_damaged_or_from_a_later_release(mine, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(project, "VERSION", "0.2.9")
        assert "Install the later version" in mine.rhs("new", "own", code=1).err
    stamp = Workspace.at(mine.root).stamp
    stamp.write_bytes(stamp.read_bytes()[:-30])
    assert "shipped.stamp is damaged" in mine.rhs("list", code=1).err


@pytest.mark.parametrize("seed", range(3))
def test_random_years_against_the_plain_rules(space, release, seed):
    """The user and the releases add, change and delete rows, with upgrades in between."""
    rng, codes = random.Random(seed), [f"x{n}" for n in range(12)]

    def by_code(found):
        return {
            row["county_code"]: row["nuts3_code"] for row in found if row["county_code"] in codes
        }

    def edit(place):
        values = by_code(place.read("counties"))
        values |= {code: rng.choice("abc") for code in rng.sample(codes, 5)}
        if rng.random() < 0.6:
            del values[rng.choice(sorted(values))]
        real = [row for row in place.read("counties") if row["county_code"] not in codes]
        made = [{"county_code": c, "nuts3_code": v, "area": "Nowhere"} for c, v in values.items()]
        place.write("counties", real + made)
        return values

    seen = {}
    for _ in range(5):
        own, shipped = edit(space), edit(release())
        added = {code: value for code, value in shipped.items() if code not in seen}
        untouched = {code for code, value in own.items() if seen.get(code) == value}
        # Added rows wait while a row is to go.
        assert by_code(rows(space, "counties")) == (
            added | own if untouched <= shipped.keys() else own
        )
        if rng.random() < 0.7:
            with mock.patch.object(upgrade, "_refuse_new_faults"):  # No model reads this table.
                space.rhs("upgrade")
            kept = {code: value for code, value in own.items() if code not in untouched}
            corrected = {code: shipped[code] for code in untouched & shipped.keys()}
            assert by_code(space.read("counties")) == added | corrected | kept
            seen = shipped
