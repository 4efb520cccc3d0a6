"""The life-extension model's answer: by the scenario's own life table, and then by the formula."""

from rhs.model_interface.parts import Paragraphs, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.report.returns import verdicts
from rhs.report.returns.balance import Balance
from rhs.tabular.query import Query
from rhs.wording.words import Words

PER_YEAR = Query("fct_life_extension", "life_table_icer")


def judgements(scenario: Scenario, words: Words) -> list[Verdict]:
    """By the life table, which results of the first release lack."""
    (row,), (ratio,) = scenario.view("total").rows, scenario.read(PER_YEAR).rows
    if not row["programme_cost"] or row["life_table_net_cost"] is None:
        return []
    care = Balance(
        party="health_care",
        currency=row["currency"],
        spent=row["programme_cost"],
        disease_saved=row["morbidity_savings"],
        added_cost=row["life_table_extension_cost"],
        net=-row["life_table_net_cost"],
        health=row["life_table_years_gained"],
        cost_per_health=ratio["life_table_icer"],
        is_per_person=True,
    )
    terms = [words.text("verdict_each", basis=scenario.basis(words))]
    if row["life_table_net_cost"] * row["net_cost"] < 0:
        terms.append(words.text("lead_methods_disagree"))
    return [verdicts.verdict(words.text("the_programme"), [care], [], terms, words, "year")]


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    (row,) = scenario.view("total").rows

    def amount(key: str, value: float) -> str:
        return phrases.amount(key, value, row["currency"], words)

    def life(key: str, years: float, cost: float) -> str:
        added = words.signed(
            "lead_life", years, years=words.number(abs(years), 1 if abs(years) >= 1 else 2)
        )
        return words.text(key, added=added, cost=amount("lead_life_cost", cost))

    parts = words.text(
        "lead_parts",
        illness=amount("lead_illness", row["morbidity_savings"]),
        programme=amount(
            "lead_own_cost" if row["programme_cost"] else "lead_no_own_cost", row["programme_cost"]
        ),
    )
    key = "lead_by_formula_discounted" if row["health_discount_rate"] else "lead_by_formula"
    formula = [life(key, row["life_years_gained"], row["life_extension_cost"])]
    formula.append(
        words.text("lead_breaks_even")
        if row["verdict"] == "breaks_even"
        else amount("lead_net", -row["net_cost"])
    )
    if row["threshold_shape"] is not None:
        formula.append(words.text("lead_shape", shape=words.number(row["threshold_shape"], 2)))
    basis = [words.text("lead_life_basis", basis=scenario.basis(words))]
    if row["life_table_years_gained"] is None:  # Built by a release that had only the formula.
        return [[parts, *formula], basis]
    table = [
        life(
            "lead_by_life_table", row["life_table_years_gained"], row["life_table_extension_cost"]
        ),
        parts,
        amount("lead_net", -row["life_table_net_cost"]),
    ]
    if row["life_table_net_cost"] * row["net_cost"] < 0:
        table.append(words.text("lead_methods_disagree"))
    return [table, formula, basis]
