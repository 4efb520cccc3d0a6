"""What does a disease cost per person, here and in another country?"""

from rhs.model_interface.model import Model
from rhs.models.illness_cost import commands, inputs, lead, page, views

MODEL = Model(
    name="illness_cost",
    options=("price_year",),
    import_commands=(commands.claims, commands.costs),
    main_marts=("fct_illness_cost", "fct_injury_costs"),
    own_data=("illness_cost_inputs",),
    views=views.VIEWS,
    compared=("disease", "residual", "injury"),
    outcomes=("estimate_status",),
    lead=lead.paragraphs,
    key_figures=page.key_figures,
    sections=page.sections,
    board_sections=("page_problems", "page_cost_disease", "page_cost_residual"),
    uses=inputs.uses,
)
