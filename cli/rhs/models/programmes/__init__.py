"""Programmes for the people who take part: which to buy, for how many, within a budget."""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.models.programmes import brief, lead, page, planner, views

MODEL = Model(
    name="programmes",
    options=(*COMMON_OPTIONS, "yearly_budget", "threshold"),
    has_plans=True,
    published_scenarios=("sweden_programmes",),
    main_marts=("fct_programme_league",),
    own_prefix="programme",
    own_data=("population", "prevalence", "programmes"),
    views=views.VIEWS,
    compared=("return", "plan", "league"),
    own_labels={"programme": views.LABELS, "assumption": views.ASSUMPTION_LABELS},
    essentials=views.ESSENTIALS,
    outcomes=("league_rank", "remark", "dominance", "reason_left_out", "basis"),
    lead=lead.paragraphs,
    own_title=brief.title,
    brief=brief.first_page,
    key_figures=brief.key_figures,
    sections=page.sections,
    for_planner=planner.figures,
    own_sheets={"sheet_budget": ["budget", "choice", "cash_flow"]},
)
