"""Prevalence of a risk factor falls among people who age, stay ill for years, and die."""

from rhs.model import COMMON_OPTIONS, Breakdown, Model
from rhs.models.projection import commands, decision_views, lead, page, views

MODEL = Model(
    name="projection",
    options=(*COMMON_OPTIONS, "one_way", "one_way_range", "combine_risk_factors", "budget"),
    has_targets=True,
    keeps_target_year=True,
    import_commands=(commands.death_rates,),
    main_marts=("fct_projection", "fct_projection_summary"),
    own_data=("population", "prevalence"),
    views=views.VIEWS | decision_views.VIEWS,
    breakdown=Breakdown(views.DIMENSIONS, views.breakdown),
    compared=("total", "risk_factor", "return"),
    outcomes=("is_reachable", "break_even_year", "target_year"),
    lead=lead.paragraphs,
    key_figures=page.key_figures,
    sections=page.sections,
    own_limits=page.limits,
)
