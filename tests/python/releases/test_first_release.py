"""A workspace that the first release really wrote: imports, an own set, a changed row, a deleted scenario."""

import json
import shutil

import duckdb
import pandas as pd
import pytest
from packaging.version import Version

import rhs
from rhs import project
from rhs.building import publishing
from rhs.declarations import contracts
from rhs.inputs.reading import read_inputs
from rhs.releases.stamp import first_release as first_stamp
from rhs.storage.workspace import Workspace
from rhs.tabular.query import Query
from rhs.warehouse.marts import scenario_tables
from rhs.warehouse.results import open_results
from support import first_release, releases
from support.first_release import BUILT

pytestmark = pytest.mark.slow

NOTICE = "corrects 4 rows of risk_factors.csv, scenarios.csv that you have not changed"
COLUMNS = "select table_name, column_name from duckdb_columns() where schema_name = 'marts'"
SUMMARIES = [mart for mart in project.marts() if "summarises" in contracts.meta(mart)]
SAME = [
    "fct_impact",
    "fct_impact_summary",
    "fct_impact_attributable",
    "fct_metabolic_costs",
    "fct_metabolic_outcomes",
    "fct_life_extension_periods",
]


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return releases.unpack(first_release.ARCHIVE, tmp_path_factory.mktemp("original"))


@pytest.fixture
def old(original, tmp_path):
    return original.copy(tmp_path / "min region å")


def tables(space):
    return {path.name: path.read_bytes() for path in (space.root / "seeds").rglob("*.*")}


def running(space):
    inputs = read_inputs(Workspace.at(space.root))
    return {name: seed.frame.drop(columns="seed_line").to_csv() for name, seed in inputs.items()}


def test_it_opens_whole(old):
    listed = json.loads(old.rhs("list", "--format", "json").out)
    assert {row["scenario_id"] for row in listed if row["status"] == "stale"} == set(BUILT)
    assert "stockholm_cancer" not in {row["scenario_id"] for row in listed}
    for name, figure in [
        ("mine", "SEK 3.08 million"),
        ("stockholm_decision", "123,000,000"),
        ("metabolic_programme", "costs SEK 40,000 per participant"),
        ("obesity_lifetime", "12.8 years"),
    ]:
        assert figure in old.rhs("show", name).text
        if name != "mine":
            old.rhs("report", name)
            assert figure in old.text(f"{name}.html")
            old.rhs("export", name)


def test_a_bi_tool_finds_each_column_with_its_type_in_its_place(original, built):
    query = "from duckdb_columns() where schema_name = 'marts' order by table_name, column_index"
    then, now = (space.query(query).groupby("table_name") for space in (original, built))
    for mart in built.query("from duckdb_views() where schema_name = 'marts'").view_name:
        if mart in then.groups:
            before, after = (
                columns.get_group(mart)[["column_name", "data_type"]].to_numpy().tolist()
                for columns in (then, now)
            )
            assert before == after, mart


def test_its_marts_are_read_with_the_columns_of_today(original, built):
    then, now = (set(space.query(COLUMNS).itertuples(index=False)) for space in (original, built))
    assert then < now
    with open_results(Workspace.at(original.root)) as results:
        for mart in results.scenario_marts():
            columns = results.read(Query(mart), "mine").columns
            assert set(columns) == {column for table, column in now if table == mart}


def stored_summaries(space, scenario):
    with open_results(Workspace.at(space.root)) as results:
        query = f"from marts.{{}} where scenario_id = '{scenario}' order by all"
        found = {m: results.table(query.format(m)).rows for m in SUMMARIES if m in results.marts}
    return {mart: rows for mart, rows in found.items() if rows}


def summaries(space, scenario):
    """The rows that are read of each summary, where there are any."""
    with open_results(Workspace.at(space.root)) as results:
        found = {mart: results.read(Query(mart, order="all"), scenario).rows for mart in SUMMARIES}
    return {mart: [pytest.approx(row) for row in rows] for mart, rows in found.items() if rows}


def test_a_summary_is_read_anew_once_an_older_release_has_built_the_scenario(built, rebuilt):
    with duckdb.connect(rebuilt.database) as file:
        file.execute("update marts.dim_scenario set model_version = '0.1.0'")
        for place, table in scenario_tables(file):
            if table.partition("__")[0] in SUMMARIES:
                file.execute(f"delete from {place}.{table}")
    for name in ("stockholm_decision", "metabolic_programme", "synthetic_claims"):
        assert stored_summaries(built, name) == summaries(rebuilt, name) != {}


def assert_kept(old, original, scenario):
    """Every row of every mart, to the last digit, with each column's type."""
    marts = original.query(f"{COLUMNS} and column_name = 'scenario_id'").table_name
    for mart in set(marts) - {"dim_scenario"}:
        then = original.query(f"from marts.{mart} where scenario_id = '{scenario}' order by all")
        now = old.query(
            f"select {', '.join(then)} from marts.{mart} where scenario_id = '{scenario}' order by all"
        )
        pd.testing.assert_frame_equal(now, then, check_exact=True, obj=mart)


