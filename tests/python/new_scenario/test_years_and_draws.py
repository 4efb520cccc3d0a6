"""rhs new with calendar years, and what becomes of the base year and the draws of a copy."""

import pytest

SMOKING = ["--from", "sweden", "--area", "Gotland", "--reduce", "smoking=1pp", "--only"]


def made(space, *options, name="copy"):
    text = space.rhs("new", name, *options).text
    rows = {
        table: [
            row | {"scenario_id": ""} for row in space.read(table) if row["scenario_id"] == name
        ]
        for table in ("scenarios", "targets", "programme_costs")
    }
    return rows, text


def test_calendar_years_give_the_same_rows_as_counted_ones(space):
    years = {"a": ("7", "3-7", "15"), "b": ("2032", "2028–2032", "2040")}
    (counted, _), (dated, text) = (
        made(
            space,
            *SMOKING,
            "--programme-cost=1mkr",
            f"--by-year={by}",
            f"--programme-years={span}",
            f"--horizon={last}",
            name=name,
        )
        for name, (by, span, last) in years.items()
    )
    assert dated == counted and "years 3 (2028) to 7 (2032)" in text
    rows, _ = made(space, *SMOKING, "--programme-cost=1mkr", "--programme-years=2027")
    assert [(row["first_year"], row["last_year"]) for row in rows["programme_costs"]] == [
        ("2", "2")
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--by-year 2020", "--by-year 2020 is before the base year, 2025"),
        ("--by-year 2025", "Give a year from 1 (2026)"),
        ("--by-year 500", "--by-year is 500"),
        ("--programme-cost 1mkr --programme-years 3-2030", "is unclear"),
        ("--programme-cost 1mkr --programme-years 2027-31", "is unclear"),
        ("--programme-cost 1mkr --programme-years 2050-2060", "the results in year 30 (2055)"),
    ],
)
def test_a_year_that_cannot_be_is_refused(space, options, message):
    assert message in space.rhs("new", "copy", *SMOKING, *options.split(), code=1).text
    assert not (space.root / "seeds").exists()


def test_a_calendar_year_needs_a_base_year(space):
    options = ["--from=stockholm", "--reduce=smoking=1pp", "--by-year=2030"]
    assert "copy has no base year. Give" in space.rhs("new", "copy", *options, code=1).text


def test_the_base_year_belongs_to_the_population(space):
    other = ["--from", "sweden", "--reduce", "smoking=1pp", "--only", "--population-id"]
    rows, text = made(space, *other, "stockholm_2012")
    assert rows["scenarios"][0]["base_year"] == "" and "give --base-year" in text
    rows, _ = made(space, *other, "stockholm_2012", "--base-year=2012", "--by-year=2020", name="b")
    assert (rows["scenarios"][0]["base_year"], rows["targets"][0]["year"]) == ("2012", "8")
    rows, _ = made(space, *other, "sweden_2014", name="c")
    assert rows["scenarios"][0]["base_year"] == "2014"


def test_draws_come_and_go_with_a_sets_limits(space):
    def draws(*options, name):
        (row,) = made(space, *options, name=name)[0]["scenarios"]
        return row["draws"], row["draw_age_step"]

    assert draws(*SMOKING, name="same") == ("300", "5")
    assert draws(*SMOKING, "--parameter-set=sweden_2024", name="earlier") == ("0", "1")
    assert draws("--from=earlier", "--parameter-set=sweden_2024_reviewed", name="back") == (
        "300",
        "5",
    )
    assert draws("--from=same", "--model=impact", name="impact") == ("0", "1")
    people = [
        row
        for row in space.read("population")
        if row["area"] == "Gotlands län" and row["population_id"] == "sweden_2025"
    ]
    space.add(
        "population",
        *(row | {"population_id": "many", "area": f"A{n}"} for n in range(51) for row in people),
    )
    assert draws("--from=sweden", "--population-id=many", "--borrow-prevalence", name="many") == (
        "0",
        "5",
    )
