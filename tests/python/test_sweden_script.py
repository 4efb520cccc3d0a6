"""scripts/sweden, on invented files whose rates can be worked out by hand."""

import shutil
from dataclasses import replace
from itertools import product
from unittest import mock

import pytest

from rhs import project
from rhs.declarations import schema
from rhs.errors import RhsError
from rhs.storage.workspace import Workspace
from scripts.sweden import care_by_age, checkout, command, costs, counts, deaths, people, surveys
from scripts.sweden.edition import Edition
from scripts.sweden.folder import find, read_folder
from scripts.sweden.register import Register
from scripts.sweden.shipped import REVIEWED
from scripts.sweden.tables import edition_tables
from support.public_files import AGES, MEN, WOMEN, inhabitants, public_files


@pytest.fixture(scope="module", autouse=True)
def _dear_care():
    """Sweden's costs are shared by these few people."""
    with (
        mock.patch.dict(costs.COSTS, regions_per_head=200_000),
        mock.patch.dict(REVIEWED["care"]["medical"], per_head=3_000_000),
    ):
        yield


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    root = tmp_path_factory.mktemp("public")
    (root / "deep").mkdir()
    for name, text in public_files().items():
        (root / "deep" / name).write_text(text, "utf-8")
    return root


@pytest.fixture(scope="module")
def files(folder):
    return read_folder(folder, Edition.of(), print)


@pytest.fixture(scope="module")
def tables(files):
    return edition_tables(files, Edition.of(), print)


def one(rows, **values):
    (row,) = [row for row in rows if values.items() <= row.items()]
    return row


def six_digits(value):
    return pytest.approx(value, rel=1e-5)


def spoilt(folder, tmp_path, pattern, old, new):
    (path,) = folder.rglob(pattern)
    text = path.read_text("utf-8")
    assert old in text
    (tmp_path / path.name).write_text(text.replace(old, new), "utf-8")
    return tmp_path / path.name


def run(*arguments):
    command.app(list(map(str, arguments)), standalone_mode=False)


@pytest.mark.parametrize(
    ("name", "disease", "sex", "age", "expected"),
    [
        (
            "sweden_2014",
            "all_cancers",
            "male",
            70,
            (10 / 1039, 54 / 1092, 8 / 57, 8 / 57 - 20 / 1039),
        ),
        (
            "sweden_2014",
            "all_cancers",
            "female",
            0,
            (20 / 1044, 64 / 1102, 8 / 62, 8 / 62 - 20 / 1044),
        ),
        ("sweden_2014", "all_cancers", "male", 95, (10 / 1039, 62 / 1100, 8 / 61, 0)),
        # Six more fell ill in 2022: two a year in the rates, and none in the prevalence.
        (
            "sweden_2024",
            "all_cardiovascular",
            "male",
            50,
            (34 / 983.5, 117 / 1092, 10 / 114.5, 15 / 114.5 - 13 / 983.5),
        ),
        # 150 deaths among the 40 ages from 50, which have 1,695 men each.
        ("sweden_2024", "diabetes", "male", 65, (0.0114991, 0.2, 0, 150 / (40 * 1695) / 0.2)),
        ("sweden_2024", "diabetes", "male", 85, (0.0114991, 0.1, 0, 150 / (40 * 1695) / 0.1)),
        ("sweden_2024", "diabetes", "female", 16, (0, 0.02, 0, 0)),
        ("sweden_2024", "diabetes", "female", 0, (0, 0, 0, 0)),
    ],
)
def test_chronic_rates(tables, name, disease, sex, age, expected):
    row = one(
        tables["chronic_diseases"], parameter_set=name, disease=disease, sex=sex, first_age=age
    )
    rates = row["incidence"], row["prevalence"], row["remission"], row["case_fatality"]
    assert rates == six_digits(expected)


def test_the_share_of_deaths_is_the_certified_over_the_excess_and_at_most_one(tables):
    excess = 95 * (15 - 113.5 * 13 / 982.5) + 6 * (12 - 115 * 8 / 985)
    men = [
        row for row in tables["chronic_diseases"] if (row["sex"], row["first_age"]) == ("male", 0)
    ]
    shares = {(row["parameter_set"], row["disease"]): row["death_share"] for row in men}
    assert shares["sweden_2024", "all_cardiovascular"] == round(1010 / excess, 3) < 1
    assert shares["sweden_2024", "all_cancers"] == 1
    assert shares["sweden_2024_all_excess_deaths", "all_cardiovascular"] == 1


