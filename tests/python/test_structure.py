"""Rules that the project keeps about itself."""

import csv
import json
import re
import subprocess
import sys
import tomllib

import duckdb
import pandas as pd
import pytest
from importlinter.cli import lint_imports

from rhs import project
from rhs.declarations import contracts, schema
from rhs.models import MODELS
from rhs.warehouse.templates import Templates
from support.space import environment

ROOT = project.ROOT
FORMULAS = [
    *(
        path
        for name in ("epidemiology", "economics", "random")
        for path in ROOT.glob(f"macros/{name}/*.sql")
    ),
    *ROOT.glob("macros/*/formulas.sql"),
]


@pytest.fixture(scope="module")
def manifest(dbt_built):
    return json.loads(dbt_built.text("target/manifest.json"))


def ancestors(manifest, node):
    found, waiting = set(), [node]
    while waiting:
        parents = set(manifest["parent_map"][waiting.pop()]) - found
        found |= parents
        waiting += parents
    return {name.split(".")[-1] for name in found}


def models(manifest):
    return {n["name"]: n for n in manifest["nodes"].values() if n["resource_type"] == "model"}


def texts(*folders):
    """Each text file's content, by its path from the root."""
    kinds = {".py", ".sql", ".yml", ".md", ".toml", ".html", ".js", ".css"}
    paths = (path for name in folders for path in (ROOT / name).rglob("*") if path.suffix in kinds)
    return {path.relative_to(ROOT).as_posix(): path.read_text("utf-8") for path in paths}


def test_imports_point_down_only():
    assert lint_imports(str(ROOT / "pyproject.toml"), no_cache=True) == 0


def test_starting_a_command_imports_no_slow_library():
    script = "import sys, rhs.app, rhs.api; print(*sys.modules)"
    imported = subprocess.check_output([sys.executable, "-c", script], env=environment(), text=True)
    slow = {"pandas", "numpy", "pyarrow", "duckdb", "dbt", "great_expectations", "shapely"}
    assert "rhs.models" in imported.split() and slow.isdisjoint(imported.split())


def test_the_released_names_stay():
    script = (
        "import rhs, sys; assert 'rhs.api' not in sys.modules; "
        "rhs.api.run, rhs.api.results, rhs.errors.Fault, rhs.project.ROOT, rhs.VERSION; "
        "from rhs import RhsError, results, run; from rhs.app import main; print(*rhs.__all__)"
    )
    names = subprocess.check_output([sys.executable, "-c", script], env=environment(), text=True)
    assert names.split() == sorted(
        [
            "RhsError",
            "check",
            "compare",
            "new",
            "results",
            "run",
            "plan",
            "programmes",
            "add_programme",
        ]
    )


def test_both_lists_have_the_same_models():
    assert tuple(MODELS) == schema.model_names() == tuple(model.name for model in MODELS.values())
    assert {p.relative_to(ROOT).parts[2] for p in project.dbt_models().values()} == {
        "core",
        *MODELS,
    }


@pytest.mark.parametrize("model", MODELS)
def test_a_model_is_named_only_in_its_own_folders_and_the_two_lists(model):
    # Prose may speak of a model or point to its page. The impact fraction is everybody's,
    # and so are a map's projection and the seed that the life table reads its intervals from.
    name = re.compile(
        rf'(?<![A-Za-z])(?<!methods/){model}(?! model|.fraction|_uncertainty|": ."type)'
    )
    listed = ["cli/rhs/models/__init__.py", "dbt_project.yml"]
    if model == "programmes":  # An ordinary word, and a seed that the life table reads.
        name = re.compile(r"(int|fct|dim)_(programme|plan)|models.programmes|tags: .programmes")
        listed = ["dbt_project.yml"]
    files = texts("cli", "macros", "models", "tests/dbt")
    # That dimension of the schema bi is shared, and reads no model's mart.
    files = {
        path: re.sub("bi_dim_programme|alias='dim_programme'", "", text)
        for path, text in files.items()
    }
    files["dbt_project.yml"] = (ROOT / "dbt_project.yml").read_text("utf-8")
    lines = [
        path
        for path, text in files.items()
        if f"/{model}/" not in path
        for line in text.splitlines()
        if name.search(line)
    ]
    assert lines == listed


@pytest.mark.parametrize("model", ["core", *MODELS])
def test_a_models_lists_are_those_of_its_folders(manifest, model):
    declared, core = (Templates(str).macro(f"{name}_model")() for name in (model, "core"))
    own = {name: node for name, node in models(manifest).items() if node["fqn"][2] == model}
    parents = {
        parent.split(".")[-1] for node in own.values() for parent in node["depends_on"]["nodes"]
    }
    assert declared["faults"] == sorted(name for name in own if name.endswith("faults"))
    if model != "core":
        marts = own.keys() & project.marts().keys()
        assert declared["last_marts"] == sorted(marts - parents)
        assert parents & schema.tables().keys() <= {*declared["seeds"], *core["seeds"]}


