"""Builds are slow, so each is made once and shared by every test process."""

import gc
import os
import pickle
import shutil
from functools import cache
from unittest import mock

import pytest
from filelock import FileLock

import support.awkward
from rhs.intake import inputs as reading
from rhs.intake.releases import comparison
from rhs.workspace import Workspace
from support.dbt_server import Forked
from support.space import Space, copy_project


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def _own_cache(shared_folder):
    os.environ["XDG_CACHE_HOME"] = str(shared_folder / "cache")


@pytest.fixture(scope="session", autouse=True)
def _read_seeds_once():
    """Hundreds of tests read the same files. Each content is read once in each process."""
    read_seed, known = reading.read_seed, {}

    def remembered(path, *arguments):
        if not path.is_file() or path.stat().st_size > 100_000:
            return read_seed(path, *arguments)
        key = path.read_bytes(), arguments[0], arguments[-1]
        if key not in known:
            known[key] = pickle.dumps(read_seed(path, *arguments))
        return pickle.loads(known[key])

    with (
        mock.patch.object(reading, "read_seed", remembered),
        mock.patch.object(comparison, "read_content", cache(comparison.read_content)),
    ):
        yield


@pytest.fixture(scope="session", autouse=True)
def _import_dbt_once():
    """Tests that start rhs as a process of its own start dbt in the real way too."""
    with mock.patch("rhs.warehouse.dbt.Popen", Forked):
        yield


@pytest.fixture(scope="session", autouse=True)
def _build_side_by_side(request, _own_cache, _import_dbt_once):
    """Of several processes, two make the shared builds at once, so that neither waits long."""
    gc.set_threshold(50_000)  # Parsing allocates much, and frees little.
    if worker := os.environ.get("PYTEST_XDIST_WORKER"):
        request.getfixturevalue("dbt_built" if worker == "gw1" else "built")
        request.getfixturevalue("built")


@pytest.fixture(scope="session")
def once(shared_folder):
    def make(name, build):
        folder, done = shared_folder / name, shared_folder / f"{name}.done"
        with FileLock(shared_folder / f"{name}.lock"):
            if not done.exists():
                shutil.rmtree(folder, ignore_errors=True)
                build(Space(folder))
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
        for step in ("seed", "run", "test"):
            space.dbt(step)

    return once("dbt_built", build)


@pytest.fixture(scope="session")
def awkward(once):
    """The scenarios of support/awkward.py, built by rhs run. Do not change it."""
    return once("awkward", support.awkward.build)


@pytest.fixture
def space(tmp_path):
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
    return reading.read_inputs(Workspace.at(tmp_path_factory.mktemp("empty")))