@pytest.mark.parametrize(
    ("name", "cause", "age", "expected"),
    [
        ("sweden_2024", "all", 70, 28 / ((1690 + 1800) / 2)),
        ("sweden_2024", "all", 100, 28 / ((1990 + 2000 + 2100) / 2)),
        ("sweden_2014", "all", 70, 28 / ((1690 + 1700) / 2)),
        ("sweden_2024", "copd", 50, 200 / (40 * 1695)),
        ("sweden_2024", "liver_cirrhosis", 50, 0),
    ],
)
def test_death_rates(tables, name, cause, age, expected):
    row = one(tables["death_rates"], parameter_set=name, cause=cause, sex="male", first_age=age)
    assert row["death_rate"] == six_digits(expected)


def test_the_reviewed_set_shares_out_todays_deaths_and_follows_the_projection(tables):
    own = {"parameter_set": "sweden_2024_reviewed", "sex": "male", "first_age": 70}
    rate = {
        row["cause"]: row["death_rate"]
        for row in tables["death_rates"]
        if own.items() <= row.items()
    }
    everything = 28 / ((1690 + 1800) / 2)
    assert rate["lung_cancer_deaths"] == six_digits(everything * 2000 / 3380)
    assert rate["copd"] == six_digits(everything * 200 / 3380)
    assert rate["other_deaths"] == 0  # Asthma's 30 are less than the diseases' excess.
    halved = one(tables["death_rate_trends"], **own)
    assert (halved["annual_change"], halved["years"]) == (round(0.5 ** (1 / 50) - 1, 4), 50)


def test_the_statutes_cells_are_weighted_and_scaled_to_its_mean(files):
    people = files.population.each(2024, counts.PEOPLE)
    costs = care_by_age.statutes_costs("municipal", people).at_each_age()
    assert (costs * people).sum() / people.sum() == pytest.approx(13_394, abs=50)
    women, men = (share * 258_543 + (1 - share) * 129_050 for share in (0.8309, 0.5259))
    assert costs[1, 95] / costs[0, 95] == pytest.approx(women / men, rel=2e-3)
    assert not costs[:, :65].any()


def test_a_cost_is_the_national_total_over_the_ill(tables):
    cancer = [row for row in tables["disease_costs"] if row["disease"] == "all_cancers"]
    assert {(row["payer"], row["age_group"]): row["annual_cost"] for row in cancer} == {
        ("medical", None): round(23.046e9 / (101 * (54 + 64) + 6 * 16)),
        ("production", "20-64"): round(5.446e9 / (45 * (54 + 64))),
    }


def test_other_care_is_what_the_sets_diseases_leave(files, monkeypatch):
    monkeypatch.setitem(costs.PUBLISHED, "events_with_cases", [])
    people = [(age, inhabitants(2024, sex, age)) for sex, age in product((MEN, WOMEN), AGES)]
    ill = sum(n * (0.1 if a >= 85 else 0.2 if a >= 30 else 0.02) for a, n in people if a >= 16)
    counted = (23.046e9 + 26.707e9 + ill * 37_600 * 415.15 / 314.2) / sum(n for _, n in people)
    assert costs.counted_per_head(files) == pytest.approx(counted)
    assert costs.other_cost_rows(files)[0]["annual_cost"] == round(200_000 - counted, -3)
    monkeypatch.setitem(costs.COSTS, "regions_per_head", 36_312)
    with pytest.raises(RhsError, match="whole country's population"):
        costs.other_cost_rows(files)


def test_a_countys_band_is_spread_as_the_nations(tables):
    gotland = [row for row in tables["population"] if row["area"] == "Gotlands län"]
    men = {row["age_group"]: row["persons"] for row in gotland if row["sex"] == "male"}
    assert (men["0"], men["9"], men["100+"]) == (110, 119, 5)
    assert one(gotland, sex="female", age_group="40")["persons"] == 200


