"""Builds are slow, so each is made once and shared by every test process."""

import gc
import os
import shutil

import pytest
from filelock import FileLock

import support.awkward
import support.every_sign
import support.own_words
import support.plans
import support.projections
import support.second_run
import support.wide_bands
from rhs import project
from rhs.declarations import schema
from rhs.inputs.reading import read_inputs
from rhs.storage.workspace import Workspace
from support.browser import chromium, opened
from support.space import Space, copy_project

SHARED = {
    "inputs",
    "built",
    "dbt_built",
    "awkward",
    "every_sign",
    "own_words",
    "projections",
    "plans",
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test is quick if it is marked so, or if it needs no workspace, build or browser."""
    for item in items:
        needs_little = {"space", "once", "browser"}.isdisjoint(item.fixturenames)
        if needs_little and not item.get_closest_marker("slow"):
            item.add_marker("quick")


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def _own_cache(shared_folder):
    os.environ["XDG_CACHE_HOME"] = str(shared_folder / "cache")


@pytest.fixture(scope="session", autouse=True)
def _build_side_by_side(request, _own_cache):
    """Of several processes, two make the shared builds at once, so that neither waits long."""
    gc.set_threshold(50_000)  # Parsing allocates much, and frees little.
    needed = {name for item in request.session.items for name in item.fixturenames}
    if (worker := os.environ.get("PYTEST_XDIST_WORKER")) and {"built", "dbt_built"} <= needed:
        request.getfixturevalue("dbt_built" if worker == "gw1" else "built")
        request.getfixturevalue("built")


@pytest.fixture(scope="session")
def once(shared_folder):
    def make(name, build, start=None):
        folder, done = shared_folder / name, shared_folder / f"{name}.done"
        with FileLock(shared_folder / f"{name}.lock"):
            if not done.exists():
                shutil.rmtree(folder, ignore_errors=True)
                build(start.copy(folder) if start else Space(folder))
                done.touch()
        return Space(folder)

    return make


@pytest.fixture(scope="session")
def built(once):
    """Every shipped scenario, built by rhs run in an empty folder. Do not change it."""
    return once("built", lambda space: space.rhs("run"))


@pytest.fixture(scope="session")
def dbt_built(once):
    """Every shipped scenario, built by plain dbt in a fresh checkout. Do not change it."""

    def build(space):
        copy_project(space.root)
        space.dbt("seed")
        space.dbt("run", "--write-json")
        space.dbt("test", "--write-json")

    return once("dbt_built", build)


@pytest.fixture(scope="session")
def awkward(once):
    """The scenarios of support/awkward.py, built by rhs run. Do not change it."""
    return once("awkward", support.awkward.build)


@pytest.fixture(scope="session")
def every_sign(once):
    """The scenarios of support/every_sign.py, built by rhs run. Do not change it."""
    return once("every_sign", support.every_sign.build)


@pytest.fixture(scope="session")
def own_words(once):
    """The scenarios of support/own_words.py, built by rhs run. Do not change it."""
    return once("own_words", support.own_words.build)


@pytest.fixture(scope="session")
def projections(once):
    """The scenarios of support/projections.py, built by rhs run. Do not change it."""
    return once("projections", support.projections.build)


@pytest.fixture(scope="session")
def plans(once):
    """The plans of support/plans.py, built by rhs run. Do not change it."""
    return once("plans", support.plans.build)


@pytest.fixture(scope="session")
def second_run(once, built):
    """The shared build after the changes and the run of support/second_run.py. Do not change it."""
    return once("second_run", support.second_run.build, start=built)


@pytest.fixture(scope="session")
def _wide_bands(tmp_path_factory):
    schema.tables()  # It takes each table's place from the real files.
    return support.wide_bands.packaged_seeds(tmp_path_factory.mktemp("shipped"))


@pytest.fixture
def fewer_rows(_wide_bands, monkeypatch):
    """Sweden's people are shipped in wide bands. A shared build then looks stale."""
    monkeypatch.setattr(project, "packaged_seeds", lambda: _wide_bands)


@pytest.fixture
def space(tmp_path, request):
    """An empty workspace. Unless the test has shared tables or a shared build too, it has fewer_rows."""
    if SHARED.isdisjoint(request.fixturenames):
        request.getfixturevalue("fewer_rows")
    return Space(tmp_path / "min region å")


@pytest.fixture
def rebuilt(built, tmp_path):
    return built.copy(tmp_path / "min region [å]")


@pytest.fixture
def checkout(dbt_built, tmp_path):
    return dbt_built.copy(tmp_path / "my checkout [1]")


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    """The shipped tables, for tests that call an importer and write nothing."""
    return read_inputs(Workspace.at(tmp_path_factory.mktemp("empty")))


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def report(browser, tmp_path):
    def show(space, scenario, language="en", width=1100, **more):
        path = tmp_path / f"min rapport {scenario} {language}.html"
        space.rhs("report", scenario, "-o", path, "--lang", language)
        return opened(browser, path, width, **more)

    return show
