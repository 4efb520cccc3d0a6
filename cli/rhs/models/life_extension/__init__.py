"""Do the costs of longer life cancel the savings?"""

from rhs.model_interface.model import COMMON_OPTIONS, Model
from rhs.models.life_extension import commands, lead, page, views

MODEL = Model(
    name="life_extension",
    options=COMMON_OPTIONS,
    published_scenarios=("obesity_lifetime",),
    import_commands=(commands.life_table,),
    main_marts=("fct_life_extension",),
    own_data=("life_extension_periods",),
    views=views.VIEWS,
    compared=("total",),
    outcomes=("verdict", "money_and_life"),
    incidental=("start_age",),
    lead=lead.paragraphs,
    verdicts=lead.judgements,
    key_figures=page.key_figures,
    sections=page.sections,
    board_sections=("page_balance", "page_start_ages"),
)
