"""The inputs and sources that a result was built from."""

import json
from itertools import groupby

from rhs.report.tables import RATES, Table, query_table
from rhs.report.words import Words
from rhs.warehouse.results import Results, Row

MAIN_MARTS = {
    "impact": "fct_impact",
    "metabolic": "fct_metabolic_outcomes",
    "life_extension": "fct_life_extension",
    "illness_cost": "fct_illness_cost",
}
SETTINGS = [
    *["scenario_id", "model", "parameter_set", "population_id", "first_year", "last_year"],
    *["risk_lag", "sickness_insurance_end_age", "cost_discount_rate", "health_discount_rate"],
    *["draws", "random_seed", "currency", "price_year"],
    *["input_fingerprint", "model_version", "built_at"],
]


def money_unit(results: Results, scenario: Row) -> Row:
    """The currency and price year of a scenario's results."""
    marts = [MAIN_MARTS[scenario["model"]], "fct_injury_costs"]
    query = "select currency, price_year from marts.{} where scenario_id = $name limit 1"
    for mart in filter(results.marts.__contains__, marts):
        if rows := results.rows(query.format(mart), name=scenario["scenario_id"]):
            return rows[0]
    return {"currency": None, "price_year": None}


def discount_rates(results: Results, scenario: Row) -> Row:
    """The rates in force. Where a scenario states none, only the metabolic model has its own."""
    if scenario["model"] != "metabolic":
        return {name: scenario[name] or 0.0 for name in RATES}
    query = f"select {', '.join(RATES)} from marts.fct_metabolic_outcomes where scenario_id = $name"
    (row,) = results.rows(f"{query} limit 1", name=scenario["scenario_id"])
    return {name: scenario[name] if row[name] is None else row[name] for name in RATES}


def basis(results: Results, scenario: Row, words: Words) -> str:
    """What a present value rests on: the currency, the price year and the discount rates."""
    return words.unit(money_unit(results, scenario), discount_rates(results, scenario))


def settings(results: Results, scenario: Row, words: Words) -> Table:
    values = scenario | money_unit(results, scenario)
    if values["model"] == "metabolic":
        values |= discount_rates(results, scenario)
    if not values["draws"]:
        values |= {"draws": None, "random_seed": None}
    if values["model"] != "impact":
        values["risk_lag"] = None
    rows = [
        {"setting_name": words.column(name), "setting": words.cell(name, values[name])}
        for name in SETTINGS
        if values[name] is not None
    ]
    return Table("settings", ["setting_name", "setting"], rows)


def input_tables(results: Results, scenario: Row, only: str | None = None) -> dict[str, Table]:
    """Each input table's rows as they stood at the build, with their sources."""
    rows = results.rows(
        "select * from marts.fct_scenario_inputs where scenario_id = $name "
        "and input_table = coalesce($only, input_table) order by input_table, row_key",
        name=scenario["scenario_id"],
        only=only,
    )
    tables = {}
    for name, found in groupby(rows, key=lambda row: row["input_table"]):
        parts = [(json.loads(r["row_key"]), json.loads(r["row_values"]), r) for r in found]
        columns = [column for index in (0, 1) for part in parts for column in part[index]]
        columns = [*dict.fromkeys(columns), "citation", "location"]
        cells = [row | key | values for key, values, row in parts]
        tables[name] = Table(name, columns, [{c: cell.get(c) for c in columns} for cell in cells])
    return tables


def sources(results: Results, scenario: Row) -> Table:
    return query_table(
        results,
        "sources",
        """
        select citation,
            array_to_string([t.name for t in list_sort([
                {'size': length(place), 'name': place} for place in list_distinct(list(location))
            ])], ', ') as location,
            array_to_string(list_sort(list(distinct split_part(input_table, ' ', 1))), ', ') as used_for,
            count(*) as row_count, bool_or(is_illustrative) as is_illustrative
        from marts.fct_scenario_inputs
        where scenario_id = $name and (citation is not null or input_table in (
            'population', 'prevalence', 'metabolic_profiles', 'life_extension_periods', 'illness_cost_inputs'
        ))
        group by citation order by count(*) desc, citation
        """,
        name=scenario["scenario_id"],
    )
