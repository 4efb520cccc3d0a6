"""rhs plan and rhs programmes, and their Python functions."""

import json
import shlex

import pytest

import rhs

OWN = "programmes add mine --risk-factor smoking --persistence relapse"
NORTH = "plan north --area Norrbotten"


def run(space, command, code=0):
    return space.rhs(*shlex.split(command), code=code)


def stored(space, table, **where):
    rows = (row for row in space.read(table) if where.items() <= row.items())
    return [{name: value for name, value in row.items() if value} for row in rows]


def files(space):
    return {path: path.read_bytes() for path in space.root.rglob("*.csv")}


def test_a_plan_is_written_and_can_be_copied_with_changes(space):
    text = run(
        space,
        f"{NORTH} --start 2027 --years 5 --programme Cytisine='1 500' --programme semaglutide "
        "--cost cytisine='1,8 tkr' --budget '15 mkr' --threshold '700 000 kr'",
    ).text
    assert "years 2 (2027) to 6 (2031)" in text and "Next: rhs run north" in text
    north = {"scenario_id": "north", "first_year": "1"}
    cytisine = {"programme": "cytisine", "participants": "1500", "cost_per_participant": "1800"}
    assert stored(space, "plans", scenario_id="north") == [
        north | cytisine | {"first_year": "2", "last_year": "6"},
        north | {"programme": "semaglutide"},
    ]
    (scenario,) = stored(space, "scenarios", scenario_id="north")
    assert (scenario["yearly_budget"], scenario["threshold"]) == ("15000000", "700000")

    assert "It is that of north" in run(space, "plan later --from north --start 2030").text
    assert stored(space, "plans", scenario_id="later", **cytisine)[0]["last_year"] == "9"
    assert stored(space, "scenario_areas", scenario_id="later")[0]["area"] == "Norrbottens län"
    assert "2 (2027) to 6 (2031)" in run(space, "plan b --from north --programme cytisine=9").text
    run(space, "plan fixed --from north --budget none --rank-all")
    assert "yearly_budget" not in stored(space, "scenarios", scenario_id="fixed")[0]
    assert len(stored(space, "plans", scenario_id="fixed")) == 10


def test_an_own_success_rate_is_stored_copied_and_checked(space):
    text = run(space, f"{NORTH} --programme cytisine=9 --success-rate Cytisine='6,5 %'").text
    assert "An extra 6.5% succeed with cytisine" in text
    rhs.plan(
        "copy",
        origin="north",
        rank_all=True,
        success_rates={"varenicline": 1},
        workspace=space.root,
    )
    rates = {
        row["programme"]: row.get("success_rate")
        for row in stored(space, "plans", scenario_id="copy")
    }
    assert (rates["cytisine"], rates["varenicline"], rates["semaglutide"]) == ("0.065", "1", None)
    for option, said in [
        ("cytisine=6", "needs its per cent sign"),
        ("cytisine=-6%", "success_rate"),
        ("varenicline=6%", "not in the plan"),
        ("semaglutide=6%", "has no success rate"),
    ]:
        command = f"plan bad --programme cytisine --programme semaglutide --success-rate {option}"
        assert said in run(space, command, code=1).text


