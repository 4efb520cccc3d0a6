"""What rhs new makes of its options, without the cost of writing seeds."""

from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd
import pytest

from rhs.editing.edit import Edit, applied
from rhs.errors import RhsError
from rhs.intake.seeds import records
from rhs.models import MODELS
from rhs.new_scenario.copying import new_scenario
from rhs.new_scenario.draft import NewProgramme, NewScenario
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables
from support.importing import with_population

NORTH, SOUTH = "Norrbottens län", "Skåne län"
TOWNS = ["0380 Uppsala", "0305 Håbo", "2580 Luleå", "Piteå", "Centrum"]
SMOKING = {"reductions": ["smoking=2pp"], "only": True}


@dataclass
class Made:
    """Its edits are applied only to the tables that a test reads."""

    inputs: dict
    edits: list
    said: str

    def tables(self, *names):
        return applied(self.inputs, [e for e in self.edits if not names or e.table in names])

    def rows(self, table, *columns):
        frame = self.tables(table)[table].frame
        rows = records(frame[frame["scenario_id"] == "x"])
        return [tuple(row[c] for c in columns) if columns[1:] else row[columns[0]] for row in rows]


def new(inputs, origin="sweden_counties", name="x", **asked):
    said = []
    edits = new_scenario(
        NewScenario(name, origin, **asked), MODELS, inputs, said.append, said.append
    )
    return Made(inputs, edits, " ".join(said))


def with_rows(inputs, table, *rows, **common):
    return applied(inputs, [Edit(table, pd.DataFrame([common | row for row in rows]))])


@pytest.fixture(scope="module")
def towns(inputs):
    """The scenario towns has municipalities, and north is limited to a county."""
    tables = with_population(inputs, "p", {"18-44": 1}, dict.fromkeys(TOWNS, 1))
    tables = new(tables, name="towns", population_id="p", borrow_prevalence=True).tables()
    return new(tables, name="north", areas=["BD"]).tables()


@pytest.mark.parametrize(
    ("origin", "asked", "expected"),
    [
        ("sweden_counties", {"areas": ["Norrbotten", "25", "Region Skåne"]}, [SOUTH, NORTH]),
        ("sweden_counties", {"areas": ["Uppsala", "Gotland"]}, ["Uppsala län", "Gotlands län"]),
        ("north", {}, [NORTH]),
        ("north", {"areas": ["skane"]}, [SOUTH]),
        ("north", {"areas": ["Riket"]}, []),
        ("north", {"population_id": "p"}, ["2580 Luleå", "Piteå"]),
        ("towns", {"areas": ["Uppsala län"]}, TOWNS[:2]),
        ("towns", {"areas": ["Uppsala kommun", "luleå", "2581", "CENTRUM"]}, TOWNS[:1] + TOWNS[2:]),
    ],
)
def test_areas(towns, origin, asked, expected):
    assert new(towns, origin, **asked).rows("scenario_areas", "area") == expected


@pytest.mark.parametrize("typed", ["drinking", "Risky drinking", "alkohol", "ALCOHOL"])
def test_a_risk_factor_goes_by_its_labels_too(inputs, typed):
    made = new(inputs, reductions=[f"{typed}=1pp"], only=True)
    assert made.rows("targets", "risk_factor") == ["alcohol"]


