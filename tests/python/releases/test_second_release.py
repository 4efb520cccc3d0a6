"""A workspace that the second release really wrote: a late programme, and draws that varied nothing."""

import pandas as pd
import pytest

from rhs.inputs.reading import read_inputs
from rhs.releases import pending
from rhs.storage.workspace import Workspace
from support import releases, second_release

pytestmark = pytest.mark.slow


@pytest.fixture
def old(tmp_path):
    return releases.unpack(second_release.ARCHIVE, tmp_path / "min region å")


def test_it_opens_whole_and_shows_no_certainty(old):
    assert not old.query("from marts.fct_projection_intervals where probability_pays = 1").empty
    shown = old.rhs("show", "late").text
    assert "Stale" in shown and "pays off for the region: a gain of SEK 1.90 million" in shown
    assert "100.0%" not in shown and "95% interval" not in shown
    for name in second_release.BUILT:
        old.rhs("report", name, "--lang", "sv")
        old.rhs("export", name)
    assert pending.baseline_applies(read_inputs(Workspace.at(old.root)))


def test_it_rebuilds_to_the_same_figures_with_a_warning_and_takes_the_new_words(old):
    marts = ["fct_projection_summary", "fct_projection_returns", "fct_impact_summary"]
    then = [old.query(f"from marts.{mart} order by all") for mart in marts]
    assert (
        "the reduction begins in year 1, and the programme only in year 3"
        in old.rhs("run", "late").text
    )
    for mart, rows in zip(marts, then, strict=True):
        pd.testing.assert_frame_equal(old.query(f"from marts.{mart} order by all"), rows, rtol=1e-9)
    assert "aged 18–84" not in old.rhs("show", "stockholm_cancer").text  # It was not built again.
    old.rhs("upgrade")
    assert "150 minutes" in old.path("risk_factors").read_text("utf-8")
    assert "no net figure" not in old.path("caveats").read_text("utf-8")
