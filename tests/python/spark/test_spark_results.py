"""The commands read Spark's Parquet marts as they read the result file."""

import shutil
import zipfile
from datetime import datetime

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

import rhs
from rhs.spark.results import open_spark
from rhs.tabular.query import Query
from support import first_release, releases, spark_layout
from support.own_words import NAME
from support.space import Space
from support.spark_layout import change, partition

SCENARIOS = ["stockholm", "sweden_backtest", "metabolic_programme", "obesity_lifetime"]
SCENARIOS += ["synthetic_claims"]
ONE = "obesity_lifetime"
MAIN = f"marts.db/fct_life_extension/scenario_id={ONE}"


@pytest.fixture(scope="module")
def warehouse(built, tmp_path_factory):
    return spark_layout.write(built, tmp_path_factory.mktemp("it's [a] *?") / "x=1", SCENARIOS)


@pytest.fixture(scope="module")
def small_warehouse(built, tmp_path_factory):
    return spark_layout.write(built, tmp_path_factory.mktemp("small"), [ONE])


@pytest.fixture
def folder(small_warehouse, space):
    """A warehouse of one scenario, in a workspace, that the test may change."""
    return shutil.copytree(small_warehouse, space.root / "spark-warehouse")


def show(space, folder, name=ONE, code=0):
    return space.rhs("show", name, "--spark", folder, code=code)


def data_file(folder):
    return min(folder.glob("*.parquet"))


@pytest.mark.parametrize("name", SCENARIOS)
def test_each_model_is_shown_as_from_duckdb_in_a_folder_with_no_seeds(
    built, warehouse, space, name
):
    shown = show(space, warehouse / "marts.db", name)
    assert shown.out == built.rhs("show", name).out
    assert f"It is not known whether {name} is stale" in shown.text
    assert not list(space.root.iterdir())


def test_files_and_comparisons_equal_duckdbs(own_words, tmp_path):
    # In one file each, so that sums are taken in the same order and agree to the last digit.
    folder = spark_layout.write(own_words, tmp_path / "copy", ["mine", NAME], parts=1)

    def outputs(space, *source):
        files = {kind: tmp_path / f"out.{kind}" for kind in ("html", "xlsx", "csv", "parquet")}
        for kind, path in files.items():
            space.rhs("report" if kind == "html" else "export", NAME, "-o", path, *source)
        with zipfile.ZipFile(files["xlsx"]) as book:
            sheets = [book.read(name) for name in book.namelist() if name.startswith("xl/")]
        compared = space.rhs("compare", "mine", NAME, "--without-money", *source).out
        texts = [files[kind].read_bytes() for kind in ("html", "csv")]
        rows = pq.read_table(files["parquet"])
        return [compared, sheets, *texts, rows.column_names, rows.schema.types, rows.to_pydict()]

    assert outputs(Space(tmp_path / "empty"), "--spark", folder) == outputs(own_words)


def test_python_reads_the_contracts_columns_and_the_time_of_the_build(built, folder, space):
    with pytest.warns(UserWarning):
        found = rhs.results(ONE, "dim_scenario", workspace=space.root, spark=folder)
    expected = built.query(f"from marts.dim_scenario where scenario_id = '{ONE}'")
    pd.testing.assert_frame_equal(found, expected)


def test_an_instant_is_read_in_utc_and_json_as_duckdb_spells_it(folder):
    noon = datetime(2026, 7, 1, 12)
    change(folder / "marts.db/dim_scenario", built_at=pa.scalar(noon, pa.timestamp("us", "UTC")))
    change(folder / "marts.db/fct_scenario_inputs" / partition(ONE), row_values='{"a":1.0E-4}')
    with open_spark(folder, [ONE]) as results:
        results.connection.execute("set TimeZone = 'Europe/Stockholm'")
        assert results.scenario(ONE)["built_at"] == noon
        (row,) = results.read(Query("fct_scenario_inputs", "row_values", limit=1), ONE).rows
    assert row == {"row_values": '{"a":0.0001}'}


@pytest.mark.parametrize("name", ["007", "null", "Åre 50%2F a/b=c*"])
def test_a_scenarios_name_stays_text(folder, name):
    change(folder / "marts.db/dim_scenario", scenario_id=name)
    for path in list(folder.glob(f"*/*/{partition(ONE)}")):
        path.rename(path.with_name(partition(name)))
    shutil.copytree(folder / MAIN.replace(f"scenario_id={ONE}", partition(name)), folder / MAIN)
    with open_spark(folder, [name]) as results:
        found = results.table("select distinct scenario_id from marts.fct_life_extension").rows
    assert found == [{"scenario_id": name}]


