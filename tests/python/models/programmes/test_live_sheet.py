"""A plan's first sheet, recalculated by LibreOffice."""

import openpyxl
import pytest
from pytest import approx

from support.programs import recalculated

UNCHANGED = ["north_budget", "mixed", "unpriced", "losing", "saving", "nothing", "drawn", "checks"]
TOTALS = {
    "Participants": ("fct_plan", "participants"),
    "The programmes' cost, undiscounted": ("fct_plan", "programme_cost"),
    "Years of life gained, undiscounted": ("fct_plan", "life_years_gained"),
    "QALYs gained, undiscounted": ("fct_plan", "qalys_gained"),
    "The region's net cost, as a present value": ("fct_plan_returns", "-net_present_value"),
    "QALYs gained, discounted": ("fct_plan_returns", "discounted_qalys"),
    "The region's cost per QALY": ("fct_plan_returns", "icer"),
}


def inputs(sheet):
    """Each programme's cost and then its participants in each year: the yellow cells."""
    yellow = {}
    for row in sheet.rows:
        if cells := [cell for cell in row if cell.fill.fgColor.rgb == "FFFFF5CC"]:
            yellow[row[0].value] = cells
    return yellow


def as_north(plans):
    def edit(sheet):
        cost = plans.query(
            "from marts.dim_programme where scenario_id = 'north' and programme = 'cytisine'"
        )
        people = {"Cytisine": 1500, "Physical activity on prescription*": 4000}
        for label, (_, *years) in inputs(sheet).items():
            for cell in years:
                cell.value = people.get(label)
        inputs(sheet)["Cytisine"][0].value = cost.cost_per_participant.item()

    return edit


def doubled(sheet):
    for cell in (cell for _, *years in inputs(sheet).values() for cell in years if cell.value):
        cell.value *= 2


def typing(label, place, value):
    def edit(sheet):
        inputs(sheet)[label][place].value = value

    return edit


@pytest.fixture(scope="module")
def books(once, plans):
    """The first sheet of each, as it was written and as LibreOffice works it out after an edit."""
    edits = {name: (name, lambda sheet: None) for name in UNCHANGED} | {
        "north": ("north_budget", as_north(plans)),
        "twice": ("mixed", doubled),
        "text": ("north_budget", typing("Cytisine", 2, "1 500 st")),
        "negative": ("north_budget", typing("Cytisine", 0, -1)),
        "crowded": ("north_budget", typing("Bariatric surgery*", 1, 20_000)),
        "shared": ("north_budget", typing("Combined nicotine replacement", 1, 9000)),
        "no_cost": ("north_budget", typing("Weight management in primary care*", 1, 10)),
    }

    def build(space):
        for name in UNCHANGED:
            plans.rhs("export", name, "-o", space.root / f"written_{name}.xlsx")
        for name, (origin, edit) in edits.items():
            book = openpyxl.load_workbook(space.root / f"written_{origin}.xlsx")
            for other in book.worksheets[1:]:
                book.remove(other)
            edit(book.active)
            book.save(space.root / f"{name}.xlsx")  # With no stored values.
        recalculated([space.root / f"{name}.xlsx" for name in edits], space.root / "done")

    root = once("books", build).root

    def rows(name):
        book = openpyxl.load_workbook(root / f"{name}.xlsx", data_only=True, read_only=True)
        return [
            [value for value in row if value not in (None, "")] for row in book.worksheets[0].values
        ]

    return rows


def totals(rows):
    return {row[0]: row[1] for row in rows if len(row) == 2 and row[0] in TOTALS}


@pytest.mark.parametrize("name", UNCHANGED)
def test_the_formulas_give_the_values_that_were_stored_from_the_marts(books, name):
    written, done = (
        list(filter(None, books(file))) for file in (f"written_{name}", f"done/{name}")
    )
    assert done == [
        [v if isinstance(v, str) else approx(v, rel=1e-9, abs=1e-9) for v in row] for row in written
    ]
    assert len(totals(done)) == len(TOTALS)


@pytest.mark.parametrize("name", ["north", "twice"])
def test_an_edited_sheet_equals_the_run_of_that_plan(books, plans, name):
    expected = {
        label: plans.query(
            f"select sum({column}) from marts.{mart} where scenario_id = '{name}'"
            + " and perspective = 'medical'" * (mart == "fct_plan_returns")
        ).iat[0, 0]
        for label, (mart, column) in TOTALS.items()
    }
    assert totals(books(f"done/{name}")) == approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("text", "text"),
        ("negative", "below 0"),
        ("crowded", "more participants"),
        ("shared", "alternatives"),
    ],
)
def test_a_wrong_input_gives_no_totals(books, name, said):
    rows = books(f"done/{name}")
    assert set(totals(rows).values()) == {"–"}
    assert any(row and row[0].startswith("No result") and said in row[0] for row in rows)


def test_an_unknown_cost_is_never_taken_as_0(books):
    found = totals(books("done/no_cost"))
    assert [label for label, value in found.items() if value == "not known"] == [
        label for label in TOTALS if "cost" in label
    ]
