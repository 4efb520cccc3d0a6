"""The planner in a browser, and its figures beside those of a run."""

import math
import random
from urllib.parse import urlencode

import pandas as pd
from pytest import approx

from rhs import project
from rhs.planner import page as planner_page

# Every exact figure on the page, by its table and row, or else under "plan".
SHOWN = """(() => {
  const found = { text: document.querySelector("#answer").textContent };
  for (const shown of document.querySelectorAll("[data-figures]")) {
    const row = shown.closest("[data-row]");
    const key = row ? `${row.closest("[id]").id} ${row.dataset.row}` : "plan";
    found[key] = { ...found[key], ...JSON.parse(shown.dataset.figures) };
  }
  const ranked = [...document.querySelectorAll("#league [data-row]")];
  found.league = ranked.map((row) => [row.dataset.row, row.textContent]);
  found.command = document.querySelector("#command").textContent;
  return found;
})()"""
SHARES = ["smoking_advice", "smoking_counselling", "varenicline", "cytisine", "alcohol_advice"]
SHARES += ["nicotine_replacement", "activity_on_prescription"]
UNPRICED = ["nicotine_replacement", "weight_management"]


def link(space, scenario, fields):
    """The part of an address that opens a planner with these fields."""
    query = f"select input_fingerprint from marts.dim_scenario where scenario_id = '{scenario}'"
    return urlencode(fields | {"data": f"{project.VERSION}-{space.query(query).iat[0, 0]}"})


def write(space, scenario, path):
    with space.scenario(scenario) as built:
        path.write_text(planner_page.render(built, None, "en", False), encoding="utf-8")
    return path


def random_plan(seed, areas):
    """Typed as a Swede would. Every other one has a budget, and the first is for the whole country."""
    draw = random.Random(seed)
    has_budget, years = seed % 2, draw.randint(1, 6)
    fields = {"title": f"Plan {seed}", "area": draw.choice(areas) if seed else ""}
    fields |= {"start": draw.randint(2026, 2034), "years": years}
    fields["threshold"] = f"{draw.randint(150, 900)} tkr"
    names = [*SHARES, "weight_management", "semaglutide", "bariatric_surgery"]
    for name in draw.sample(names, draw.randint(5, 9)):
        fields[f"people.{name}"] = draw.randint(5, 170)
        if draw.random() < 0.4 or (name in UNPRICED and seed != 2):
            fields[f"cost.{name}"] = f"{draw.uniform(100, 9000):,.2f} kr".translate(
                str.maketrans(",.", " ,")
            )
        if name in SHARES and draw.random() < 0.4:
            fields[f"rate.{name}"] = f"{draw.uniform(1, 25):.1f}".replace(".", ",")
    if has_budget:
        fields["budget"] = f"{draw.uniform(0.2, 1.2):.2f} mkr".replace(".", ",")
    return fields


def same(shown, stored, size=0):
    """To 1e-9. A figure that is a difference is held to that part of the size of its terms."""
    if stored is None or pd.isna(stored):
        return shown is None or shown >= 1e200  # An endless cost per QALY is stored as empty.
    return shown is not None and shown == approx(stored, rel=1e-9, abs=1e-9 * size + 1e-12)


def assert_equal_to_run(shown, space, name):
    def mart(table, where="true"):
        return space.query(f"from marts.{table} where scenario_id = '{name}' and {where}")

    def check(key, expected, size=0):
        wrong = {
            k: (shown[key].get(k), v)
            for k, v in expected.items()
            if not same(shown[key].get(k), v, size)
        }
        assert not wrong, (name, key, wrong)

    def interval(row):
        return {
            "lower": row.cost_per_qaly_lower,
            "upper": row.cost_per_qaly_upper,
            "chance": row.probability_cost_effective,
        }

    league = mart("fct_programme_league", "perspective = 'medical'")
    public = mart("fct_programme_league", "perspective = 'public'").set_index("programme")
    league = league.sort_values(["league_rank", "programme"])
    assert [programme for programme, _ in shown["league"]] == list(league.programme)
    for row, (_, text) in zip(league.itertuples(), shown["league"], strict=True):
        expected = {"qalys": row.discounted_qalys, "netCost": row.net_cost} | interval(row)
        expected |= {
            "highestPrice": row.highest_price,
            "publicNetCost": public.net_cost[row.programme],
        }
        check(f"league {row.programme}", expected)
        assert ("an alternative is better" in text) == isinstance(row.dominance, str), text

    choices = mart("fct_plan_choices", "participants > 0")
    bought = {key.removeprefix("bought ") for key in shown if key.startswith("bought ")}
    assert bought == set(choices.programme)
    for row in choices.itertuples():
        check(f"bought {row.programme}", {"participants": row.participants})
    reasons = {
        "not_worth": "as not worth",
        "alternative": "for an alternative",
        "budget": "lack of money",
    }
    given = set(mart("fct_plan_choices").reason_left_out.dropna())
    assert {reason for reason, words in reasons.items() if words in shown["text"]} == given
    for caveat in mart(
        "fct_programme_caveats", "(essential_for is not null or is_about_purchase)"
    ).itertuples():
        # One about a risk factor or a source stands beside a programme that is bought.
        factors = set(league.risk_factor) - set(league.risk_factor[league.programme.isin(bought)])
        assert caveat.caveat in shown["text"] or caveat.essential_for in factors, caveat.caveat
    if not bought:
        return

    returns = mart("fct_plan_returns").set_index("perspective")
    region, health = returns.loc["medical"], mart("fct_plan")
    expected = {
        "lifeYears": health.life_years_gained.sum(),
        "undiscountedQalys": health.qalys_gained.sum(),
        "qalys": region.discounted_qalys,
        "netCost": -region.net_present_value,
        "publicNetCost": -returns.net_present_value["public"],
        "lowest": region.lowest_cost_per_qaly,
        "highest": region.highest_cost_per_qaly,
        "lasting": region.lasting_cost_per_qaly,
    }
    if not math.isnan(region.net_present_value):
        expected["elderCare"] = returns.discounted_added_years_cost["municipal"]
    check("plan", expected | interval(region))

    flows = mart("fct_plan_cash_flows", "perspective = 'medical'").set_index("year")
    spent = mart("fct_plan_budget").set_index("year")
    years = [int(key[8:]) for key in shown if key.startswith("by-year ") and key[8:].isdigit()]
    assert set(spent.index) <= set(years)
    savings = {"diseases": flows.disease_cost_saved, "addedYears": flows.added_years_cost}
    for year in years:
        expected = {
            "participants": spent.participants.get(year, 0),
            "cost": spent.programme_cost.get(year, 0),
        }
        check(
            f"by-year {year}", expected | {key: flow.get(year, 0) for key, flow in savings.items()}
        )
    check("by-year total", {key: flow.sum(min_count=1) for key, flow in savings.items()})
    later = {
        key: flow.drop(years, errors="ignore").sum(min_count=1) for key, flow in savings.items()
    }
    check("by-year later", later, size=abs(flows.disease_cost_saved.sum()))
