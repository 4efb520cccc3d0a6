"""The cost-of-illness model's answer."""

from rhs.report import views
from rhs.report.lead import phrases
from rhs.report.lead.phrases import Paragraphs
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row


def paragraphs(results: Results, scenario: Row, words: Words) -> Paragraphs:
    def extremes(view: str) -> list[Row]:
        shown = [
            row
            for row in views.rows(results, scenario, view)
            if row["estimate_status"] == "ok" and row.get("time_since_diagnosis", "any") == "any"
        ]
        return [pick(shown, key=lambda row: row["estimate"]) for pick in (min, max) if shown]

    sentences = []
    if ends := extremes("disease"):
        low, high = (
            phrases.amount("lead_extra", r["estimate"], r["currency"], words) for r in ends
        )
        disease = words.keyword(ends[1]["disease"])
        sentences.append(words.text("lead_disease_costs", low=low, high=high, disease=disease))
    if ends := extremes("residual"):
        low, high = (words.money(row["estimate"], row["currency"]) for row in ends)
        sentences.append(words.text("lead_residual_costs", low=low, high=high))
    if views.rows(results, scenario, "problem"):
        sentences.append(words.text("lead_problems"))
    if injuries := views.rows(results, scenario, "injury"):
        total = sum(row["attributable_cost"] for row in injuries)
        sentences.append(
            words.text("lead_injuries", money=words.money(total, injuries[0]["currency"]))
        )
    return [sentences]
