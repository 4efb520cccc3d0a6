"""How sure the projection's answer is, in sentences. With a programme, the money is its balance."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.model_interface.views import LIFETIME, Scenario
from rhs.models.projection import returns
from rhs.report import phrases
from rhs.report.returns.balance import Balance
from rhs.report.returns.programmes import chances
from rhs.tabular.tables import MONEY_UNIT, Row, Table
from rhs.wording.words import Words

LEAST_CHANGE = 0.005
YEARS, MUNICIPAL = "life_years_gained", "municipal_net_saved"


def region_measure(row: Row) -> str:
    """The region's saving: after the added years' costs, if those are counted."""
    return "medical_cost_saved" if row["medical_net_saved"] is None else "medical_net_saved"


def assumption_table(scenario: Scenario) -> Table | None:
    """Each scenario analysis's years of life, and the money that the answer opens with."""
    factor, parties = _main_result(scenario)
    table = scenario.view("assumption").where(risk_factor=factor)
    if not table.rows:
        return None
    money = f"{parties[0].party}_net_present_value" if parties else region_measure(table.rows[0])
    municipal = "municipal_net_present_value" if parties else MUNICIPAL
    beside = [municipal] if table.rows[0][MUNICIPAL] is not None and municipal != money else []
    return replace(table, columns=["assumption", YEARS, money, *beside, *MONEY_UNIT], notes=[])


def assumptions(scenario: Scenario, words: Words) -> list[str]:
    """The lowest and the highest result, the scenario's own included."""
    if not (table := assumption_table(scenario)):
        return []
    rows, money, (_, parties) = table.rows, table.columns[2], _main_result(scenario)
    ranges = [years_range([row[YEARS] for row in rows], words)]
    ends = [row[money] for row in rows if row[money] is not None]
    if ends and not parties:
        ranges.append(_saving(money, ends, rows[0]["currency"], words))
    elif ends and not parties[0].missing:
        ranges.append(_balance(parties[0], ends, words))
    said = [words.text("sure_assumptions", ranges=words.listed(ranges))]
    if MUNICIPAL in table.columns:
        said.append(
            _saving(MUNICIPAL, [row[MUNICIPAL] for row in rows], rows[0]["currency"], words)
        )
    return said + untested(rows, words)


def untested(rows: Sequence[Row], words: Words) -> list[str]:
    """Scenario analyses that do not touch the years of life must not make them look sure."""
    changes = [
        abs(row["life_years_change"]) for row in rows if row["life_years_change"] is not None
    ]
    return [words.text("sure_untested")] if changes and max(changes) < LEAST_CHANGE else []


def intervals(scenario: Scenario, words: Words) -> list[str]:
    """The 95% intervals of the years of life and of the money, where the draws vary them."""
    factor, parties = _main_result(scenario)
    drawn = scenario.view("interval").where(risk_factor=factor)
    ranges = [years_range(phrases.limits(row), words) for row in drawn.where(measure=YEARS).rows]
    for party in (party for party in parties if not party.missing):
        for row in drawn.where(perspective=party.party, measure="net_present_value").rows:
            ranges.append(_balance(party, phrases.limits(row), words))
    main = scenario.view("main_intervals", scenario["last_year"]).where(perspective="medical")
    for row in [] if parties else main.rows:
        measure = (
            "medical_net_saved" if row["measure"] == "net_cost_saved" else "medical_cost_saved"
        )
        ranges.append(_saving(measure, phrases.limits(row), row["currency"], words))
    said = [words.text("sure_draws", ranges=words.listed(ranges))] if ranges else []
    kinds = scenario.view("varied").rows if said else []
    drawn_kinds = _named([row for row in kinds if row["drawn_values"]], words)
    short = [words.text("sure_only", kinds=drawn_kinds)] if any(map(_has_fixed, kinds)) else []
    return said + chances(parties, "party", words) + short


def floor(scenario: Scenario, words: Words) -> list[str]:
    """Which inputs the draws leave as they are, if there are intervals."""
    kinds = scenario.view("varied").rows if scenario.view("interval").rows else []
    lacking = {
        "sure_fixed": [row for row in kinds if not row["drawn_values"]],
        "sure_partly": [row for row in kinds if row["drawn_values"] and _has_fixed(row)],
    }
    parts = [words.text(key, kinds=_named(rows, words)) for key, rows in lacking.items() if rows]
    return [words.text("sure_floor"), *parts] if parts else []


def _has_fixed(kind: Row) -> bool:
    """A value that only the one-way analysis varies is fixed in the draws."""
    return bool(kind["fixed_values"] or kind["one_way_values"] > kind["drawn_values"])


def _named(kinds: Sequence[Row], words: Words) -> str:
    names = [phrases.inside_sentence(row["parameter_table"], words) for row in kinds]
    return words.listed(names) if names else ""


def added_years(scenario: Scenario, words: Words) -> list[str]:
    """The cost of an added year at which the region's saving vanishes, if it has one and no programme."""
    rows: Sequence[Row] = scenario.view("added_years", scenario["last_year"]).rows
    if not rows or returns.programmes(scenario):
        return []
    own, lifetime = rows[0], rows[-1]
    if round(own[YEARS], 3) <= 0 or own["medical_cost_saved"] is None:
        return []
    if own["vanishing_cost_per_year"] is None:
        return [words.text("sure_no_saving")]

    def money(row: Row, name: str = "vanishing_cost_per_year") -> str:
        return words.money(row[name], row["currency"])

    def has_saving(row: Row) -> bool:
        return row["vanishing_cost_per_year"] is not None and row[region_measure(row)] > 0

    if not has_saving(own):
        return [
            words.text("sure_outweighed", saved=money(own), cost=money(own, "cost_per_added_year"))
        ]
    later = ""
    if own["horizon_year"] < LIFETIME == lifetime["horizon_year"]:
        later = words.text("sure_lifetime_none")
        if has_saving(lifetime):
            later = words.text("sure_lifetime", money=money(lifetime))
    span = phrases.years(scenario, words)
    sentences = [words.text("sure_vanishes", years=span, money=money(own), later=later)]
    if own["cost_per_added_year"] is not None:
        sentences.append(words.text("sure_counted", money=money(own, "cost_per_added_year")))
    return sentences


def years_range(ends: Sequence[float], words: Words) -> str:
    return phrases.ranging("range_years", ends, words.roughly, words)


def _main_result(scenario: Scenario) -> tuple[str, list[Balance]]:
    """The risk factor and the parties of the first verdict, or the joint effect and none."""
    judged = returns.programmes(scenario).judged
    return (judged[0].risk_factor, judged[0].parties) if judged else ("joint", [])


def _saving(measure: str, ends: Sequence[float], currency: str, words: Words) -> str:
    span = phrases.money_range("range_saving", ends, currency, words)
    return words.text(f"sure_{measure}", range=span)


def _balance(party: Balance, ends: Sequence[float], words: Words) -> str:
    span = phrases.money_range("range_balance", ends, party.currency, words)
    return words.text("sure_balance", range=span, who=party.who(words))
