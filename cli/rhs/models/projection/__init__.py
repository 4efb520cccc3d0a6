"""A reduction in a risk factor's prevalence, among people who age, stay ill for years, and die."""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.model_interface.views import Breakdown, Burden
from rhs.models.projection import (
    brief,
    burden,
    commands,
    decision_views,
    inputs,
    lead,
    page,
    planner,
    returns,
    views,
)

MODEL = Model(
    name="projection",
    options=(*COMMON_OPTIONS, "one_way", "one_way_range", "combine_risk_factors", "budget"),
    has_targets=True,
    keeps_target_year=True,
    published_scenarios=("sweden_backtest", "sweden"),
    import_commands=(commands.death_rates,),
    main_marts=("fct_projection", "fct_projection_summary"),
    own_data=("population", "prevalence"),
    views=views.VIEWS | decision_views.VIEWS | burden.VIEWS,
    breakdown=Breakdown(views.DIMENSIONS, views.breakdown),
    burden=Burden("sweden", Breakdown(burden.DIMENSIONS, burden.view), burden.sentences),
    compared=("total", "risk_factor", "return"),
    yearly_effects=("fct_projection_risk_factors", views.BESIDE_OTHERS),
    own_labels={"assumption": views.ASSUMPTION_LABELS},
    essentials=views.ESSENTIALS,
    outcomes=("is_reachable", "break_even_year", "target_year"),
    lead=lead.paragraphs,
    short_lead=lead.in_short,
    verdicts=returns.verdicts,
    own_title=brief.title,
    brief=brief.first_page,
    key_figures=brief.key_figures,
    sections=page.sections,
    board_sections=(
        "page_later_counts",
        "page_over_time",
        "page_added_years",
        "page_ranking",
        "page_burden",
    ),
    uses=inputs.uses,
    own_limits=page.limits,
    for_planner=planner.figures,
    own_sheets={"sheet_budget": ["budget"], "sheet_burden": list(burden.VIEWS)},
)
