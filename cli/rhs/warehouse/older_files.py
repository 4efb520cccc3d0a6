"""Result files from earlier releases, whose marts lack columns until they are built again."""

RATES = ("cost_discount_rate", "health_discount_rate")
# The columns that have been added to each mart since the first release.
ADDED_COLUMNS = {
    "fct_impact_break_even": ("target_fall", "target_year"),
    "fct_impact_intervals": ("probability_pays",),
    "fct_impact_returns": RATES,
    "fct_impact_tornado": ("payer",),
    "fct_life_extension": (
        "life_table_years_gained",
        "life_table_extension_cost",
        "life_table_net_cost",
    ),
    "fct_life_extension_intervals": ("probability_pays",),
    "fct_metabolic_cost_effectiveness": (
        *RATES,
        "payer",
        "payer_cost_saved",
        "public_cost_saved",
        "payer_return_per_unit",
        "public_return_per_unit",
        "society_return_per_unit",
    ),
    "fct_metabolic_intervals": ("probability_pays",),
    "fct_metabolic_outcomes": RATES,
    "fct_metabolic_sensitivity": RATES,
}


def completed_marts(stored: dict[str, list[str]]) -> dict[str, str]:
    """For each stored mart that lacks columns, a query that has them, empty."""
    queries = {}
    for mart, columns in stored.items():
        if lacking := [name for name in ADDED_COLUMNS.get(mart, ()) if name not in columns]:
            empty = ", ".join(f"null as {name}" for name in lacking)
            queries[mart] = f"(select *, {empty} from marts.{mart})"
    return queries
