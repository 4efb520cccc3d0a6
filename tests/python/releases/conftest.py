import pytest

from rhs import project
from support.space import Space


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Call it to install a later release. It returns that release's tables, to be changed."""
    installed = []

    def install():
        installed.append(Space(tmp_path / f"release {len(installed)}"))
        files = {name: installed[-1].path(name) for name in project.packaged_seeds()}
        monkeypatch.setattr(project, "packaged_seeds", lambda: files)
        monkeypatch.setattr(project, "VERSION", f"9.{len(installed)}.0")
        return installed[-1]

    return install
