"""The page that goes to a regional board."""

import re

import pytest

from rhs.models.projection import sureness

A4_INSIDE_MARGINS = {"width": 673, "height": 1001}  # CSS pixels


def total(built, name):
    return built.query(
        f"from marts.fct_projection_assumptions where scenario_id = '{name}' "
        "and risk_factor = 'joint' order by sort_order"
    )


def test_it_stands_alone_and_prints_as_one_page(built, report, tmp_path):
    rows = total(built, "sweden")
    with report(built, "sweden", "sv", 1000) as page:
        headings = page.locator("#brief h2").all_inner_texts()
        assert headings == [
            "Frågan",
            "Svaret",
            "Kostnaden",
            "Hur säkert är resultatet?",
            "Tre förbehåll",
        ]
        assert page.locator("#brief ol li").count() == 3
        text = page.inner_text("#brief").replace("\xa0", " ")
        assert "10 600 000 invånarna i Sverige" in text and "är skattad" in text
        assert "Kostnaden ingår inte" in text and "Äldreomsorgen är den osäkraste" in text
        assert "kronor per vunnen QALY" in text and "lite av alkoholens skador" in text
        assert "Den verkliga osäkerheten är större" in text
        outside = page.inner_text("#page_outside_evidence")
        assert "Rökningen stämmer bara ungefär. Det mesta" in outside and "i underkant" in outside
        _, region, municipalities = page.locator("#brief .answer li").all()
        assert region.bounding_box()["y"] == municipalities.bounding_box()["y"]
        for card, net in [(region, "medical"), (municipalities, "municipal")]:
            billions = f"{abs(rows[f'{net}_net_saved'][0]) / 1e9:.1f}".replace(".", ",")
            assert card.locator("strong").inner_text().startswith(f"{billions} miljarder")
        vanishing = f"{float(f'{rows.vanishing_cost_per_year[0]:.3g}'):,.0f}".replace(",", " ")
        assert f"om annan vård kostar {vanishing} kronor per vunnet levnadsår" in text
        cells = page.locator("#brief td:nth-child(2)").all_inner_texts()
        assert [float(re.sub(r"\D", "", cell)) for cell in cells] == pytest.approx(
            list(rows.life_years_gained), rel=0.005
        )
        assert page.locator("#brief td:first-child").all_inner_texts()[1:] == list(
            rows.label_sv[1:]
        )

        ranking = page.locator("#page_ranking")
        assert ranking.locator(".mark-shape path").count() == 21
        assert "åldersstruktur, inte på levnadsvanorna" in ranking.inner_text()

        page.emulate_media(media="print")
        try:
            page.set_viewport_size(A4_INSIDE_MARGINS)
            brief = page.locator("#brief")
            assert (
                brief.evaluate("e => e.getBoundingClientRect().bottom")
                < A4_INSIDE_MARGINS["height"]
            )
            assert brief.evaluate("e => getComputedStyle(e).breakAfter") == "page"
        finally:
            page.emulate_media(media="screen")
    (written,) = tmp_path.glob("*.html")
    assert written.stat().st_size < 5e6


@pytest.mark.parametrize(
    "name", ["late", "drinking", "reviewed", "projection_kommun", "projection_shared"]
)
def test_a_budget_case_prints_as_one_page(every_sign, report, name):
    with report(every_sign, name, "sv", A4_INSIDE_MARGINS["width"]) as page:
        page.emulate_media(media="print")
        bottom = page.locator("#brief").evaluate("e => e.getBoundingClientRect().bottom")
        overflows = page.locator("#brief .accounts").evaluate("e => e.scrollWidth > e.clientWidth")
        page.emulate_media(media="screen")
    assert bottom < A4_INSIDE_MARGINS["height"] and not overflows


def test_the_coverage_table_says_what_is_counted_and_where(built):
    with built.scenario("sweden") as scenario:
        rows, words = {r["disease"]: r for r in scenario.view("coverage").rows}, scenario.words()
    deaths_only = rows["alcohol_disorders"]
    assert deaths_only["has_deaths"] and not deaths_only["has_cases"]
    assert not any(value for name, value in deaths_only.items() if name.endswith("_cost"))
    assert rows["copd"]["has_cases"] and rows["copd"]["has_medical_cost"]
    for disease, wider in [("lung_cancer", "Cancer"), ("stroke", "Cardiovascular disease")]:
        shown = [words.cell_of(rows[disease], name) for name in ("counted_as", "part_of")]
        assert shown == ["part of a wider disease", wider]
    definitions = built.query("from marts.dim_risk_factor").set_index("risk_factor").definition
    assert definitions["inactivity"].startswith("In Sweden's survey data: under 150 minutes")


def test_a_programme_draws_and_no_assumptions(built, projections):
    def first_page(space, name):
        with space.scenario(name) as scenario:
            words, views = scenario.words(), {"total": scenario.view("total")}
            return scenario.title(words), scenario.model.brief(scenario, views, words)

    _, brief = first_page(built, "stockholm_projection")
    spent = built.query(
        "select sum(programme_cost) from marts.fct_projection_cash_flows where risk_factor = 'joint' "
        "and scenario_id = 'stockholm_projection' and perspective = 'public'"
    ).iat[0, 0]
    assert brief.answer[0].startswith(
        f"The spending is SEK {spent / 1e6:.3g} million over years 0 to 4"
    )
    assert brief.assumptions is None and len(brief.caveats) == 3
    assert "no statistical interval" in brief.how_sure[0]

    _, drawn = first_page(projections, "varied")
    assert drawn.how_sure[0].startswith("In 95% of the draws, the result is")
    with projections.scenario("varied") as scenario:
        assert "no saving before year 2033" in " ".join(
            scenario.verdicts(scenario.words())[0].details
        )
    title, worse = first_page(projections, "worse")
    assert title.endswith("what a change would mean")
    assert "vanishes" not in " ".join(worse.how_sure)


def test_assumptions_that_do_not_touch_the_result_are_not_shown_as_agreement(every_sign):
    def said(name):
        with every_sign.scenario(name) as scenario:
            rows = scenario.view("assumption").where(risk_factor="joint").rows
            return sureness.untested(rows, scenario.words())

    assert "does not make those sure" in said("drinking")[0] and said("late") == []


@pytest.mark.parametrize("name", ["drinking", "reviewed", "projection_no_saving"])
def test_no_result_for_drinking_shows_without_how_little_the_model_holds(
    every_sign, report, tmp_path, name
):
    floor = "holds little of alcohol's harm"
    for command in [
        ["show", name],
        ["show", name, "--by", "payer", "--format", "csv"],
        ["compare", "late", name],
        ["export", name, "-o", tmp_path / "rows.csv"],
    ]:
        assert floor in every_sign.rhs(*command).text, command
    with report(every_sign, name, "sv") as page:
        assert page.inner_text("#brief").count("lite av alkoholens skador") == 1
        assert "lite av alkoholens skador" not in page.inner_text("#brief ol")


def test_with_no_target_for_drinking_that_caveat_stands_only_by_its_burden(every_sign, report):
    with report(every_sign, "late") as page:
        assert (
            "alcohol"
            not in page.inner_text("#brief") + page.inner_text("#in_full").split("Of alcohol")[0]
        )
        assert "holds little of alcohol's harm" in page.inner_text("#page_burden")
