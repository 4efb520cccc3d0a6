"""Rules between rows and tables. They are SQL models, so that plain dbt applies them too.

A model's rules are the dbt models in its folders whose names end in faults or warnings.
"""

from collections.abc import Sequence

from rhs import project
from rhs.declarations import contracts, schema
from rhs.errors import Fault
from rhs.releases import pending
from rhs.warehouse.connection import literal
from rhs.warehouse.preview import Preview

SEED_RULES = "int_core__seed_faults"  # Great Expectations applies these.


def tables_of_faults(preview: Preview) -> list[str]:
    """Those that need no build, for the scenarios that the preview is asked about."""
    return [name for name in _rules(preview, "faults") if name != SEED_RULES]


def faults_between_tables(preview: Preview) -> list[Fault]:
    """What is missing or contradictory."""
    return [f for name in tables_of_faults(preview) for f in _read(preview, preview.ref(name))]


def faults_within_tables(preview: Preview, names: Sequence[str]) -> list[Fault]:
    """Some tables' own rules, as dbt applies them. It answers seconds before the suites would."""
    return _read(preview, f"({preview.templates.macro('seed_faults')(names)})") if names else []


def scenario_warnings(preview: Preview) -> list[str]:
    """What a build would warn of, each with its file and line. The inputs must have no faults.

    What a shipped scenario is known for is left out, unless the user has changed it.
    """
    known = schema.declarations()["scenarios"]["config"]["meta"]["shipped_warnings"]
    quiet = [
        literal(f"{scenario} {warning}")
        for scenario in pending.untouched(preview.inputs, "scenario_id")
        for warning in known.get(scenario, [])
    ]
    is_news = f"concat(scenario_id, ' ', warning) not in ({', '.join([*quiet, literal('')])})"
    columns = "seed, seed_line, null as column_name, concat(scenario_id, ': ', message) as message"
    return [
        str(warning)
        for mart in _rules(preview, "warnings")
        for warning in _read(
            preview, f"(select {columns} from {preview.ref(mart)} where {is_news})"
        )
    ]


def unasked_tags(preview: Preview) -> list[str]:
    """The tags of the steps that none of the scenarios needs."""
    query = preview.templates.macro("unasked_tags")()
    return [tag for (tag,) in preview.connection.execute(query).fetchall()]


def _rules(preview: Preview, ending: str) -> list[str]:
    query = f"select scenario_id, model from {preview.ref('stg_core__scenarios')} where is_selected"
    asked = preview.connection.execute(query).fetchall()
    scenarios, models = {name for name, _ in asked}, {model for _, model in asked}
    unasked = unasked_tags(preview)

    def applies(name: str) -> bool:
        meta = contracts.meta(name)
        if meta.get("only_when_asked") in unasked:
            return False
        if table := meta.get("only_with_rows_in"):
            return not scenarios.isdisjoint(preview.inputs[table].frame["scenario_id"])
        return not meta.get("needs_build")

    return [
        name
        for model in ["core", *filter(models.__contains__, schema.model_names())]
        for name, path in project.dbt_models().items()
        if model in path.relative_to(project.ROOT).parts and name.endswith(ending) and applies(name)
    ]


def _read(preview: Preview, relation: str) -> list[Fault]:
    """The rows of a table of faults, with each seed named by its file."""
    query = f"select distinct seed, seed_line, column_name, message from {relation} order by all"
    inputs = preview.inputs
    return [
        inputs[seed].fault(*rest) if seed in inputs else Fault(seed, *rest)
        for seed, *rest in preview.connection.execute(query).fetchall()
    ]
