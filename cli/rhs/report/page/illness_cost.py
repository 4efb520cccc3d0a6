"""The cost-of-illness model's page."""

from collections.abc import Sequence

from rhs.report.page import charts, common
from rhs.report.page.charts import Axis
from rhs.report.page.parts import Chart, KeyFigure, Section, Spec
from rhs.report.views import Views
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row

STANDARD_ERRORS = 1.96


def key_figures(scenario: Row, views: Views, words: Words) -> list[KeyFigure]:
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


def sections(results: Results, scenario: Row, views: Views, words: Words) -> list[Section]:
    found = []
    for name in ("disease", "with_comorbidity", "residual"):
        if name not in views:
            continue
        shown = views[name].where(estimate_status="ok")
        shown = shown if name == "residual" else shown.where(time_since_diagnosis="any")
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
    margin = STANDARD_ERRORS * (row["standard_error"] or 0)
    return row["estimate"] - margin, row["estimate"] + margin