def test_leftovers_are_not_read(built, folder, space):
    for leftover in ("_temporary/0", ".spark-staging-1"):
        shutil.copytree(folder / MAIN, (folder / MAIN).parent / leftover / partition(ONE))
    shutil.copytree(folder / "marts.db/dim_scenario", folder / "marts.db/dim_scenario__updated")
    (folder / MAIN / f"._{data_file(folder / MAIN).name}").write_text("macOS")
    assert show(space, folder).out == built.rhs("show", ONE).out


def test_the_first_releases_marts_are_read(tmp_path):
    old = releases.unpack(first_release.ARCHIVE, tmp_path / "old")
    name, empty = "stockholm_decision", Space(tmp_path / "empty")
    folder = spark_layout.write(old, tmp_path / "copy", [name])
    with open_spark(folder, [name]) as results:
        assert "fct_impact_area_summary" not in results.marts
    stale, *found = show(empty, folder, name).out.split("\n\n")
    assert "Stale" in stale and "on Spark again" in " ".join(stale.split())
    assert found == old.rhs("show", name).out.split("\n\n")[1:]


def test_staleness_follows_the_seeds_and_not_the_fingerprint(folder, space):
    change(folder / "marts.db/dim_scenario", input_fingerprint="as Spark has it")
    space.change("targets", {"scenario_id": "stockholm", "year": "10"}, value=-0.03)
    assert "stale" not in show(space, folder).text.lower()
    space.change("scenarios", {"scenario_id": ONE}, cost_discount_rate=0.01)
    assert f"build {ONE} on Spark again" in show(space, folder).text


def test_what_spark_found_stale_is_shown_only_if_its_build_finished(folder, space):
    change(folder / "marts.db/dim_scenario", is_stale=True)
    assert "Stale" in show(space, folder).out
    record = folder / "meta.db/scenario_builds" / partition(ONE)
    change(record, input_fingerprint="unfinished")
    assert "may be partial" in show(space, folder, code=1).text
    shutil.rmtree(folder / "meta.db")
    assert "put Spark's meta.db beside" in show(space, folder, code=1).text
    change(folder / "marts.db/dim_scenario", input_fingerprint="unfinished")
    assert "may be partial" in show(space, folder, code=1).text


def flip_a_bit(path):
    column = pq.ParquetFile(path).metadata.row_group(0).column(3)
    start = column.dictionary_page_offset or column.data_page_offset
    content = bytearray(path.read_bytes())
    content[start + column.total_compressed_size - 1] ^= 1
    path.write_bytes(content)


@pytest.mark.parametrize(
    ("harm", "message"),
    [
        (flip_a_bit, "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:-20]), "is damaged"),
        (lambda path: path.unlink(), "lacks part-00000"),
        (lambda path: path.rename(f"{path}._COPYING_"), "lacks part-00000"),
        (lambda path: shutil.copy(path, path.with_stem(f"{path.stem} (1)")), "count twice"),
        (lambda path: spark_layout.write_files(path.parent, pq.read_table(path)), "count twice"),
        (lambda path: pq.write_table(pa.table({"a": [1]}), path), "another table"),
        (lambda path: shutil.rmtree(path.parent), f"lacks the rows of {ONE}"),
        (lambda path: shutil.rmtree(f"{path.parents[1]}_periods"), "lacks fct_life_extension_p"),
        (lambda path: shutil.rmtree(path.parents[2] / "dim_disease"), "has no dim_disease"),
    ],
)
def test_a_damaged_or_incomplete_folder_is_refused(folder, space, harm, message):
    harm(data_file(folder / MAIN))
    assert message in show(space, folder, code=1).text


def test_only_the_source_that_was_asked_for_is_read(folder, space):
    assert f'add: --spark "{folder}"' in space.rhs("show", ONE, code=1).text
    assert "Spark has finished no build" in show(space, folder, "stockholm", code=1).text
    for place, message in {
        "s3://bucket/warehouse": "is a URL",
        "file:/warehouse": "is a URL",
        "nowhere": "is not a folder",
        ".": f"Did you mean {folder}?",
        folder / "meta.db/scenario_builds": "holds no marts",
    }.items():
        assert message in show(space, place, code=1).text