def test_a_summary_reads_only_marts_and_says_which(manifest):
    """So it can be worked out from a file that an earlier release wrote."""
    for name in project.marts():
        called = {m.split(".")[-1] for m in models(manifest)[name]["depends_on"]["macros"]}
        summarised = contracts.meta(name).get("summarises")
        assert bool(summarised) == bool(called & {"rows_to_summarise", "varied_counts"}), name
        if summarised:
            parents = {
                parent.split(".")[-1] for parent in manifest["parent_map"][f"model.rhs.{name}"]
            }
            assert summarised in parents
            assert "int_core__checked_scenarios" in parents
            read = set()
            Templates(read.add, has_only_marts=True).sql(name)
            assert summarised in read and read <= project.marts().keys()


def test_a_formula_is_an_expression_under_its_equation():
    assert len(FORMULAS) > 10
    for path in FORMULAS:
        text = path.read_text("utf-8")
        assert text.count("-#}\n{% macro ") == text.count("{% macro "), path
        assert not re.search(r"\bselect\b|\bref\(", text), path


def test_no_sql_is_hidden_from_the_linter():
    assert not list(ROOT.glob(".sqlfluffignore")) + list(ROOT.glob("models/**/.sqlfluff*"))
    for path, text in texts("macros", "models").items():
        assert not re.search(r"(?i)noqa|sqlfluff|linting", text), path


def test_only_the_databases_packages_hold_sql_and_no_options_travel_as_locals():
    for path, text in texts("cli").items():
        assert "locals()" not in text, path
        has_sql = re.search(r"\bmarts\.(fct|dim|\{)|\.execute\(", text)
        assert not has_sql or re.search("/(warehouse|building|spark)/", path), path


def test_the_tests_folders_mirror_the_packages():
    tests = ROOT / "tests/python"
    for folder in {path.parent.relative_to(tests) for path in tests.rglob("test_*.py")}:
        assert (project.PACKAGE / folder / "__init__.py").exists(), folder


def test_a_column_is_described_once():
    entries = "".join(
        text for path, text in texts("models").items() if path.endswith("_models.yml")
    )
    written = re.findall(r"name: (\w+),\s+description: ([^'].*?)\}\n", entries, re.DOTALL)
    assert len(written) > 200
    assert len(written) == len({(name, " ".join(text.split())) for name, text in written})


def test_every_mart_lies_between_the_checks_and_the_record_of_the_build(manifest):
    marts = {name for name, node in models(manifest).items() if node["schema"] == "marts"}
    for name in marts:
        assert "int_core__checked_scenarios" in ancestors(manifest, f"model.rhs.{name}"), name
        assert models(manifest)[name]["contract"]["enforced"]
    assert marts - ancestors(manifest, "model.rhs.scenario_builds") == {"dim_scenario"}


def test_every_table_of_faults_is_tested_and_guards_the_marts(manifest):
    faults = {name for name in models(manifest) if name.endswith("faults")}
    assert faults <= ancestors(manifest, "model.rhs.int_core__checked_scenarios")
    for name in faults:
        assert any(
            child.startswith("test.") for child in manifest["child_map"][f"model.rhs.{name}"]
        )


def test_every_seed_is_declared_and_checked(manifest):
    assert set(schema.tables()) == set(project.packaged_seeds())
    assert set(schema.tables()) <= ancestors(manifest, "model.rhs.int_core__seed_faults")


def test_every_model_column_and_macro_is_described(manifest, dbt_built):
    stored = dbt_built.query(
        "select table_name, column_name, comment, schema_name from duckdb_columns()"
    )
    with duckdb.connect(dbt_built.root / "rhs_work.duckdb", read_only=True) as work:
        stored = pd.concat([stored, work.execute("from duckdb_columns()").df()])
    for name, node in models(manifest).items():
        assert node["description"], name
        described = {key for key, column in node["columns"].items() if column["description"]}
        own = stored[(stored.table_name == node["alias"]) & (stored.schema_name == node["schema"])]
        assert described == set(own.column_name), name
    assert stored[stored.schema_name.isin(["marts", "bi"])].comment.str.len().min() > 5
    assert stored[stored.schema_name.isin(["marts", "bi"])].comment.notna().all()
    own = [macro for macro in manifest["macros"].values() if macro["package_name"] == "rhs"]
    assert [
        m["name"] for m in own if not m["description"] and "materialization" not in m["name"]
    ] == []


@pytest.mark.parametrize("table", ["scenarios", "parameter_sets", "programmes"])
def test_the_lists_of_shipped_names_are_true(table):
    with project.packaged_seeds()[table].open(encoding="utf-8") as file:
        assert [row[0] for row in csv.reader(file)][1:] == list(schema.shipped(table))


def test_one_version(built):
    version = tomllib.loads((project.ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert schema.read_yaml(project.ROOT / "dbt_project.yml")["version"] == version
    assert set(built.query("from marts.dim_scenario").model_version) == {version}
