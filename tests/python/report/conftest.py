import pytest

HOSTILE = """=1+1 </script><script>alert("x")</script><img src=x onerror=alert(1)> {{ 7*7 }} 'å'"""


@pytest.fixture(scope="session")
def own_words(once):
    """A scenario whose description, area, disease and source hold formulas and markup."""

    def build(space):
        space.rhs("new", "mine", "--population-id", "stockholm_2012", "--reduce", "smoking=2pp")
        people = [row for row in space.read("population") if row["area"] == "Stockholms län"][:6]
        for area in (HOSTILE, "Annat"):
            space.add("population", *(r | {"population_id": "p", "area": area} for r in people))
        shares = [r for r in space.read("prevalence") if r["population_id"] == "stockholm_2012"]
        space.add("prevalence", *(row | {"population_id": "p"} for row in shares))
        space.change("scenarios", {"scenario_id": "mine"}, description=HOSTILE, population_id="p")
        space.change("diseases", {"disease": "stroke"}, label=HOSTILE)
        space.change("sources", {"source_id": "rhs_table_12"}, citation=HOSTILE)
        space.rhs("run", "mine")

    return once("own_words", build), HOSTILE
