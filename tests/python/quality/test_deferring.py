"""Libraries that Great Expectations imports, and no suite uses."""

import sys

from rhs.quality.deferring import unused_libraries_deferred


def test_a_deferred_library_is_imported_when_it_is_used(monkeypatch, tmp_path):
    (tmp_path / "altair.py").write_text("Chart = 'the real one'")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "altair", None)  # Whatever is there now is put back.
    del sys.modules["altair"]
    with unused_libraries_deferred():
        import altair
    assert "altair" not in sys.modules
    assert altair.Chart == sys.modules["altair"].Chart == "the real one"