def test_a_plan_takes_the_people_of_a_projection_and_none_of_its_targets(space):
    run(space, "new mine --from sweden --area Gotland --programme-cost 5000 --programme-years 2")
    assert "none of its targets" in run(space, "plan island --from mine").text
    (scenario,) = stored(space, "scenarios", scenario_id="island")
    assert (scenario["model"], scenario["last_year"]) == ("programmes", "110")
    for table, count in [("targets", 0), ("programme_costs", 0), ("scenario_areas", 1)]:
        assert len(stored(space, table, scenario_id="island")) == count


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        (f"{NORTH} --programme cytisine=5000 --years 5", "would enrol 25000 people over 5 year(s)"),
        (f"{NORTH} --programme weight_management=9 --budget 5000", "cannot be a candidate"),
        (f"{NORTH} --budget '15 mkr'", "give each the most that can be reached"),
        (f"{NORTH} --programme cytisin=5", "Did you mean 'cytisine'?"),
        (f"{NORTH} --programme cytisine=1,500", "is ambiguous: 1500"),
        (f"{NORTH} --programme cytisine=1.500", "is ambiguous: 1500"),
        (f"{NORTH} --programme cytisine=10%", "is not a plain number"),
        (f"{NORTH} --programme cytisine=-5", "not a whole number of people"),
        (f"{NORTH} --programme cytisine=", "lacks a part"),
        (f"{NORTH} --programme cytisine=1 --programme CYTISINE=2", "names cytisine twice"),
        (f"{NORTH} --programme cytisine=1 --cost varenicline=5", "is not in the plan"),
        (f"{NORTH} --programme cytisine=1 --cost cytisine='90 eur'", "Give the sum in SEK"),
        (f"{NORTH} --programme cytisine=1 --start 2025", "from year 1 (2026) to year 30 (2055)"),
        (f"{NORTH} --programme cytisine=1 --years 2031", "a number of years, such as 5"),
        (f"{NORTH} --programme cytisine=1 --years 0", "a number of years, such as 5"),
        (f"{NORTH} --years 5", "no programme has any"),
        ("plan sweden", "The scenario sweden exists"),
        ("plan a --from stockholm", "does not follow people"),
        (
            "new a --from sweden_programmes --reduce smoking=1pp",
            "a plan, which can have no targets",
        ),
        ("new a --from sweden --model programmes", "Make it with rhs plan"),
        (f"{OWN} --success-rate 12", "Write 12%, or the fraction 0.12"),
        (f"{OWN} --success-rate 1", "For everybody, write 100%"),
        (f"{OWN} --success-rate 120%", "more than everybody"),
        (f"{OWN} --success-rate 12% --limits 15%-20%", "must lie between its lower and upper"),
        (f"{OWN} --success-rate 12% --limits 5-20", "needs its per cent sign"),
        (f"{OWN} --success-rate 12% --amount 2", "Give the effect in one way"),
        (f"{OWN} --success-rate 12% --ages 60-40", "40 is below the first age"),
        (f"{OWN} --success-rate 12% --cost 5 --price-year 2100", "and not 2100"),
        (f"{OWN} --success-rate 12% --persistence 5", "5=0 fades to nothing in year 5"),
        (f"{OWN} --success-rate 12% --persistence 5=50", "needs its per cent sign"),
        (f"{OWN} --success-rate 12% --persistence 5=-5%", "must be at least 0"),
        (f"{OWN} --amount 2", "smoking has no levels"),
        (f"{OWN} --amount 12% --risk-factor obesity", "is not a plain number"),
        (f"{OWN} --amount 2 --risk-factor obesity --alternatives smoking_medicines", "for both"),
        ("programmes add Cytisine --risk-factor smoking --persistence relapse", "give --replace"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(space, command, expected):
    before = files(space)
    assert expected in run(space, command, code=1).text
    assert files(space) == before


def test_a_programme_of_ones_own_is_added_listed_and_planned(space):
    text = run(
        space,
        "programmes add 'Sluta nu' --risk-factor rökning --success-rate '12,5 %' --limits '-1–19 %' "
        "--cost '3 tkr' --ages 18–44 --persistence '3=0,5, 10=20%' --payer kommun --label =SUM(1)",
    ).text
    assert "100% in year 1, 50% in year 3, 20% in year 10" in text and "as an assumption" in text
    listed = json.loads(run(space, "programmes --format json").out)
    assert {
        "programme": "Sluta nu",
        "label": "=SUM(1)",
        "effect": 0.125,
        "effect_lower": -0.01,
        "effect_upper": 0.19,
        "last_age": 44,
        "cost_per_participant": 3000,
        "price_year": 2025,
        "payer": "municipal",
    }.items() <= listed[-1].items()
    assert "Sluta nu* smoking 18-44 an extra 12.5% succeed" in run(space, "programmes").text
    run(space, "plan all")
    assert len(stored(space, "plans", scenario_id="all")) == 11

    run(
        space,
        "programmes add twin --risk-factor smoking --success-rate 5% --persistence 'Sluta nu_curve'",
    )
    again = "programmes add 'sluta NU' --risk-factor obesity --amount 1,5 --persistence 4=0"
    run(space, f"{again} --replace --source 'Our own follow-up, 2026'")
    (row,) = stored(space, "programmes", programme="Sluta nu")
    assert row["effect"] == "1.5" and not {"lower_limit", "assumed_effect", "currency"} & set(row)
    curve = stored(space, "persistence_curves", persistence=row["persistence"])
    assert [(point["years"], point["share"]) for point in curve] == [("1", "1"), ("4", "0")]
    assert len(stored(space, "persistence_curves", persistence="Sluta nu_curve")) == 3


def test_the_catalogue_gives_effect_cost_comparator_and_source(space):
    text = run(space, "programmes").text
    assert "an extra 8.4% succeed (4.8% to 12.7%) Placebo relapse SEK 2,066 (2024)" in text
    assert "bariatric_surgery* obesity 37-60 6.8 BMI lower" in text
    assert "Madigan et al." in text and "Assumed: participants are 1.73 m tall" in text
    space.change("programmes", {"programme": "cytisine"}, effect="many")
    assert "line 5, column effect" in run(space, "programmes", code=1).text
    assert "Put the options after add" in run(space, f"programmes -w . {OWN[11:]}", code=2).text


def test_rhs_new_points_to_rhs_plan(space):
    command = "new a --from stockholm_projection --programme-cost '5 mkr' --programme-years 5"
    assert "rhs plan follows them for life" in run(space, f"{command} --dry-run").text


@pytest.mark.filterwarnings("ignore:.*is an estimate")
def test_from_python(space):
    own = {"risk_factor": "smoking", "persistence": {2: 1, 6: 0.125}, "workspace": space.root}
    own |= {"limits": (0.001, 0.2), "ages": (30, 60), "cost": 1234.567, "source": "A trial"}
    with pytest.raises(rhs.RhsError, match="needs its per cent sign"):
        rhs.add_programme("mine", success_rate=12, **own)
    assert rhs.add_programme("mine", success_rate=0.125, **own).name == "mine"
    row = rhs.programmes(workspace=space.root).set_index("programme").loc["mine"]
    assert [row.effect, row.effect_lower, row.cost_per_participant] == [0.125, 0.001, 1234.57]
    assert row.citation == "A trial"
    made = rhs.plan(
        "north",
        programmes={"mine": 100, "cytisine": None},
        costs={"mine": 1.5e3},
        budget=2e6,
        area="Norrbotten",
        start=2027,
        dry_run=True,
        workspace=space.root,
    )
    assert made.rows["plans"].participants.fillna(-1).tolist() == [100, -1]
    assert made.rows["scenarios"].yearly_budget.item() == 2e6
    assert not made.is_written and not stored(space, "plans", scenario_id="north")
