"""The report of 290 areas: the time to write it, its size, and a slider's redraw."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks import generated
from benchmarks.measuring import Figure, Measured, median, python
from support.browser import chromium, opened

# From a slider's move until the frame after the one that shows it.
REDRAW = """async (fall) => {
  const slider = document.querySelector("[data-factor=smoking] input");
  slider.scrollIntoView();
  const start = performance.now();
  slider.value = fall;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  return (performance.now() - start) / 1000;
}"""


def run(folder: Path) -> Iterator[Figure]:
    space, path = generated.municipalities(folder, 1), folder / "s0.html"
    python("rhs", "run", "s0", folder=folder)
    built = median(lambda: python("rhs", "run", "s0", "--force", folder=folder))
    written = median(lambda: python("rhs", "report", "s0", folder=folder))
    with chromium() as browser, opened(browser, path) as page:
        redraws = [page.evaluate(REDRAW, tenths / 10) for tenths in range(1, 21)]
        shown = page.locator("[data-factor=smoking] dd").first.get_attribute("data-value")
    own = space.query("from marts.fct_impact where risk_factor = 'smoking'").cases_avoided.sum()
    where = "scenario_id = 's0' and risk_factor = 'smoking' and year = 10"
    aimed = -100 * space.query(f"from seeds.targets where {where}").value.item()
    np.testing.assert_allclose(float(shown), own * 2 / aimed, rtol=1e-9)
    what = f"`rhs report`, 290 areas, {path.stat().st_size / 1e6:.1f} MB"
    yield Figure(what, written, "Its `rhs run`", built)
    slowest, usual = Measured(max(redraws)), Measured(float(np.median(redraws)))
    yield Figure("Slowest of 20 slider moves", slowest, "Their median", usual)
