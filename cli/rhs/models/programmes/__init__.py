"""Programmes for the people who take part: which to buy, for how many, within a budget."""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.models.programmes import brief, inputs, lead, page, planner, sheet, views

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
    short_lead=lead.in_short,
    own_title=brief.title,
    brief=brief.first_page,
    key_figures=brief.key_figures,
    sections=page.sections,
    board_sections=("page_league", "page_budget", "page_limited_budget", "page_over_time"),
    uses=inputs.uses,
    for_planner=planner.figures,
    live_sheet=sheet.live,
    own_sheets={"sheet_budget": ["budget", "choice", "cash_flow"]},
)
