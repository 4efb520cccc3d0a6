"""The sections of a plan's report."""

from collections.abc import Sequence

from rhs.model_interface.parts import Chart, Section
from rhs.model_interface.views import Scenario, Views
from rhs.models.programmes import sureness, terms
from rhs.models.programmes.reading import Plan
from rhs.report import catalogue, charts
from rhs.report.charts import Axis
from rhs.report.page.common import money_axis, plain_sections, present, yearly_lines
from rhs.tabular.tables import Row, Table, in_language
from rhs.wording.words import Words

MOST_CHARTED = 25


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    plan = Plan.of(scenario)
    weak = terms.caveats(plan, words, lambda row: not row["essential_for"])
    return [
        _league(plan, views, words),
        *_plane(plan, views, words),
        *(_budget(plan, views, words) if plan.years else []),
        *(_over_time(views, words) if plan.bought else []),
        *plain_sections(
            views,
            {
                "page_sure": ["interval", "range", "assumption"],
                "page_payers": ["return", "payer", "perspective"],
            },
        ),
        Section("page_catalogue", [_evidence(plan, words), *present(views, ["programme", "area"])]),
        *[Section("page_weak_points", [], points=weak)] * bool(weak),
    ]


def _charted(plan: Plan) -> list[Row]:
    return plan.ranked[:MOST_CHARTED] if plan.threshold else []


def _league(plan: Plan, views: Views, words: Words) -> Section:
    """An interval with no upper limit runs to the chart's edge. A saving stands at 0."""
    tables = present(views, ["league", "alternatives"])
    rows = [row for row in _charted(plan) if row["discounted_qalys"] > 0]
    if not rows or not plan.threshold:
        return Section("page_unranked", tables)
    series = {
        "series_interval": ("cost_per_qaly_lower", "cost_per_qaly_upper"),
        "series_analyses": ("lowest_cost_per_qaly", "highest_cost_per_qaly"),
    }
    columns = ["cost_per_qaly", *(name for ends in series.values() for name in ends)]
    values = [row[name] for row in rows for name in columns if row[name]]
    title = words.text("axis_per_qaly", currency=words.currency(plan.currency))
    axis = Axis.in_decades(title, [*values, plan.threshold], plan.threshold / 100, 1000)
    edge = axis.unit * (axis.domain or (0, 0))[1]

    def ends(row: Row, low: str, high: str) -> tuple[float, float]:
        if row[low] is None:
            return row["cost_per_qaly"] or 0, row["cost_per_qaly"] or 0
        return row[low], edge if row[high] is None else row[high]

    has_analyses = any(row["lowest_cost_per_qaly"] is not None for row in rows)
    points = [
        (_ranked_name(row, words), words.text(key), row["cost_per_qaly"] or 0, *ends(row, *names))
        for row in rows
        for key, names in list(series.items())[: 1 + has_analyses]
    ]
    named = {row["programme"] for row in rows}
    stars = terms.caveats(plan, words, lambda row: row["essential_for"] in named)
    return Section(
        "page_league",
        tables,
        [Chart(charts.ranges(points, axis, plan.threshold))],
        points=[
            *terms.beside_ranking(plan, words),
            *sureness.limits(rows, words),
            *filter(None, [" ".join(stars)]),
        ],
        terms={"threshold": words.money(plan.threshold, plan.currency), "cut": _cut(plan, words)},
    )


def _ranked_name(row: Row, words: Words) -> str:
    return f"{row['league_rank']}. {terms.label(row, words)}"


def _cut(plan: Plan, words: Words) -> str:
    return words.text("chart_cut", number=MOST_CHARTED) * (len(plan.ranked) > MOST_CHARTED)


def _plane(plan: Plan, views: Views, words: Words) -> list[Section]:
    """Both axes turn logarithmic at the same multiple of the threshold, so that its line is straight."""
    if not (rows := _charted(plan)) or not plan.threshold:
        return []

    def estimate(row: Row, name: str) -> tuple[float, float, float]:
        low, high = row[f"{name}_lower"], row[f"{name}_upper"]
        return (row[name], row[name], row[name]) if low is None else (row[name], low, high)

    points = [
        (str(row["league_rank"]), estimate(row, "discounted_qalys"), estimate(row, "net_cost"))
        for row in rows
    ]
    least = 0.001
    x = Axis.in_decades(words.text("axis_qalys"), [v for _, gain, _ in points for v in gain], least)
    y = Axis.in_decades(
        words.text("axis_net_cost", currency=words.currency(plan.currency)),
        [value for *_, cost in points for value in cost],
        least * plan.threshold,
    )
    chart = Chart(charts.labelled_plane(points, plan.threshold, x, y))
    names = "; ".join(_ranked_name(row, words) for row in rows)
    return [Section("page_plane", present(views, ["league"]), [chart], terms={"names": names})]


def _budget(plan: Plan, views: Views, words: Words) -> list[Section]:
    tables = present(views, ["budget", "choice", "plan"])
    if not plan.bought or any(row["programme_cost"] is None for row in plan.years):
        return [Section("page_budget", tables)]
    is_few = len(plan.bought) < len(charts.COLOURS)
    parts: Sequence[tuple[Row, str]] = (
        [(intake, terms.label(row, words)) for row in plan.bought for intake in plan.intakes(row)]
        if is_few
        else [(row, words.column("programme_cost")) for row in plan.years]
    )
    points = [
        (str(words.year(row["year"])), name, row["programme_cost"])
        for row, name in sorted(parts, key=lambda part: part[0]["year"])
    ]
    axis = money_axis(views["budget"], words, "programme_cost", "yearly_budget")
    chart = Chart(charts.bars(points, axis, words, stacked=True, limit=plan.budget))
    key = "page_budget" if plan.budget is None else "page_limited_budget"
    return [Section(key, tables, [chart], shows_first_table=True)]


def _over_time(views: Views, words: Words) -> list[Section]:
    health = [
        (row["year"], words.column(name), row[name])
        for name in ("life_years_gained", "qalys_gained")
        for row in views["year"].rows
    ]
    region = views["cash_flow"].where(perspective="medical")
    names = ("disease_cost_saved", "added_years_cost")
    money = [
        (row["year"], words.column(name), row[name])
        for name in names
        for row in region.rows
        if row[name] is not None
    ]
    drawn = [
        Chart(
            yearly_lines(health, Axis(words.text("axis_health")), words), words.text("chart_health")
        )
    ]
    if money:
        lines = yearly_lines(money, money_axis(region, words, *names), words)
        drawn.append(Chart(lines, words.text("chart_money")))
    return [Section("page_over_time", present(views, ["year", "cash_flow"]), drawn)]


def _evidence(plan: Plan, words: Words) -> Table:
    rows = [
        {
            "programme": row["programme"],
            "shown_effect": catalogue.effect(row, words),
            "comparator": row[in_language("comparator", words.language)],
            "assumed": row[in_language("assumed", words.language)],
            "citation": row["citation"] or words.text("no_source"),
        }
        for row in sorted(plan.league, key=lambda row: row["sort_order"])
    ]
    return Table("plan_evidence", list(rows[0]), rows)
