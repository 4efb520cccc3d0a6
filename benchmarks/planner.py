"""The planner of 21 counties and of 290 municipalities: its size, and how soon it answers."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measuring import Figure, Measured, Size, python
from support.browser import chromium, opened
from support.planner import SHARES, link
from support.space import Space

LIMIT, AIM = 5, Measured(0.1)  # MB, and seconds
# From a keystroke until the answer is laid out.
ANSWER = """(people) => {
  const field = document.querySelector('[name="people.cytisine"]');
  const start = performance.now();
  field.value = people;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  document.body.offsetHeight;
  return (performance.now() - start) / 1000;
}"""


def run(folder: Path) -> Iterator[Figure | Size]:
    counties, municipalities = Space(folder / "21"), _municipalities(Space(folder / "290"))
    for space, plan, what in [
        (counties, "sweden_programmes", "21 counties"),
        (municipalities, "ranking", "290 municipalities"),
    ]:
        built = python("rhs", "planner", "--from", plan, folder=space.root)
        written = python("rhs", "planner", "--from", plan, folder=space.root)
        path = space.root / "planner.html"
        fields = {f"people.{name}": 900 for name in SHARES} | {"years": 10, "budget": "5 mkr"}
        address = link(space, plan, fields | {"cost.nicotine_replacement": 3000})
        with chromium() as browser, opened(browser, path, plan=address) as page:
            slowest = max(page.evaluate(ANSWER, people) for people in range(100, 2100, 100))
            assert page.locator("#bought tbody tr").count() > 1
        yield Figure(f"`rhs planner`, {what}", written, "The same with its build", built)
        yield Size("Its file", path.stat().st_size / 1e6, "The limit", LIMIT)
        yield Figure("Slowest of 20 answers, filling a budget", Measured(slowest), "The aim", AIM)


def _municipalities(space: Space) -> Space:
    """Each is a county's people with ages of its own, and borrows that county's prevalence."""
    random = np.random.default_rng(1)
    people, prevalence = (
        [row for row in space.read(table) if row["population_id"] == "sweden_2025"]
        for table in ("population", "prevalence")
    )
    counties = sorted({row["area"] for row in people})
    areas = {f"Area {number}": counties[number % len(counties)] for number in range(290)}
    own = {"population_id": "mine", "source_id": "illustrative"}
    space.add(
        "population",
        *(
            row
            | own
            | {
                "area": area,
                "persons": 1 + round(float(row["persons"]) * random.uniform(0.04, 0.1)),
            }
            for area, county in areas.items()
            for row in people
            if row["area"] == county
        ),
    )
    borrowed = [
        row | {"area": area}
        for area, county in ({"": ""} | areas).items()
        for row in prevalence
        if row["area"] == county
    ]
    space.add("prevalence", *(row | own for row in borrowed))
    space.rhs("new", "local", "--from", "sweden", "--population-id", "mine", "--base-year", 2025)
    space.rhs("plan", "ranking", "--from", "local")
    return space