def test_a_reduction_starts_with_its_programme(inputs):
    def path(tables, origin, years=None, **asked):
        made = new(tables, origin, programme=years and NewProgramme("1 mkr", years), **asked)
        rows = made.rows("targets", "risk_factor", "year", "value")
        return sorted(row[1:] for row in rows if row[0] == "smoking")

    assert path(inputs, "sweden", "3-7", by_year=7, **SMOKING) == [(2, 0), (7, -0.02)]
    assert path(inputs, "sweden", "0-4", **SMOKING) == [(5, -0.02)]
    assert path(inputs, "sweden", "3-7") == [(2, 0), (5, -0.01)]
    assert path(inputs, "sweden", "8-9") == [(7, 0), (12, -0.01)]
    assert path(inputs, "sweden", "28-29", **SMOKING) == [(27, 0), (30, -0.02)]
    assert path(inputs, "stockholm", "4-6") == [(3, 0), (5, -0.01), (10, -0.02)]
    late = new(inputs, "sweden", "late", programme=NewProgramme("1 mkr", "3-7"), **SMOKING).tables()
    assert path(late, "late") == [(2, 0), (5, -0.02)]
    assert path(late, "late", reductions=["smoking=1pp"]) == [(2, 0), (5, -0.01)]
    assert path(late, "late", "5") == [(5, -0.02)]
    assert path(late, "late", "4-5") == [(3, 0), (5, -0.02)]
    with pytest.raises(
        RhsError, match="--by-year 2 is before the programme, which starts in year 3"
    ):
        path(inputs, "sweden", "3-7", by_year=2, **SMOKING)


def test_an_area_has_just_its_rows_of_the_whole(towns):
    preview = Preview(towns, Request(("north", "sweden_counties")), Path())
    rows = preview.frame("int_core__target_segments").drop(columns=["from_line", "seed_line"])
    part, whole = (
        sorted(rows.query(chosen).drop(columns="scenario_id").itertuples(index=False))
        for chosen in ("scenario_id == 'north'", f"scenario_id != 'north' and area == '{NORTH}'")
    )
    assert part == whole and len(part) == 4 * 6 * 2


def test_all_the_options_together_give_a_scenario_with_no_faults(inputs):
    own = {"scenario_id": "sweden_counties", "risk_factor": "obesity"}
    places = [{"area": NORTH}, {"area": SOUTH}]
    tables = with_rows(
        inputs, "targets", *places, **own, year=7, change_type="relative", value=-0.1
    )
    interval = {
        "distribution": "uniform",
        "scale": "relative",
        "lower_limit": 0.9,
        "upper_limit": 1.1,
    }
    tables = with_rows(
        tables, "impact_uncertainty", *places, **own, **interval, parameter_table="prevalence"
    )
    programme = NewProgramme("2,5 mkr", "5", "Kommunen")
    asked = {
        "areas": ["25"],
        "reductions": ["smoking=10%"],
        "horizon": "12",
        "programme": programme,
    }
    made = new(tables, **asked, description=" =Rökfritt\n{län} ")

    assert set(made.rows("targets", "area")) == {None, NORTH}
    assert made.rows("impact_uncertainty", "area") == [NORTH]
    assert made.rows("targets", "year", "change_type", "value")[-1] == (12, "relative", -0.1)
    columns = ["payer", "first_year", "last_year", "annual_cost", "currency", "price_year"]
    assert made.rows("programme_costs", *columns) == [("municipal", 1, 5, 2.5e6, "SEK", 2012)]
    columns = ["first_year", "last_year", "combine_risk_factors", "description"]
    assert made.rows("scenarios", *columns) == [(1, 12, True, "=Rökfritt {län}")]
    for words in [
        "outside x are left out",
        "Dropped 1 interval",
        "12,500,000 in all",
        "2012 prices",
    ]:
        assert words in made.said
    tables = made.tables()
    assert not records(tables["sources"].frame)[-1]["is_illustrative"]
    assert not faults_between_tables(Preview(tables, Request(("x",)), Path()))


def test_a_programme_replaces_the_copied_ones_with_their_intervals(inputs):
    made = new(inputs, "stockholm_projection", programme=NewProgramme("5e6", "0-4"))
    columns = ["payer", "first_year", "last_year", "annual_cost", "price_year"]
    assert made.rows("programme_costs", *columns) == [("medical", 0, 4, 5e6, 2025)]
    assert "paid by the region" in made.said
    kept = made.rows("projection_uncertainty", "parameter_table")
    assert len(kept) == 7 and "programme_cost" not in kept


