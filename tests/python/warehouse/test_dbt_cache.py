"""What dbt's process keeps between runs."""

import shutil

from rhs import project


def test_dbt_is_given_only_the_models_of_the_scenarios_that_it_builds(second_run):
    own = [path for path in project.dbt_models().values() if path.parent.name in ("core", "impact")]
    assert f"Found {len(own)} models" in second_run.text(".rhs/dbt.log")


def test_it_gets_only_the_macros_that_it_needs_and_a_damaged_store_is_none(built, tmp_path):
    from rhs.warehouse.dbt_cache import stored_manifest

    for path in project.cache_folder().glob("manifest-*.pickle"):
        shutil.copy(path, tmp_path)
    impact, projection = (
        {macro.name for macro in stored_manifest(tmp_path, [model]).macros.values()}
        for model in ("impact", "projection")
    )
    assert "case_effects" in impact - projection and "projection_measures" in projection - impact
    for path in tmp_path.iterdir():
        path.write_bytes(path.read_bytes()[:-1000])
    assert stored_manifest(tmp_path, ["impact"]) is None
