"""Scenarios whose name, description, areas, disease and source hold formulas, markup and SQL."""

HOSTILE = """=1+1 </script><script>alert("x")</script><img src=x onerror=alert(1)> {{ 7*7 }} 'å'"""
NAME = 'Åre\'s "plan" {{ 1 / 0 }}; drop -- $late'
AREAS = [HOSTILE, "=1+1 {% raw ö'"]


def build(space):
    space.rhs("new", "mine", "--population-id", "stockholm_2012", "--reduce", "smoking=2pp")
    space.rhs("new", NAME, "--from", "stockholm_cancer")
    people = [row for row in space.read("population") if row["area"] == "Stockholms län"][:6]
    for area in AREAS:
        space.add("population", *(r | {"population_id": "p", "area": area} for r in people))
    shares = [r for r in space.read("prevalence") if r["population_id"] == "stockholm_2012"]
    space.add("prevalence", *(row | {"population_id": "p"} for row in shares))
    space.change("scenarios", {"scenario_id": "mine"}, description=HOSTILE, population_id="p")
    space.change("scenarios", {"scenario_id": NAME}, population_id="p")
    space.change("diseases", {"disease": "stroke"}, label=HOSTILE)
    space.change("sources", {"source_id": "rhs_table_12"}, citation=HOSTILE)
    space.file("run.txt", space.rhs("run", "mine", NAME).out)
