"""What the risk factors cause today, as tables and in sentences."""

from collections.abc import Sequence

from rhs.model_interface.parts import Chart, Section
from rhs.model_interface.views import Scenario, View, Views
from rhs.report import charts, phrases, places
from rhs.report.charts import Axis
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

DIMENSIONS = ("disease", "sex", "age_group", "area")
PAYERS = ("medical", "municipal", "sickness_insurance", "production")
MEASURES = ("deaths", "ill", "cases", *(f"{payer}_cost" for payer in PAYERS))
DEATHS = "attributable_deaths"


def view(dimensions: Sequence[str]) -> View:
    """Each risk factor's burden among those who have it and those who had it, by these dimensions."""
    names = list(dict.fromkeys(dimensions))
    return _summed(["exposure", *names], f"burden_by_{names[0]}" if len(names) == 1 else "burden")


def _summed(dimensions: Sequence[str], title: str) -> View:
    keys = ", ".join(["risk_factor", *dimensions])
    sums = ", ".join(f"sum(attributable_{name})" for name in MEASURES)
    where = "(len($areas) = 0 or list_contains($areas, area))"
    query = Query("fct_projection_burden", f"{keys}, {sums}, {UNIT}", where, keys)
    return View(title, query, ["burden_note", "burden_gaps_note"])


VIEWS = {
    "burden": view([]),
    **{f"burden_{name}": view([name]) for name in ("disease", "age_group")},
}


def sentences(scenario: Scenario, areas: Sequence[str], words: Words) -> list[str]:
    """A sentence for each risk factor, with the deadliest first."""
    totals = scenario.shown(_summed([], "burden"), areas=areas).rows
    former = scenario.shown(VIEWS["burden"], areas=areas).where(exposure="former")
    place = places.named(scenario, words, areas)
    return [
        words.text("burden_opening", place=place, year=words.year(0)),
        *(
            _caused(row, former.where(risk_factor=row["risk_factor"]).rows, words)
            for row in sorted(totals, key=lambda row: -row[DEATHS])
        ),
    ]


def _caused(total: Row, former: Sequence[Row], words: Words) -> str:
    parts = [
        phrases.counted("burden_deaths", total[DEATHS], words),
        phrases.counted("burden_ill", total["attributable_ill"], words),
    ]
    if (cost := total["attributable_medical_cost"]) is not None:
        parts.append(phrases.amount("burden_cost", cost, total["currency"], words))
    name = words.keyword(total["risk_factor"])
    among = [
        words.text("burden_former", number=words.roughly(row[DEATHS]))
        for row in former
        if 0 < row[DEATHS] <= total[DEATHS]
    ]
    return " ".join([words.text("burden_caused", name=name, parts=words.listed(parts)), *among])


def section(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    if "burden" not in views:
        return []
    rows = views["burden"].rows
    points = [
        (words.cell_of(row, "risk_factor"), words.cell_of(row, "exposure"), row[DEATHS])
        for row in rows
    ]
    axis = Axis.spanning(words.text("axis_deaths"), (row[DEATHS] for row in rows))
    opening, *caused = sentences(scenario, [], words)
    return [
        Section(
            "page_burden",
            [views[name] for name in VIEWS],
            [Chart(charts.bars(points, axis, words))],
            shows_first_table=True,
            terms={"opening": opening},
            points=caused,
        )
    ]
