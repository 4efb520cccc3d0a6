"""A county's figure for all ages, spread over the ages by a profile."""

import pandas as pd
import pytest
from pytest import approx

from support.awkward import BUDGET_CASE, GOTLAND, scenario, target

IMPORT = [
    "import",
    "prevalence",
    "f.csv",
    "--population-id",
    "counties_2020",
    "--risk-factor",
    "obesity",
]
PARTS = {"Andel": 0, "Konfidensintervall nedre gräns": -2, "Konfidensintervall övre gräns": 2}


def survey(space, levels, title="Viktstatus (BMI), 16-84 år"):
    rows = [
        f"{area};Obesitas (BMI 30,0 eller högre);{part};{sex};{level + shift}"
        for (area, sex), level in levels.items()
        for part, shift in PARTS.items()
    ]
    header = "Region;Viktstatus;Andel och konfidensintervall;Kön;2021-2024"
    space.file("f.csv", "\n".join([title, header, *rows]), "cp1252")


def obesity(space, population_id="counties_2020"):
    rows = pd.read_csv(space.path("prevalence"), dtype={"area": str}).fillna({"area": ""})
    return rows[(rows.population_id == population_id) & (rows.risk_factor == "obesity")]


def test_every_county_meets_its_figure_and_keeps_the_profile(space):
    counties = [row["area"] for row in space.read("counties")]
    levels = {
        (c, sex): 10 + n + 3 * (sex == "male")
        for n, c in enumerate(counties)
        for sex in ("male", "female")
    }
    survey(space, levels | {("Riket", "male"): 18, ("Riket", "female"): 17})
    profile = obesity(space).set_index(["sex", "age_group"]).prevalence
    assert "--scale-ages" in space.rhs(*IMPORT, code=1).err
    assert "earlier row" not in space.rhs(*IMPORT, "--scale-ages").err

    people = pd.read_csv(space.path("population")).drop(columns="source_id")
    rows = obesity(space).merge(people)
    assert len(rows) == 21 * 6
    for key, own in rows.groupby(["area", "sex"]):
        means = (
            own[["prevalence", "lower_limit", "upper_limit"]].T @ own.persons / own.persons.sum()
        )
        assert list(means * 100) == approx([levels[key] + shift for shift in PARTS.values()])
        ratios = own.prevalence / profile.loc[key[1]].loc[own.age_group].to_numpy()
        assert ratios.max() == approx(ratios.min())
        assert list(own.scaled_to) == approx([levels[key] / 100] * 3)
    source = space.read("sources")[-1]
    assert source["citation"].startswith("Estimate: the age profile of counties_2020")
    assert (source["is_illustrative"], {source["source_id"]}) == ("false", set(rows.source_id))
    assert "already hold" in space.rhs(*IMPORT, "--scale-ages").err

    # A flat import of the same file is no estimate, and has a source of its own.
    space.rhs(*IMPORT, "--fill-ages")
    assert obesity(space).scaled_to.isna().all()
    assert not space.read("sources")[-1]["citation"].startswith("Estimate")


def test_another_population_lends_its_profile_and_its_illustrative_mark(space):
    lender = {"population_id": "stockholm_2012", "risk_factor": "obesity"}
    space.change("prevalence", lender, prevalence=0.1, source_id="illustrative")
    space.change("prevalence", lender | {"age_group": "65-84"}, prevalence=0.2)
    survey(space, {(GOTLAND, "male"): 20, (GOTLAND, "female"): 90})
    command = [*IMPORT, "--age-profile", "stockholm_2012"]
    assert "female, the age profile would pass 100% in 65-84" in space.rhs(*command, code=1).err
    space.rhs(*command, "--sex", "male")
    young, middle, old = obesity(space).query("area == @GOTLAND").prevalence
    assert [middle, old] == approx([young, 2 * young])
    assert space.read("sources")[-1]["is_illustrative"] == "true"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Andel, 65-84 år\nRegion;Män;Kvinnor\nGotland;15;13", "they need no age profile"),
        (
            "Andel, 65 år och äldre\nRegion;Män;Kvinnor\nGotland;15;13",
            "limits the figures to the ages 65+",
        ),
        ("Region;Män;Kvinnor\nGotland;15;..", "is missing"),
    ],
)
def test_refusals(space, text, expected):
    space.file("f.csv", text)
    assert expected in space.rhs(*IMPORT, "--scale-ages", code=1).err
    assert not (space.root / "seeds").exists()


def test_the_ages_of_one_survey_figure_are_drawn_together_and_called_an_estimate(space):
    survey(space, {(GOTLAND, "male"): 20, (GOTLAND, "female"): 10})
    space.rhs(*IMPORT, "--scale-ages")
    settings = BUDGET_CASE | {"population_id": "counties_2020", "draws": 10}
    scenario(space, "s", settings, targets=[target("obesity", 5, -0.1, "relative")])
    preview = space.preview("s")
    drawn = preview.frame("int_impact__intervals").merge(
        preview.frame("int_impact__values"), on="value_id", suffixes=("", "_stated")
    )
    assert len(drawn) == 6
    limits = drawn.groupby("parameter")[["point", "lower_limit", "upper_limit"]].agg(set)
    assert limits.to_dict("index") == {
        f"prevalence obesity {GOTLAND} {sex}": {
            "point": {p},
            "lower_limit": {low},
            "upper_limit": {high},
        }
        for sex, p, low, high in [("male", 0.2, 0.18, 0.22), ("female", 0.1, 0.08, 0.12)]
    }
    assert list(drawn.multiplier * drawn.point) == approx(list(drawn.value_stated))
    (warning,) = preview.frame("fct_impact_warnings").itertuples()
    assert (warning.warning, warning.affected) == ("estimated_prevalence", 6)
