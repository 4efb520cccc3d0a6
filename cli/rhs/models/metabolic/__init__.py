"""A programme changes people's blood pressure, lipids and glucose: is it cost-effective?"""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.models.metabolic import commands, decision_views, lead, page, views

MODEL = Model(
    name="metabolic",
    options=(*COMMON_OPTIONS, "one_way", "one_way_range", "individuals"),
    published_scenarios=("metabolic_published",),
    import_commands=(commands.participants,),
    main_marts=("fct_metabolic_outcomes",),
    rates_mart="fct_metabolic_outcomes",
    own_data=("metabolic_profiles",),
    views=views.VIEWS | decision_views.VIEWS,
    compared=("arm", "cost_effectiveness"),
    outcomes=("verdict", "description", "effect_years"),
    lead=lead.paragraphs,
    verdicts=lead.judgements,
    key_figures=page.key_figures,
    sections=page.sections,
    board_sections=("page_trace", "page_metabolic_payers"),
)
