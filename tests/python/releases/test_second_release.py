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

    old.rhs("run", "obesity_lifetime")  # Any build makes the schema bi, over that release's marts.
    stored = old.query("from marts.fct_projection").life_years_gained.sum()
    assert old.query("from bi.health").life_years_gained.sum() == pytest.approx(stored)
    assert old.query("from bi.money").empty  # They lack the programme's cost.


def test_it_rebuilds_to_the_same_figures_before_and_after_an_upgrade_which_moves_only_sweden(old):
    marts = ["fct_projection_summary", "fct_projection_returns", "fct_impact_summary"]
    then = {mart: old.query(f"from marts.{mart} order by all") for mart in marts}

    def run_late():
        outcome = old.rhs("run", "late", "sweden", "--draws", 0, "--force")
        assert outcome.text.count("late: A reviewed version of sweden_2024 exists") == 1
        assert "the reduction begins in year 1, and the programme only in year 3" in outcome.text
        for mart, rows in then.items():
            now = old.query(
                f"select {', '.join(rows)} from marts.{mart} where scenario_id != 'sweden' order by all"
            )
            pd.testing.assert_frame_equal(now, rows, rtol=1e-9)
        analyses = old.query("from marts.fct_projection_assumptions where scenario_id = 'late'")
        assert analyses.assumption.nunique() == 4 and "reviewed" not in str(
            set(analyses.assumption)
        )
        return outcome.text

    before = run_late()
    assert "saves SEK 17.6 billion net" in before and "sweden: A reviewed version" in before
    assert "aged 18–84" not in old.rhs("show", "stockholm_cancer").text  # It was not built again.
    old.rhs("new", "moved", "--from", "late", "--parameter-set", "sweden_2024_reviewed")
    caveats = " ".join(old.preview("moved").frame("fct_projection_caveats").caveat)
    assert "taken to fall for 50 years" in caveats and "held at today's" not in caveats

    assert "sweden_2024 becomes sweden_2024_reviewed" in old.rhs("upgrade").text
    after = run_late()
    assert "By 2055" in after and "saves SEK 9.5 billion net" in after
    assert "sweden: A reviewed version" not in after
    assert "150 minutes" in old.path("risk_factors").read_text("utf-8")
    assert "no net figure" not in old.path("caveats").read_text("utf-8")
