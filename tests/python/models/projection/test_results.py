"""The projection as people read it: sentences, page, workbook, comparison and Python."""

import json
import re

import openpyxl
import pytest
from pytest import approx

import rhs
from rhs.models.projection.views import HEADLINES
from support.projections import SCENARIOS


def lead(space, name, language="en"):
    with space.scenario(name) as scenario:
        return scenario.lead(scenario.words(language))


def summary(space, name, horizon):
    where = f"scenario_id = '{name}' and risk_factor = 'joint' and horizon_year = {horizon}"
    return space.query(f"from marts.fct_projection_summary where {where}").iloc[0]


def rounded(value):
    return f"{float(f'{value:.3g}'):,.0f}"


def test_it_opens_with_life_deaths_and_the_regions_net_within_ten_years_and_the_horizon(built):
    paragraphs = lead(built, "sweden")
    for paragraph, horizon in zip(paragraphs[1:], (10, 30), strict=False):
        row = summary(built, "sweden", horizon)
        assert (
            f"By {2025 + horizon}, about {rounded(row.life_years_gained)} years of life are gained, "
            f"and about {rounded(row.deaths_postponed)} deaths are postponed."
        ) in re.sub(r" \(95% .*?\)", "", paragraph)
        amount, size = re.search(r"saves SEK ([\d.]+) (\w+) net", paragraph).groups()
        assert float(amount) * {"million": 1e6, "billion": 1e9}[size] == approx(
            row.medical_net_saved, rel=0.005
        )
    assert "Till och med 2035 vinns omkring" in lead(built, "sweden", "sv")[1]
    grown_up = " ".join(lead(built, "stockholm_projection"))
    assert "Not counted: lost production." in grown_up and "children" not in grown_up


def test_sentences_for_no_costs_a_lifetime_and_bad_news(projections):
    assert "The region's costs are not counted" in lead(projections, "worked")[1]
    rows = projections.query(
        "from marts.fct_projection_summary where scenario_id = 'random' and risk_factor = 'joint'"
    )
    peak = rows.loc[rows.deaths_postponed.idxmax()]
    lifetime = " ".join(lead(projections, "random"))
    assert "Over a lifetime" in lifetime
    assert f"peak at about {rounded(peak.deaths_postponed)} in year {peak.horizon_year}" in lifetime
    assert "municipal care for alcohol use disorders" in lifetime
    assert "before the added years' costs" in lifetime
    # Nobody is 45 to 64 there today, and yet the target holds at those ages.
    assert "among women and men aged 18–84" in lifetime
    worse = " ".join(lead(projections, "worse"))
    for words in (
        "points higher",
        "of life are lost",
        "come sooner",
        "spends SEK",
        "lives are shorter",
    ):
        assert words in worse
    for name in SCENARIOS:
        for language in ("en", "sv"):
            text = " ".join(lead(projections, name, language))
            assert not re.search(
                r"None|\bnan\b|lead_|[{}]|(SEK|about|omkring|på) [-−]|deaths are avoided", text
            )


@pytest.mark.parametrize(
    ("name", "language", "width"),
    [
        ("varied", "sv", 1000),
        ("worked", "en", 360),
        ("unchanged", "en", 1000),
        ("worse", "sv", 360),
    ],
)
def test_the_page_of_an_unusual_scenario(projections, report, name, language, width):
    with report(projections, name, language, width) as page:
        assert page.locator(".chart svg").count() == page.locator(".chart").count() > 0
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        text = page.locator("main").text_content()
        assert not re.search(r"\b(None|nan|NaN|undefined|page_\w+)\b", page.inner_text("main"))
        assert ("ingår inte" if language == "sv" else "not counted") in text
        assert page.locator("#calculator").count() == (name != "unchanged")
        if name == "worked":
            assert page.inner_text("[data-measure=medical_net_saved]") == "not counted"


def test_the_calculator_scales_the_scenario_and_states_its_error(projections, report):
    def shown():
        return [float(cell.get_attribute("data-value")) for cell in page.locator("dd").all()]

    own = summary(projections, "random", 110)[list(HEADLINES)]
    trial = projections.query("from marts.fct_projection_scaling where scenario_id = 'random'")
    trial = trial.set_index("measure").loc["life_years_gained"]
    north = projections.query(
        "from marts.fct_projection_area_summary where scenario_id = 'random' "
        "and risk_factor = 'joint' and area = 'North' and horizon_year = 10"
    ).iloc[0]
    with report(projections, "random") as page:
        assert shown() == approx(list(own), rel=1e-9)
        side = "high" if trial.scaling_error > 0 else "low"
        stated = f"the years of life {100 * abs(trial.scaling_error):.1f}% too {side}"
        assert stated in page.inner_text("#page_calculator")
        page.select_option("#area", label="North")
        page.select_option("#horizon", "10")
        page.locator("#calculator input").fill("0.5")
        assert shown() == approx(list(north[list(HEADLINES)] / 2), rel=1e-9)


def test_show_compare_export_and_python(projections, tmp_path):
    def shown(*arguments):
        return json.loads(projections.rhs(*arguments, "--format", "json").out)

    total = summary(projections, "random", 20)
    (row,) = shown("show", "random", "--year", 20)
    assert row["life_years_gained"] == approx(total.life_years_gained)
    parts = shown("show", "random", "--by", "payer,sex", "--year", 20)
    nets = [row["net_cost_saved"] for row in parts if row["payer"] == "medical"]
    assert sum(nets) == approx(total.medical_net_saved)
    assert "not both" in projections.rhs("show", "random", "--by", "payer,disease", code=1).err

    compared = shown("compare", "worked", "worked_half")["results"]
    years = next(
        r for r in compared if (r["horizon_year"], r["measure"]) == (60, "life_years_gained")
    )
    assert years["b_minus_a"] == approx(10_103.729877 - 15_351.300342)

    projections.rhs("export", "worse", "-o", tmp_path / "worse.xlsx")
    cells = {
        c
        for sheet in openpyxl.load_workbook(tmp_path / "worse.xlsx")
        for r in sheet.values
        for c in r
    }
    assert {"not counted", "life_years_gained"} <= cells
    with pytest.warns(UserWarning, match="Illustrative"):
        frame = rhs.results("worked", workspace=projections.root)
    assert frame.life_years_gained.sum() == approx(15_351.300342)