@pytest.mark.parametrize(
    ("area", "risk_factor", "factor", "scaled_to"),
    [
        (None, "smoking", 1, None),
        ("Norrbottens län", "smoking", 2, 0.1),
        ("Norrbottens län", "inactivity", 30 / 40, 0.3),
        # Stockholm weighs as 21 of the 19 other counties that have a figure: the mean is 49.5.
        ("Stockholms län", "obesity", 40 / 49.5, 0.4),
        ("Hallands län", "obesity", 1, 0.495),
    ],
)
def test_prevalence(tables, area, risk_factor, factor, scaled_to):
    young, older = (0.02, 0.2) if risk_factor == "obesity" else (0.1, 0.05)
    national = (12 * 1335 * young + 15 * 1470 * older) / (12 * 1335 + 15 * 1470)
    rows = [row for row in tables["prevalence"] if row.get("area") == area]
    row = one(
        rows, population_id="sweden_2025", risk_factor=risk_factor, sex="male", age_group="18-44"
    )
    assert row["prevalence"] == pytest.approx(national * factor, abs=2e-6)
    assert row.get("scaled_to") == scaled_to


def test_the_backtest_counts_those_who_were_born_by_its_start(tables):
    row = one(tables["published_projection_ill"], disease="all_cancers")
    assert (row["year"], row["first_age"], row["persons"]) == (10, 10, 91 * (54 + 64) + 6 * 16)


def test_only_its_own_rows_change_and_each_in_its_place():
    old = 'source_id,citation\r\ntheirs,"two\nlines"\r\nb,1\nc,  1.50\nb,2\nb,3\nlast,"x"'
    rows = [{"source_id": "a", "citation": 1e-7}, *[{"source_id": "b", "citation": "5, 6"}] * 2]
    new = checkout.with_rows(old, rows, "sources.csv")
    assert new == (
        'source_id,citation\r\ntheirs,"two\nlines"\r\nb,"5, 6"\nc,  1.50\nb,"5, 6"\nlast,"x"\n'
        "a,0.0000001\n"
    )
    assert checkout.with_rows(new, rows, "sources.csv") == new


def test_a_check_writes_nothing_and_a_rebuild_settles_it(
    folder, files, tables, tmp_path, monkeypatch
):
    shutil.copytree(project.ROOT / "seeds", tmp_path / "seeds")
    monkeypatch.setattr(command, "CHECKOUT", Workspace(tmp_path))
    monkeypatch.setattr(command, "read_folder", lambda *_: files)
    monkeypatch.setattr(command, "edition_tables", lambda *_: tables)
    path = tmp_path / "seeds" / schema.tables()["death_rates"].path
    before = path.read_text()
    with pytest.raises(RhsError, match=r"would differ: .*death_rates\.csv"):
        run(folder, "--check")
    assert path.read_text() == before
    run(folder)
    run(folder, "--check")
    assert "sweden_2024,all,male,70,0.0160458,deaths_2024,\n" in path.read_text()
    assert path.read_text().split("sweden_2024")[0] == before.split("sweden_2024")[0]


