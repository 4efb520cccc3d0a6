"""The first page, for the board: what to buy, its cost, its health, its cost per QALY, and how sure."""

from collections.abc import Sequence

from rhs.model_interface.parts import Brief, KeyFigure
from rhs.model_interface.views import Scenario, Views
from rhs.models.programmes import buying, lead, ranking, sureness, terms
from rhs.models.programmes.reading import Plan
from rhs.report import phrases, places
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

MOST_ROWS = 10
MOST_CAVEATS = 3


def title(scenario: Scenario, words: Words) -> str:
    plan = Plan.of(scenario)
    key = "title_plan" if plan.years else "title_ranking"
    return words.text(key, place=places.named(scenario, words))


def first_page(scenario: Scenario, views: Views, words: Words) -> Brief:
    plan = Plan.of(scenario)
    rows = (plan.bought or plan.league)[:MOST_ROWS]
    named = {row["programme"] for row in [*rows, *plan.offered[:MOST_ROWS]]}
    remarks = buying.left_out(plan, words) if plan.years else ranking.alternatives(plan, words)
    remarks += buying.other_payers(plan, words) if plan.bought else []
    caveats = [
        words.text("caveat_trials"),
        " ".join(lead.own_costs(plan, words)),
        *terms.caveats(plan, words, lambda row: row["is_about_purchase"]),
        *words.text("caveats_general").split("\n"),
    ]
    return Brief(
        question=[_question(scenario, plan, words)],
        table=_table(rows, plan, words),
        remarks=remarks,
        answer=[
            *lead.basis(scenario, plan, words),
            *[words.text("terms_public")] * (not plan.bought),
            *terms.caveats(plan, words, lambda row: row["essential_for"] in named),
        ],
        cost=_cost(plan, words),
        how_sure=[" ".join(sureness.sentences(plan, words))],
        assumptions=None,
        caveats=list(filter(None, caveats))[:MOST_CAVEATS],
    )


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    plan = Plan.of(scenario)
    if not plan.years:
        return _ranking_figures(plan, words)
    if not plan.bought:
        return [KeyFigure(words.text("what_to_buy"), words.text("key_nothing"))]
    years, qalys = buying.health(plan, words)
    label = words.text("key_health", horizon=terms.horizon(plan, words))
    total = plan.totals["medical"]
    side = {True: ["key_within"], False: ["key_above"], None: []}[total["is_cost_effective"]]
    if plan.is_paid_by_others:
        side = ["without_others_costs"]
    threshold = words.money(plan.threshold or 0, plan.currency)
    return [
        KeyFigure(label, years, [words.text("key_both", qalys=qalys)]),
        KeyFigure(
            words.text("key_value"),
            phrases.capitalised(terms.value(total, words)),
            [*_net(total, words), *(words.text(key, threshold=threshold) for key in side)],
        ),
    ]


def _net(total: Row, words: Words) -> list[str]:
    if total["net_present_value"] is None:
        return []
    net = phrases.amount("account_net", -total["net_present_value"], total["currency"], words)
    qalys = phrases.counted("account_qalys", total["discounted_qalys"], words)
    return [words.text("key_net", net=phrases.capitalised(net), qalys=qalys)]


def _ranking_figures(plan: Plan, words: Words) -> list[KeyFigure]:
    priced = ranking.paid_by_region(plan)
    if not priced or plan.threshold is None:
        return [KeyFigure(words.text("key_best"), words.text("key_unranked"))]
    value = phrases.capitalised(terms.value(priced[0], words))
    counted = words.text("key_count", worth=len(ranking.worth_it(plan)), priced=len(priced))
    threshold = words.money(plan.threshold, plan.currency)
    return [
        KeyFigure(words.text("key_best"), terms.label(priced[0], words), [value]),
        KeyFigure(
            words.text("key_worth", threshold=threshold), counted, [words.text("key_priced")]
        ),
    ]


