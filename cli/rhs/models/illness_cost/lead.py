"""The cost-of-illness model's answer."""

from rhs.model_interface.parts import Paragraphs
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words


def paragraphs(scenario: Scenario, words: Words) -> Paragraphs:
    def extremes(view: str) -> list[Row]:
        shown = [
            row
            for row in scenario.view(view).rows
            if row["estimate_status"] == "ok" and row.get("time_since_diagnosis", "any") == "any"
        ]
        return [pick(shown, key=lambda row: row["estimate"]) for pick in (min, max) if shown]

    sentences = []
    if ends := extremes("disease"):
        costs = [row["estimate"] for row in ends]
        amount = phrases.money_range("lead_extra", costs, ends[0]["currency"], words)
        disease = words.keyword(ends[1]["disease"])
        sentences.append(words.text("lead_disease_costs", amount=amount, disease=disease))
    if ends := extremes("residual"):
        low, high = (words.money(row["estimate"], row["currency"]) for row in ends)
        sentences.append(
            words.text("lead_residual_costs", amount=phrases.from_to(low, high, words))
        )
    if scenario.view("problem").rows:
        sentences.append(words.text("lead_problems"))
    for row in scenario.read(Query("fct_injury_costs", "sum(attributable_cost), currency")).rows:
        money = words.money(row["attributable_cost"], row["currency"])
        sentences.append(words.text("lead_injuries", money=money))
    return [sentences]
