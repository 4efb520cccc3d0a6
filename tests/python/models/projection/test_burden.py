"""Today's burden: the mart against the reference and Sweden's expected figures, and rhs burden."""

import json
from operator import itemgetter

import openpyxl
import pytest
from pytest import approx

from support.projection_reference import burden
from support.projections import SCENARIOS

KEYS = ["area", "risk_factor", "exposure", "disease", "sex", "age_group"]
FLOOR = "The model holds little of alcohol's harm"
# A plain NumPy version's deaths and SEK million of medical care, at 18-84 and past it.
SWEDEN = {
    ("smoking", "current"): (3_135, 2_444, 2_693, 460),
    ("smoking", "former"): (5_368, 3_227, 5_361, 977),
    ("obesity", "current"): (2_078, 1_481, 6_400, 739),
    ("inactivity", "current"): (2_132, 1_541, 4_386, 787),
    ("alcohol", "current"): (500, 44, 229, 13),
}


@pytest.mark.parametrize("scenario", ["random", "worked_reviewed"])
def test_it_equals_the_references_with_or_without_a_target(projections, scenario):
    rows = projections.query(f"from marts.fct_projection_burden where scenario_id = '{scenario}'")
    rows = rows.replace({"age_group": {"85+": "past"}}).set_index(KEYS).filter(like="attributable_")
    found = rows.rename(columns=lambda name: name.removeprefix("attributable_")).stack().dropna()
    assert found.to_dict() == approx(dict(burden(SCENARIOS[scenario][0])), rel=1e-9)
    assert set(found.index.get_level_values("exposure")) == {"current", "former"}


def test_swedens_on_the_national_prevalence(space, inputs):
    prevalence = space.read("prevalence")
    group = itemgetter("population_id", "risk_factor", "sex", "age_group")
    national = {group(row): row["prevalence"] for row in prevalence if not row["area"]}
    space.write(
        "prevalence",
        [row | {"prevalence": national.get(group(row), row["prevalence"])} for row in prevalence],
    )
    rows = space.preview("sweden", draws=0).frame("fct_projection_burden")
    rows["attributable_medical_cost"] /= 1e6
    measures = ["attributable_deaths", "attributable_medical_cost"]
    sums = rows.groupby(["risk_factor", "exposure", rows.age_group == "85+"])[measures].sum()
    for key, expected in SWEDEN.items():
        assert list(sums.loc[key].T.to_numpy().flat) == approx(expected, abs=0.51), key
    other = rows[rows.disease == "other_deaths"]
    assert other.attributable_deaths.sum() == approx(1_886, abs=0.5)
    assert not other.attributable_ill.any() and other.attributable_medical_cost.isna().all()


@pytest.mark.parametrize(
    ("table", "where"), [("prevalence", "population_id"), ("relative_risks", "parameter_set")]
)
def test_a_risk_factor_with_a_gap_and_no_target_is_left_out_and_is_no_fault(space, table, where):
    owner = {"population_id": "stockholm_2012", "parameter_set": "rhs_2012"}[where]
    space.remove(table, **{where: owner}, risk_factor="alcohol", sex="male", age_group="45-64")
    rows = space.preview("stockholm_projection").frame("fct_projection_burden")
    assert set(rows.risk_factor) == {"smoking", "obesity", "inactivity"}


def test_the_command_sums_the_named_areas(built):
    areas = ["--area", "Västernorrland", "--area", "gotland", "--area", "22"]
    shown = built.rhs("burden", *areas, "--by", "sex", "--format", "json")
    expected = built.query(
        "select risk_factor, exposure, sex, sum(attributable_deaths) from marts.fct_projection_burden "
        "where scenario_id = 'sweden' and area in ('Västernorrlands län', 'Gotlands län') group by all"
    )
    found = {
        (r["risk_factor"], r["exposure"], r["sex"]): r["attributable_deaths"]
        for r in json.loads(shown.out)
    }
    assert found == approx(
        {tuple(key): deaths for *key, deaths in expected.itertuples(index=False)}
    )
    assert FLOOR in shown.err


def test_the_sentences_are_the_marts(built):
    text = built.rhs("burden", "--area", "Västernorrland").text
    deaths, former, cost = built.query(
        "select sum(attributable_deaths), sum(attributable_deaths) filter (exposure = 'former'), "
        "sum(attributable_medical_cost) / 1e6 from marts.fct_projection_burden "
        "where scenario_id = 'sweden' and area like 'Västernorr%' and risk_factor = 'smoking'"
    ).iloc[0]
    assert "in Västernorrlands län in one year, among the people of 2025" in text
    assert f"Daily smoking: about {deaths:.0f} deaths" in text and f"SEK {cost:.0f} million" in text
    assert f"account for {former:.0f} of the deaths" in text
    assert FLOOR in text and "Never add the risk factors" in text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--area Västernorland", "Did you mean Västernorrlands län?"),
        ("--area Sundsvall", "is a municipality in Västernorrlands län"),
        ("--by payer", "payer"),
        ("--from stockholm", "of the impact model, which has no such burden"),
        ("--from swedn", "Choose one with --from"),
    ],
)
def test_what_the_command_refuses(built, options, message):
    assert message in built.rhs("burden", *options.split(), code=1).text


def test_the_workbook_has_the_budget_second_and_the_burden_third(built, tmp_path):
    built.rhs("export", "sweden", "-o", tmp_path / "s.xlsx")
    book = openpyxl.load_workbook(tmp_path / "s.xlsx")
    assert book.sheetnames[:3] == ["Summary", "Budget", "Burden today"]
    sheets = [list(sheet.values) for sheet in book.worksheets[:3]]
    assert all(any(FLOOR in str(row[0]) for row in rows) for rows in sheets)
    totals = built.query(
        "from marts.fct_projection_summary where scenario_id = 'sweden' and risk_factor = 'joint' "
        "and horizon_year = 30"
    ).iloc[0]
    for label, net in [("Medical care", "medical"), ("Municipal care", "municipal")]:
        rows = [row for row in sheets[1] if row[0] == label]
        assert [row[1] for row in rows] == list(range(2026, 2056))
        assert sum(row[5] for row in rows) == approx(totals[f"{net}_net_saved"]) == rows[-1][6]
