import re

from rhs.quality.validation import Validator
from support.browser import chromium


def test_a_table_that_passed_is_checked_again_when_what_it_refers_to_goes(space):
    space.rhs("check")
    space.remove("risk_factors", risk_factor="alcohol")
    assert "targets.csv (packaged), line 8, column risk_factor" in space.rhs("check", code=1).err


def test_data_docs_show_a_failure_offline(space, monkeypatch):
    # A page takes most of a second to draw, and these tables have every kind of rule.
    monkeypatch.setenv("XDG_CACHE_HOME", str(space.root))  # The others must not count as passed.
    drawn, seed_faults = ("prevalence", "scenarios", "price_index"), Validator.seed_faults
    monkeypatch.setattr(
        Validator,
        "seed_faults",
        lambda self, seed, inputs: (
            seed_faults(self, seed, inputs) if seed.table.name in drawn else []
        ),
    )
    space.change("prevalence", {"risk_factor": "obesity"}, prevalence=12)
    space.change("prevalence", {"risk_factor": "alcohol"}, risk_factor="<img src=x> & öl")
    space.rhs("check", "--docs", "docs", code=1)
    for path in [*space.root.glob("docs/**/*.html"), *space.root.glob("docs/**/*.css")]:
        assert not re.search(r"<script|(src=|href=|url\().?(https?:)?//", path.read_text("utf-8"))
    with chromium() as browser:
        page, asked = browser.new_page(offline=True), []
        page.on("request", lambda request: asked.append(request.url))
        page.goto((space.root / "docs/index.html").as_uri())
        assert "fails" in page.inner_text("tr:has-text('prevalence')")
        assert "passes" in page.inner_text("tr:has-text('price_index')")
        page.click("text=prevalence")
        assert "<img src=x> & öl" in page.inner_text("body")
    assert [url[:5] for url in asked] == ["file:", "file:"]
