"""dbt's parse of the project is handed from one build to the next."""

import pytest

from rhs import project
from rhs.building import partial_parse


@pytest.fixture
def target(tmp_path, monkeypatch):
    """A build's target folder with a parse in it, and a cache with none."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    (tmp_path / "first").mkdir()
    (tmp_path / "first" / partial_parse.NAME).write_text("parsed")
    return tmp_path / "first"


def test_a_build_gets_a_copy_of_the_latest_parse(target, tmp_path):
    partial_parse.keep(target)
    (target / partial_parse.NAME).write_text("parsed again")
    partial_parse.keep(target)
    partial_parse.restore(tmp_path / "second")
    assert (tmp_path / "second" / partial_parse.NAME).read_text() == "parsed again"
    assert [path.name for path in project.cache_folder().iterdir()] == [partial_parse.NAME]


def test_a_build_that_parsed_nothing_leaves_nothing(target, tmp_path):
    partial_parse.keep(tmp_path / "failed")
    partial_parse.restore(tmp_path / "second")
    assert not list(project.cache_folder().iterdir()) + list((tmp_path / "second").iterdir())


def test_a_run_keeps_its_parse(built):
    assert (project.cache_folder() / partial_parse.NAME).stat().st_size > 100_000