def test_it_rebuilds_to_the_same_figures_and_sees_the_new_rows(old, original):
    rebuilt = [name for name in BUILT if name != "stockholm_reviewed"]
    assert old.rhs("run", *rebuilt).err.count(NOTICE) == 1
    for mart in SAME:
        then = original.query(f"from marts.{mart} order by all")
        now = old.query(f"select {', '.join(then.columns)} from marts.{mart} order by all")
        assert len(then) > 0
        pd.testing.assert_frame_equal(now, then, rtol=1e-9, obj=mart)
    varied = "from marts.fct_impact_varied_parameters where parameter like 'programme_cost%'"
    assert (len(original.query(varied)), len(old.query(varied))) == (0, 2)
    assert old.query("from marts.dim_scenario where is_stale").scenario_id.tolist() == [
        "stockholm_reviewed"
    ]
    assert tables(old) == tables(original)

    # The scenario that was not rebuilt is in the new summaries, as it was read before they existed.
    then = summaries(original, "stockholm_reviewed")
    assert stored_summaries(old, "stockholm_reviewed") == then
    assert len(then["fct_impact_calculator"]) == 2 * 4 * 6

    assert_kept(old, original, "stockholm_reviewed")
    for command in ["run mine", "list", "show mine", "compare mine stockholm_reviewed", "new x"]:
        assert old.rhs(*command.split()).err.count(NOTICE) == 1, command
    with pytest.warns(UserWarning, match=NOTICE):
        rhs.results("mine", workspace=old.root)

    # Its rows are now in a view beside the others' factors. They outlast a build, and go with their scenario.
    old.rhs("run", "mine", "--force")
    assert_kept(old, original, "stockholm_reviewed")
    with duckdb.connect(old.database) as file:
        publishing.clear(file, kept=rebuilt)
    assert old.query("from marts.fct_impact where scenario_id = 'stockholm_reviewed'").empty


def test_it_has_sweden_with_no_step(old, built):
    def figures(rows):
        joint = rows.query("scenario_id == 'sweden' and risk_factor == 'joint'")
        return joint.sort_values("sort_order")[
            ["life_years_gained", "medical_net_saved"]
        ].to_numpy()

    expected = figures(built.query("from marts.fct_projection_assumptions"))
    assert len(expected) == 6
    assert figures(
        old.preview("sweden", draws=0).frame("fct_projection_assumptions")
    ) == pytest.approx(expected)


def test_upgrade(old, original):
    before = running(old)
    shown = old.rhs("upgrade", "--dry-run").text
    assert "scenarios.csv, line 3 (stockholm_reviewed) risk_lag: linear becomes curves" in shown
    assert "impact_uncertainty.csv: 2 rows of stockholm_decision" in shown
    assert "(stockholm_decision) risk_lag: linear here, curves shipped draws: 20 here" in shown
    assert tables(old) == tables(original)

    assert old.rhs("upgrade").out.split() == shown.partition("Dry run")[0].split()
    lags = {row["scenario_id"]: row["risk_lag"] for row in old.read("scenarios")}
    assert [lags[name] for name in BUILT[:3]] == ["linear", "curves", "linear"]
    assert "stockholm_cancer" not in lags
    assert [name for name, rows in running(old).items() if rows != before[name]] == [
        "risk_factors",
        "scenarios",
    ]
    assert NOTICE not in old.rhs("check").err
    upgraded = tables(old)
    assert old.rhs("upgrade").out == ""
    assert tables(old) == upgraded

    (backup,) = (old.root / "seeds_backup").iterdir()
    shutil.copytree(backup, old.root / "seeds", dirs_exist_ok=True)
    assert running(old) == before
    assert NOTICE in old.rhs("list").err


def test_an_added_interval_stays_out_once_its_programme_is_gone(old):
    old.remove("programme_costs", scenario_id="stockholm_decision", risk_factor="smoking")
    assert old.faults("stockholm_decision") == ""
    shown = old.rhs("upgrade").text
    assert "impact_uncertainty.csv: 1 row of stockholm_decision" in shown
    assert "for stockholm_decision, as you removed its smoking from programme_costs.csv" in shown


def test_the_packaged_stamp_is_what_that_release_copied_out(original):
    copied = {name.removesuffix(".csv"): rows for name, rows in tables(original).items()}
    edited = {name for name, rows in copied.items() if rows != first_stamp().tables[name]}
    assert len(copied) == 45
    assert edited == {
        *["population", "prevalence", "incidence", "price_index", "sources"],
        *["parameter_sets", "scenarios", "targets"],
    }


def test_this_release_has_a_version_of_its_own(original, space):
    (first,) = set(original.query("from marts.dim_scenario").model_version)
    assert Version(rhs.__version__) > Version(first) == Version(first_stamp().release)
    assert space.rhs("--version").out == f"rhs {project.version()}\n"