def _question(scenario: Scenario, plan: Plan, words: Words) -> str:
    place = places.named(scenario, words)
    if not plan.years:
        return words.text("question_ranking", place=place)
    when = terms.when(plan.years, words)
    if plan.budget is None:
        return words.text("question_plan", place=place, when=when)
    budget = words.money(plan.budget, plan.currency)
    return words.text("question_budget", place=place, when=when, budget=budget)


def _cost(plan: Plan, words: Words) -> KeyFigure:
    if not plan.years:
        costs = [row["cost_per_participant"] for row in plan.public_league.values()]
        known = [cost for cost in costs if cost is not None]
        figure = known and terms.spread(known, lambda c: words.money(c, plan.currency), words)
        return KeyFigure(words.text("key_each"), figure or words.text("key_unknown"))
    when = terms.when(plan.years, words)
    label = words.text("key_yearly", when=when) if plan.years[1:] else phrases.capitalised(when)
    if not (yearly := buying.yearly_cost(plan.years, plan, words)):
        return KeyFigure(label, words.text("key_unknown"))
    if plan.budget is not None:
        return KeyFigure(label, yearly, [buying.unspent(plan, words)])
    total = words.money(sum(row["programme_cost"] for row in plan.years), plan.currency)
    return KeyFigure(label, yearly, [words.text("key_total", money=total)] * (len(plan.years) > 1))


def _table(rows: Sequence[Row], plan: Plan, words: Words) -> Table:
    """Its figures are written as sentences have them."""
    cells = [
        _bought(row, plan, words) if plan.bought else _ranked(row, plan, words) for row in rows
    ]
    hidden = len(plan.bought or plan.league) - len(rows)
    notes = [words.text("more_below", number=hidden)] * bool(hidden)
    notes.append(" ".join(terms.beside_ranking(plan, words)))
    return Table("what_to_buy" if plan.bought else "league", list(cells[0]), cells, notes)


def _bought(row: Row, plan: Plan, words: Words) -> Row:
    intakes = plan.intakes(row)
    is_throughout = len(intakes) == len(plan.years)
    return {
        "planned" if plan.budget is None else "to_buy": terms.label(row, words),
        "intake_years": None if is_throughout else terms.when(intakes, words),
        "yearly_participants": buying.participants(intakes, words),
        "yearly_cost": buying.yearly_cost(intakes, plan, words) or words.text("not_known"),
        "shown_years": words.roughly(plan.health[row["programme"]]["life_years_gained"]),
        **_worth(row, words),
    }


def _ranked(row: Row, plan: Plan, words: Words) -> Row:
    price, public = row["highest_price"], plan.public_league[row["programme"]]
    cost = public["cost_per_participant"]
    return {
        "programme": row["programme"],
        "shown_cost": words.text("not_known") if cost is None else _money(cost, row, words),
        "shown_price": None if price is None else _price(price, row, words),
        **_worth(row, words),
        "shown_public": _ratio(public, words),
    }


def _price(price: float, row: Row, words: Words) -> str:
    return _money(price, row, words) if price > 0 else words.text("no_price")


def _worth(row: Row, words: Words) -> Row:
    """An effect with no limits would make a programme seem sure."""
    probability = row["probability_cost_effective"]
    chance = None if probability is None else terms.chance(probability, words)
    has_limits = row["effect_lower"] != row["effect_upper"]
    return {
        "shown_ratio": _ratio(row, words),
        "shown_chance": chance and (chance if has_limits else words.text("not_known")),
    }


def _ratio(row: Row, words: Words) -> str | None:
    if row["verdict"] == "costs_more_gains_health":
        return _money(row["cost_per_qaly"], row, words)
    return None if row["net_cost"] is None else words.cell("remark", row["verdict"])


def _money(amount: float, row: Row, words: Words) -> str:
    return words.rough_cell({"net_cost": amount, "currency": row["currency"] or ""}, "net_cost")
