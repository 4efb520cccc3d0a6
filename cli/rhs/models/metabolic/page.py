"""The metabolic model's page."""

from collections.abc import Sequence

from rhs.model_interface.parts import Chart, KeyFigure, Section, Spec
from rhs.model_interface.views import Scenario, Views
from rhs.models.metabolic.decision_views import DECIDING
from rhs.report import charts
from rhs.report.charts import COLOURS, Axis
from rhs.report.page import common
from rhs.tabular.tables import Row
from rhs.wording.words import Words

MOST_PROFILE_BARS = 40
MOST_DOTS = 2000
BANDS = {
    "band_risk": (["in_risk"], COLOURS[0]),
    "band_heart": (["in_ami", "in_ihd", "in_chf"], COLOURS[2]),
    "band_stroke": (["in_stroke"], COLOURS[3]),
    "band_diabetes": (["in_diabetes"], COLOURS[1]),
    "band_complications": (["in_macro", "in_micro", "in_both"], COLOURS[5]),
    "band_disease_death": (["dead_of_disease"], COLOURS[6]),
    "band_other_death": (["dead_of_other_causes"], "#d5dbe0"),
}


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    if "cost_effectiveness" in views:
        row = views["cost_effectiveness"].rows[0]
        money, health = ["incremental_cost", "icer", "net_monetary_benefit"], ["qalys_gained_each"]
    else:
        row, money, health = views["arm"].rows[0], ["total_cost"], ["qalys", "life_years_lost"]
    paying = views["perspective"].rows[:1] if "perspective" in views else []
    figures = {
        words.text("key_return", who=words.text(f"who_{payer['perspective']}")): words.cell_of(
            payer, "return_per_unit"
        )
        for payer in paying
        if payer["return_per_unit"] is not None
    }
    figures |= {
        words.signed(f"key_{name}", row[name]): words.money(abs(row[name]), row["currency"])
        for name in money
        if row[name] is not None
    }
    figures |= {words.column(name): words.cell(name, row[name]) for name in health}
    return [KeyFigure(label, figure) for label, figure in figures.items()]


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    is_programme = "cost_effectiveness" in views
    found = common.plain_sections(
        views, {"page_verdict": ["perspective", "incremental", "cost_effectiveness"]}
    )
    if not is_programme:
        profiles = views["profile"]
        ranked = sorted(profiles.rows, key=lambda row: -row["total_cost"])[:MOST_PROFILE_BARS]
        bars = [(words.cell_of(row, "profile_id"), "", row["total_cost"]) for row in ranked]
        chart = charts.bars(bars, common.money_axis(profiles, words, "total_cost"), words)
        found.append(Section("page_profiles", [profiles], [Chart(chart)]))

    trace = common.panels(views["year"], "arm", words, lambda rows: _trace(rows, words))
    payers = views["payer"]
    costs = [
        (words.keyword(row["payer"]), words.keyword(row["arm"]), row["cost"]) for row in payers.rows
    ]
    found += [
        Section(
            "page_trace",
            [views["year"], views["event"]],
            trace if is_programme else [Chart(trace[0].spec)],
        ),
        Section(
            "page_metabolic_payers",
            [payers, views["state"], views["item"]],
            [Chart(charts.bars(costs, common.money_axis(payers, words, "cost"), words))],
        ),
    ]
    if "plane" in views:
        found += _probabilistic(views, words)
    if "tornado" in views and is_programme:
        for table in [t for m in DECIDING[:3] if (t := views["tornado"].where(measure=m)).rows][:1]:
            chart = common.tornado(table.rows, words)
            found.append(
                Section(
                    "page_tornado", [table], [Chart(chart, words.column(table.rows[0]["measure"]))]
                )
            )
    return found + common.plain_sections(
        views,
        {
            "page_tornado": [] if is_programme else ["tornado"],
            "page_intervals": ["interval"],
            "page_varied": ["varied", "parameter"],
            "page_analyses": ["analysis_verdict" if is_programme else "analysis"]
            * ("analysis" in views),
            "page_microsimulation": ["microsimulation"],
        },
    )


def _trace(rows: Sequence[Row], words: Words) -> Spec:
    points = [
        (row["year"], words.text(band), sum(row[name] for name in names))
        for band, (names, _) in BANDS.items()
        for row in rows
    ]
    share = Axis(words.text("axis_share"), domain=(0, 1), format=".0%")
    return charts.areas(
        points, Axis(words.text("axis_programme_year")), share, [c for _, c in BANDS.values()]
    )


def _probabilistic(views: Views, words: Words) -> list[Section]:
    draws, curve = views["plane"], views["acceptability"]
    dots = [(row["qalys_gained_each"], row["incremental_cost"]) for row in draws.rows[:MOST_DOTS]]
    gains = Axis.spanning(words.column("qalys_gained_each"), (gain for gain, _ in dots))
    costs = common.money_axis(draws, words, "incremental_cost")
    costs = Axis(f"{words.column('incremental_cost')}, {costs.title}", costs.unit, costs.domain)
    plane = charts.plane(dots, views["cost_effectiveness"].rows[0]["threshold"], gains, costs)

    threshold = Axis(f"{words.column('threshold')}, {words.currency(curve.rows[0]['currency'])}")
    axes = {
        "probability_cost_effective": Axis(words.text("axis_draws"), domain=(0, 1), format=".0%"),
        "value_of_information": common.money_axis(curve, words, "value_of_information"),
    }
    lines = [
        Chart(
            charts.lines([(r["threshold"], "", r[name]) for r in curve.rows], threshold, axis),
            words.column(name),
        )
        for name, axis in axes.items()
    ]
    return [
        Section("page_plane", [draws], [Chart(plane)]),
        Section("page_acceptability", [curve], lines),
    ]
