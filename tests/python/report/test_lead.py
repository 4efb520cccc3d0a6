"""The opening sentences, read against the marts."""

import re

import pytest

from rhs.wording import LANGUAGES


def opening(space, name, language="en"):
    with space.scenario(name) as scenario:
        return " ".join(scenario.lead(scenario.words(language)))


def in_order(text, *parts):
    return re.search(".*".join(map(re.escape, parts)), text)


def test_the_budget_case_names_who_pays_first_and_the_programme_that_loses(built):
    text = opening(built, "stockholm_decision")
    saved = built.query(
        "from marts.fct_impact_returns where risk_factor = 'smoking' and payer = 'all'"
    ).discounted_cost_saved.item()
    assert in_order(
        text,
        "In present values, the programme for daily smoking costs SEK 165 million",
        "medical care pays SEK 142 million and gets back 0.80 for each krona spent: a loss",
        "the public purse gets back 1.49 for each krona spent: the savings exceed the cost",
        "programme for obesity costs SEK 132 million",
        "the public purse gets back 0.41 for each krona spent: a loss",
        "(SEK, 2025 prices, discount rate 3%)",
        f"SEK {saved / 1e6:.3g} million is saved",
        "risky drinking",
        "physical inactivity",
    )
    assert text.count("transfer") == 1
    chance = built.query(
        "from marts.fct_impact_intervals where risk_factor = 'smoking' and member = 'medical' "
        "and measure = 'net_present_value'"
    ).probability_pays.item()
    assert f"{chance:.1%} for the region's medical care" in text


def test_joint_spending_comes_first(awkward):
    assert in_order(
        opening(awkward, "joint"),
        "In present values, all the spending comes to SEK 624 million",
        "set against the joint effect of all the targets",
        "Another payer pays SEK 8.79 million, and saves nothing",
        "programme for daily smoking",
        "programme for obesity",
        "(SEK, 2012 prices, discount rate 3% for costs and 0% for health)",
        "all these changes together",
    )


def test_targets_are_described_as_they_turn_out(awkward):
    text = opening(awkward, "bad_news")
    assert in_order(
        text, "smoking 2 percentage points lower by year 10", "on the way to a target for year 20"
    )
    assert in_order(text, "obesity at most", "and 1 percentage point lower in year 10")
    assert in_order(
        text,
        "drinking 2 percentage points higher by year 1 among",
        "cases are added and costs rise by",
    )
    assert "gets nothing back" in text
    assert (
        "by year 8 among women and men aged 18–84 in Gotlands län (the mean of the groups"
        in opening(awkward, "gotland")
    )


def test_a_programme_that_pays_for_society_need_not_pay_for_its_payer(awkward):
    own = "where scenario_id = 'cheap' and analysis = 'base'"
    row = awkward.query(f"from marts.fct_metabolic_cost_effectiveness {own}").iloc[0]
    saved = awkward.query(f"from marts.fct_metabolic_incremental_costs {own}").set_index("payer")
    region, town = saved.disease_cost_saved[["county_council", "municipality"]] / row.programme_cost
    assert row.verdict == "dominant" and region < 1
    assert (row.payer_return_per_unit, row.public_return_per_unit) == pytest.approx(
        (region, region + town)
    )
    text = opening(awkward, "cheap")
    assert in_order(
        text, f"the region, gets back {region:.2f}", "The public purse", "Society as a whole thus"
    )
    assert "pays for itself" not in text


def test_a_restated_threshold_keeps_its_probability(awkward):
    row = awkward.query("from marts.fct_metabolic_acceptability where is_chosen").iloc[0]
    assert row.threshold % 1 > 0
    assert f"in {row.probability_cost_effective:.1%} of the draws" in opening(awkward, "cheap")


def test_life_extension_opens_with_its_life_table_and_the_programmes_cost(awkward, built):
    assert in_order(
        opening(awkward, "dear"),
        "adds 1.7 years",
        "programme itself costs SEK 70,000",
        "formula",
        "12.8 years",
    )
    assert "opposite verdict" in opening(built, "van_baal_lower")
    assert "opposite verdict" not in opening(built, "obesity_lifetime")
    for name, words in [("dear", "saves money and lives"), ("deadly", "costs money and lives")]:
        text = awkward.rhs("show", name, "--by", "total").text
        assert words in text and "ICER" not in text
    assert (awkward.query("from marts.fct_life_extension").icer < 0).all()


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_sentence_has_a_negative_amount_or_a_gap(awkward, built, language):
    for space in (awkward, built):
        for name in space.query("from marts.dim_scenario").scenario_id:
            text = opening(space, name, language)
            assert not re.search(r"(?<!\d)[-−]\d|[{}_]|None|  ", text), text


@pytest.mark.parametrize("name", ["nobody", "harmful", "bad_news"])
def test_nothing_is_called_discounted_at_a_rate_of_zero(awkward, tmp_path, name):
    awkward.rhs("report", name, "-o", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8").split("</main>")[0]
    for text in (page, awkward.rhs("show", name).text):
        assert "prices, undiscounted)" in text
        assert not re.search(r"(?i)\bdiscounted\b", text)


def test_present_values_come_with_their_rates(built):
    assert "(SEK, 2004 prices, discount rate 3%)" in built.rhs("show", "metabolic_published").text
    rows = built.query("from marts.fct_metabolic_cost_effectiveness").set_index("analysis")
    assert rows.cost_discount_rate[["base", "G0", "G5"]].tolist() == [0.03, 0, 0.05]
    header = built.rhs("show", "stockholm_decision", "--by", "return", "--format", "csv").out
    assert "price_year,cost_discount_rate,health_discount_rate\n" in header
