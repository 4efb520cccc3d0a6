import pytest

from rhs.intake.inputs import read_inputs
from rhs.workspace import Workspace


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    """The shipped tables, for tests that call an importer and write nothing."""
    return read_inputs(Workspace.at(tmp_path_factory.mktemp("empty")))
