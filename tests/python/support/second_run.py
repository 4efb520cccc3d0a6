"""A second run on the shared build, with everything that may have happened since the first."""

import subprocess
import sys

import duckdb

SMOKING = {"scenario_id": "stockholm", "risk_factor": "smoking", "year": "5"}
CASES = (
    "select sum(cases_avoided) as cases from marts.fct_impact "
    "where scenario_id = 'stockholm' and risk_factor = 'smoking' and year = 5"
)
OWN_TABLES = (
    "create table marts.fct_budget as select unnest(['stockholm', 'plan']) as scenario_id; "
    "create table marts.dim_plan as select 'plan' as scenario_id; "
    "create view marts.fct_both as from marts.fct_budget join marts.dim_scenario using (scenario_id)"
)
WRITER = (
    f"import duckdb, sys; db = duckdb.connect('rhs.duckdb'); db.execute({OWN_TABLES!r}); "
    f"print('open', flush=True); sys.stdin.read(); print(db.execute({CASES!r}).fetchone()[0])"
)


def cells(space):
    """The stored table of people, risks and costs that fct_impact reads."""
    query = "from duckdb_tables() where regexp_full_match(table_name, 'fct_impact__.*__cells')"
    return f"mart_factors.{space.query(query).table_name.item()}"


def build(space):
    """Rows are changed and deleted, another program has the file open, and draws are asked for."""
    with duckdb.connect(space.database) as file:  # One view is dropped, and one made a table.
        file.execute(
            "create table copied as from marts.fct_impact_attributable; "
            "drop view marts.fct_impact_attributable; drop view marts.fct_impact_area_summary; "
            "create table marts.fct_impact_attributable as from copied; drop table copied"
        )
    space.change("targets", SMOKING, value=-0.02)
    space.remove("targets", scenario_id="stockholm", risk_factor="alcohol")
    space.change("scenarios", {"scenario_id": "stockholm_reviewed"}, last_year=12)
    space.remove("scenarios", scenario_id="stockholm_cancer")
    space.file("shown_before.txt", space.rhs("show", "stockholm").out)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", WRITER], cwd=space.root, **pipes) as writer:
        writer.stdout.readline()
        space.file("run.txt", space.rhs("run", "stockholm", "--draws", "20").text)
        space.file("writers_cases.txt", writer.communicate()[0])