def test_next_year_goes_into_a_workspace(folder, tmp_path, capsys):
    (tmp_path / "seeds").mkdir()
    shutil.copy(project.packaged_seeds()["parameter_sets"], tmp_path / "seeds")
    run(folder, "--year", 2025, "--month", "2026M01", "--workspace", tmp_path)
    said = capsys.readouterr().out
    assert "disease rates of 2023-2025" in said
    assert "--from sweden --parameter-set sweden_2025_reviewed --population-id sweden_2026" in said
    assert len(list(tmp_path.glob("seeds_backup/*/parameter_sets.csv"))) == 1
    written = {path.stem: path.read_text("utf-8") for path in tmp_path.glob("seeds/**/*.csv")}
    assert written["parameter_sets"].count(",projection,sweden_2025,") == 4 + 1
    assert written["parameter_sets"].count(",projection,sweden_2025_reviewed,") == 5
    assert written["caveats"].count(",ncdsim_register_2025\n") == 1
    assert (
        f"sweden_2025,all_cardiovascular,male,50,{32 / 982.5:.6g}," in written["chronic_diseases"]
    )
    assert "sweden_2026,Gotlands län,male,0,110,scb_population_2026" in written["population"]
    assert "\nncdsim_register_2025," in written["sources"]
    assert (
        written["caveats"].count("\nncdsim_register_2025,")
        == written["caveats"].count("\nncdsim_register_2024,")
        > 0
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--year 2026 --workspace .", r"line 2224, column pop: 2026 is a projection"),
        ("--year 2025", "give --workspace"),
        ("--workspace .", "sweden_2024 is shipped"),
        ("--year 2025 --workspace . --check", "Leave out --workspace"),
        ("--year 2025 --workspace . --month January", "not a month"),
        ("--year 2025 --workspace . --smoothed-year 2030", "2030 is a projection"),
    ],
)
def test_refused_options_write_nothing(folder, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(RhsError, match=message):
        run(folder, *options.split())
    assert not list(tmp_path.iterdir())


def test_a_mistake_ends_with_a_message(tmp_path, monkeypatch):
    monkeypatch.setattr("sys.argv", ["sweden", str(tmp_path)])
    with pytest.raises(SystemExit, match=r"Error: No file under .* is named pop_counts_scb\.csv"):
        command.main()


def test_a_year_that_the_register_lacks(files):
    with pytest.raises(RhsError, match=r"flows\.csv, column year: It has no rows for 2026"):
        files.register.rates("all_cancers", [2025, 2026])


def test_stocks_that_lack_rows_imply_too_many_deaths(folder, files, tmp_path):
    path = spoilt(folder, tmp_path, "stocks.csv", "healthy;2023;2;50;930\n", "")
    register = Register(counts.read_stocks(path), files.register.flows)
    with pytest.raises(RhsError, match=r"imply 6,490 deaths in 2023, against SCB's 5,656"):
        edition_tables(replace(files, register=register), Edition.of(), print)


READERS = {
    "stocks.csv": counts.read_stocks,
    "deaths_*": lambda path: deaths.read_causes(path, 2017),
    "national_*": lambda path: surveys.read_national(path, 2024),
    "*smoking.csv": lambda path: surveys.read_smoothed(path, [2022]),
    "county_bmi*": surveys.read_weight_and_drinking,
    "county_daily*": lambda path: surveys.read_smoking_and_activity(
        path, "2021-2024", ["Skåne län"]
    ),
    "*.json": lambda path: people.read_counties(path, "2026M01", ["Skåne län"]),
}


@pytest.mark.parametrize(
    ("pattern", "old", "new", "message"),
    [
        ("stocks.csv", "cvd;2012;1;0;108", "cvd;2012;1;0;-1", "line 4, column N: '-1' is not"),
        ("stocks.csv", "cvd;2012;1;0;", "copd;2012;1;0;", "line 4, column stock: 'copd' is not"),
        ("deaths_*", 'J44.9,"KOL",M,200,-,200,-\n', "", "add up to 5,004 deaths, and all .* 5,204"),
        ("deaths_*", "Döda 2017", "Döda 2018", "does not name 2017"),
        ("national_*", "Diabetes,85-,Man,10.0,2024\n", "", "0 rows for Diabetes, male, age 85-"),
        ("national_*", "30-84", "35-84", "column age: The ages have a gap"),
        ("national_*", "85-,Man,10.0", "85-,Man,..", "line 7, column percent: '..' is not"),
        (
            "*smoking.csv",
            "1;1;0.1;",
            "1;1;10;",
            "line 3, column 2022: '10' is not a figure from 0 to 1",
        ),
        ("county_bmi*", "03,60.0", "01,60.0", "line 3, .* An earlier row has these labels"),
        ("county_bmi*", "03,60.0", "03,0.6", "line 3, .* in per cent"),
        ("county_bmi*", "03,60.0", "02,60.0", "line 3, column area: '02' is not a county"),
        ("county_daily*", ",12,2021", ",12,2020", "no row of Daglig tobaksrökning for Skåne län"),
        ("*.json", "2026M01", "2026M02", "no rows for 2026M01, only 2026M02, 2027M01. .* --month"),
    ],
)
def test_a_bad_file_is_named_with_its_place(folder, tmp_path, pattern, old, new, message):
    path = spoilt(folder, tmp_path, pattern, old, new)
    with pytest.raises(RhsError, match=rf"{path.name}.*{message}"):
        READERS[pattern](path)


def test_the_latest_file_up_to_the_year_is_taken_and_twins_are_refused(tmp_path):
    for name in ("deaths_2017.csv", "deaths_2023.csv", "deaths_2025.csv", "deaths_2025.xlsx"):
        (tmp_path / name).touch()
    assert find(tmp_path, "deaths_*", 2024).name == "deaths_2023.csv"
    with pytest.raises(RhsError, match="Move one out"):
        find(tmp_path, "deaths_*", 2025)
