"""The CLI renders the project's SQL itself. It must come out as dbt compiles it."""

import json
from pathlib import Path

import duckdb

from rhs import project
from rhs.warehouse.connection import literal
from rhs.warehouse.request import Request
from rhs.warehouse.templates import Templates


def test_every_model_renders_as_dbt_compiled_it(dbt_built):
    root = dbt_built.root
    manifest = json.loads((root / "target/manifest.json").read_text(encoding="utf-8"))
    nodes = {node["name"]: node for node in manifest["nodes"].values()}
    with duckdb.connect() as connection:
        for name, file in [("rhs", "rhs.duckdb"), ("work", "rhs_work.duckdb")]:
            connection.execute(f"attach {literal(str(root / file))} as {name} (read_only)")
        templates = Templates(
            lambda name: nodes[name]["relation_name"],
            env_var={"RHS_REQUEST": Request().as_json()}.get,
            run_query=lambda sql: connection.execute(sql).fetchall(),
            invocation_args_dict={"project_dir": str(root)},
        )
        # The record of a build holds dbt's own clock. Only dbt writes it, and the views of bi.
        models = {name for name in project.dbt_models() if not name.startswith("bi_")}
        models.remove("scenario_builds")
        assert len(models) > 140
        for name in sorted(models):
            compiled = Path(root, "target/compiled/rhs", nodes[name]["original_file_path"])
            assert templates.sql(name).split() == compiled.read_text("utf-8").split(), name