def test_what_follows_from_a_horizon(inputs):
    made = new(inputs, "stockholm_projection", horizon="3 år", reductions=["smoking=1pp"])
    assert made.rows("targets", "risk_factor", "year") == [("obesity", 5), ("smoking", 3)]
    assert made.rows("programme_costs", "first_year", "last_year") == [(0, 3)]
    assert "after year 3 is left out" in made.said
    assert new(inputs, horizon="3").rows("scenarios", "first_year", "last_year") == [(1, 3)]
    made = new(inputs, "stockholm_projection", horizon="Lifetime", reductions=["smoking=1pp"])
    assert made.rows("scenarios", "last_year") == [110] and made.rows("targets", "year") == [5, 5]


def test_the_other_model_is_asked_the_same_question(inputs):
    tables = new(inputs, "stockholm_projection", name="life", horizon="lifetime").tables()
    made = new(tables, "life", model="impact", reductions=["smoking=3pp"])
    columns = ["model", "parameter_set", "last_year", "combine_risk_factors"]
    assert made.rows("scenarios", *columns) == [("impact", "rhs_2012_reviewed", 30, True)]
    assert made.rows("targets", "year") == [5, 5]
    assert not made.rows("projection_uncertainty", "scale")
    assert "cut from 110" in made.said and "Dropped 8 interval" in made.said

    asked = {"model": "projection", "parameter_set": "projection_example", "horizon": "lifetime"}
    made = new(inputs, **asked, **SMOKING)
    assert made.rows("scenarios", "model", "price_year") == [("projection", 2025)]
    assert made.rows("targets", "year") == [10]
    made = new(inputs, "stockholm_decision", **asked)
    assert made.rows("scenarios", "draws", "one_way") == [(0, False)]


PAID = NewProgramme("5 mkr", "5")
REFUSED = [
    ({"areas": ["Västra"]}, "Did you mean Västra Götalands län"),
    ({"areas": ["Norrland"]}, "Unknown area.*Stockholms län, .*Norrbottens län"),
    ({"areas": ["Skåne, Halland"]}, "repeat --area"),
    ({"areas": ["Totalt i Skåne"]}, "Unknown area 'Totalt"),
    ({"areas": ["Luleå"]}, "municipality in Norrbottens län"),
    ({"origin": "towns", "areas": ["Uppsala"]}, '"Uppsala län" or --area "0380 Uppsala"'),
    ({"origin": "towns", "areas": ["Habo"]}, "Habo, in Jönköpings län, is not in"),
    ({"origin": "north", "population_id": "stockholm_2012"}, "north is limited to Norrbottens"),
    ({"origin": "metabolic_published", "areas": ["25"]}, "--area is for the impact or projection"),
    ({"description": "R\udcf6kfritt"}, "could not be read"),
    ({"horizon": "2035"}, "a calendar year"),
    ({"horizon": "31"}, "from 1 to 30"),
    ({"horizon": "0"}, "whole number"),
    ({"horizon": "lifetime"}, "does not follow people"),
    ({"programme": replace(PAID, cost="5,000")}, "ambiguous"),
    ({"programme": replace(PAID, cost="5 MEUR")}, "results are in SEK"),
    ({"programme": replace(PAID, years="2026-2030")}, "a calendar year"),
    ({"programme": replace(PAID, years="0")}, "'0' is unclear"),
    ({"programme": replace(PAID, years="5-1")}, "'5-1' is unclear"),
    ({"programme": PAID, "horizon": "4"}, "a longer --horizon"),
    ({"programme": replace(PAID, payer="staten")}, "Unknown payer"),
    ({"model": "projection"}, "--parameter-set: .*projection_example"),
    ({"model": "metabolic"}, "not from impact to metabolic"),
    ({"model": "impakt"}, "Did you mean 'impact'"),
    ({"parameter_set": "projection_example"}, "give --model projection"),
]


@pytest.mark.parametrize(("asked", "message"), REFUSED, ids=[row[1] for row in REFUSED])
def test_refusals(towns, asked, message):
    with pytest.raises(RhsError, match=message):
        new(towns, **asked)
