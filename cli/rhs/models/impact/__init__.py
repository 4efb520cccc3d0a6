"""What follows from a reduction in a risk factor's prevalence, by the published reports' method?"""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.model_interface.views import Breakdown
from rhs.models.impact import decision_views, inputs, lead, page, returns, views, workbook

MODEL = Model(
    name="impact",
    options=(*COMMON_OPTIONS, "one_way", "one_way_range", "combine_risk_factors", "budget"),
    has_targets=True,
    published_scenarios=("stockholm",),
    main_marts=("fct_impact",),
    own_data=("population", "prevalence"),
    views=views.VIEWS | decision_views.VIEWS,
    breakdown=Breakdown(views.DIMENSIONS, views.breakdown),
    compared=("risk_factor", "joint", "return"),
    yearly_effects=("fct_impact", ("qalys_gained", *views.MEASURES[:4])),
    outcomes=("is_reachable", "break_even_year", "target_year"),
    lead=lead.paragraphs,
    short_lead=lead.in_short,
    verdicts=returns.verdicts,
    key_figures=page.key_figures,
    sections=page.sections,
    board_sections=("page_payers", "page_years"),
    uses=inputs.uses,
    own_limits=page.limits,
    cross_sheets=workbook.cross_sheets,
)
