"""The answer in plain sentences, which opens the report, the workbook and the terminal's results."""

from rhs.report.lead import illness_cost, impact, life_extension, metabolic
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row

WRITERS = {
    "impact": impact.paragraphs,
    "metabolic": metabolic.paragraphs,
    "life_extension": life_extension.paragraphs,
    "illness_cost": illness_cost.paragraphs,
}


def lead(results: Results, scenario: Row, words: Words) -> list[str]:
    """The paragraphs, with the one that matters most first."""
    paragraphs = WRITERS[scenario["model"]](results, scenario, words)
    return [" ".join(sentences) for sentences in paragraphs if sentences]
