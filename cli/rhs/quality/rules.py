"""Rules between rows and tables. They are SQL models, so that plain dbt applies them too."""

import re
from collections.abc import Sequence

import duckdb

from rhs.errors import Fault
from rhs.intake.inputs import Inputs
from rhs.project import MODELS
from rhs.warehouse.preview import Preview

# Rules that matter only to a scenario with rows in a table.
OPTIONAL_FAULTS = {
    "impact_uncertainty": "int_impact__uncertainty_faults",
    "programme_costs": "int_impact__programme_faults",
}
# The marts of warnings that need no build. The count of claims does.
WARNINGS = {
    "impact": ["fct_impact_warnings", "fct_impact_uncertainty_warnings"],
    "metabolic": ["fct_metabolic_warnings"],
    "life_extension": ["fct_life_extension_warnings"],
}


def read_faults(
    connection: duckdb.DuckDBPyConnection, relation: str, inputs: Inputs
) -> list[Fault]:
    """The rows of a table of faults, with each seed named by its file."""
    rows = connection.execute(
        f"select distinct seed, seed_line, column_name, message from {relation} order by all"
    ).fetchall()
    return [
        inputs[seed].fault(*rest) if seed in inputs else Fault(seed, *rest) for seed, *rest in rows
    ]


def faults_between_tables(preview: Preview, inputs: Inputs) -> list[Fault]:
    """What is missing or contradictory for the scenarios that the preview is asked about."""
    asked = _asked_models(preview)
    names = [f"int_{model}__faults" for model in ["core", *MODELS] if model in {"core", *asked}]
    scenarios = preview.connection.execute(
        "select scenario_id from stg_core__scenarios where is_selected"
    ).fetchall()
    for table, name in OPTIONAL_FAULTS.items():
        if inputs[table].frame["scenario_id"].isin([scenario for (scenario,) in scenarios]).any():
            names.append(name)
    return [f for name in names for f in read_faults(preview.connection, preview.ref(name), inputs)]


def scenario_warnings(preview: Preview, inputs: Inputs) -> list[str]:
    """What a build would warn of, each with its file and line. The inputs must have no faults."""
    asked, found = _asked_models(preview), []
    for mart in (mart for model in WARNINGS if model in asked for mart in WARNINGS[model]):
        query = f"""(
            select seed, seed_line, null as column_name, concat(scenario_id, ': ', message) as message
            from {preview.ref(mart)}
        )"""
        found += read_faults(preview.connection, query, inputs)
    return [str(warning) for warning in found]


def _asked_models(preview: Preview) -> set[str]:
    query = f"select distinct model from {preview.ref('stg_core__scenarios')} where is_selected"
    return {model for (model,) in preview.connection.execute(query).fetchall()}


def faults_within_tables(preview: Preview, inputs: Inputs, names: Sequence[str]) -> list[Fault]:
    """Some tables' own rules, as dbt applies them. It answers seconds before the suites would."""
    queries = [preview.macro("seed_faults")(name) for name in names]
    return [f for query in queries for f in read_faults(preview.connection, f"({query})", inputs)]


def logged_faults(lines: Sequence[str], inputs: Inputs) -> list[Fault]:
    """The faults that the macro report_faults printed, for rules that only a build can apply."""
    pattern = re.compile(r"(\w+)\.csv(?:, line (\d+))?(?:, column (\w+))?: (.*)", re.DOTALL)
    return [
        inputs[found[1]].fault(int(found[2]) if found[2] else None, found[3], found[4])
        for line in lines
        if (found := pattern.fullmatch(line))
    ]
