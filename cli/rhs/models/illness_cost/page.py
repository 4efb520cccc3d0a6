"""The cost-of-illness model's page."""

from collections.abc import Sequence

from rhs.model_interface.parts import Chart, KeyFigure, Section, Spec
from rhs.model_interface.views import Scenario, Views
from rhs.report import charts
from rhs.report.charts import Axis
from rhs.report.page import common
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

# Each view that is drawn, with its component.
DRAWN = {
    "disease": "disease_alone",
    "with_comorbidity": "disease_with_comorbidity",
    "residual": "residual",
}
INTERVALS = Query(
    "fct_illness_cost_intervals",
    where="time_since_diagnosis = 'any'",
    order="all",
)


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    shown = (
        views["disease"].where(estimate_status="ok", time_since_diagnosis="any").rows
        if "disease" in views
        else []
    )
    largest = {row["disease"]: row for row in sorted(shown, key=lambda row: row["estimate"])}
    return [
        KeyFigure(
            words.keyword(name),
            words.money(row["estimate"], row["currency"]),
            [f"{words.keyword(row['sex'])}, {row['age_group']}"],
        )
        for name, row in largest.items()
    ]


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    found, intervals = [], scenario.read(INTERVALS)
    for name, component in DRAWN.items():
        if name not in views:
            continue
        shown = intervals.where(component=component)
        limits = [limit for row in shown.rows for limit in _limits(row)]
        axis = Axis.money(limits, views[name].rows[0]["currency"], words)

        def draw(rows: Sequence[Row], axis: Axis = axis) -> Spec:
            points = [
                (r["age_group"], words.keyword(r["sex"]), r["estimate"], *_limits(r)) for r in rows
            ]
            return charts.ranges(points, axis)

        drawn = (
            [Chart(draw(shown.rows))]
            if name == "residual"
            else common.panels(shown, "disease", words, draw)
        )
        found.append(Section(f"page_cost_{name}", [views[name]], drawn if shown.rows else []))
    return found + common.plain_sections(
        views,
        {
            "page_problems": ["problem"],
            "page_other_costs": ["comorbidity", "death", "profile"],
            "page_transfer": ["country"],
            "page_injuries": ["injury"],
        },
    )


def _limits(row: Row) -> tuple[float, float]:
    """An estimate with no standard error is drawn as a dot alone."""
    return (row["estimate"],) * 2 if row["lower_95"] is None else (row["lower_95"], row["upper_95"])
