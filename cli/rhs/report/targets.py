"""How far a scenario's targets move prevalence, as a table and in words."""

from collections.abc import Sequence
from dataclasses import replace
from math import isclose

from rhs.model_interface.views import Scenario, View
from rhs.report import phrases
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

AREAS = Query("dim_area", "area")
MOST_NAMED, OLDEST = 3, 120


def view(mart: str) -> View:
    return View(
        "target_falls",
        Query(
            mart,
            "risk_factor, persons, is_uniform, target_year, target_fall, last_year_fall, largest_fall, "
            "prevalence_today, persons_moved, relative_fall, start_year, turns_back, female_ages, male_ages",
            where="area is null",
            order="risk_factor",
        ),
        ["target_falls_note"],
        how_to_get="Its targets change nothing.",
    )


def fades(target: Row, last_year: int) -> bool:
    """Where the row does not say so, it shows in a last year that falls short of the target."""
    has_ended = target["target_year"] <= last_year
    is_short = not isclose(target["target_fall"], target["last_year_fall"], abs_tol=1e-9)
    return bool(target.get("turns_back") or (has_ended and is_short))


def changes(scenario: Scenario, targets: View, words: Words) -> list[str]:
    """As change, with the risk factors that move alike named together."""
    alike: dict[str, list[Row]] = {}
    for target in scenario.read(targets.query).rows:
        alike.setdefault(change(scenario, targets, target, words, "-"), []).append(target)
    return [
        change(scenario, targets, rows[0], words, named(rows, words)) for rows in alike.values()
    ]


def named(targets: Sequence[Row], words: Words) -> str:
    return words.listed([phrases.inside_sentence(row["risk_factor"], words) for row in targets])


def change(scenario: Scenario, targets: View, target: Row, words: Words, name: str = "") -> str:
    """How far prevalence has moved by the last year of results, for whom, and from when."""
    aimed, reached = (_points(target[name], words) for name in ("target_fall", "last_year_fall"))
    year, last_year = target["target_year"], scenario["last_year"]
    where = "" if target["is_uniform"] else words.text("lead_in_groups")
    if fades(target, last_year):
        key = "lead_turned_back"
    elif aimed == reached:
        key, year = "lead_reached", min(year, last_year)
        if where and target["relative_fall"]:
            where = words.text("lead_of_today", share=words.percent(abs(target["relative_fall"])))
    else:
        key = "lead_under_way"
    if (target["start_year"] or 1) > 1:
        where += words.text("lead_starting", year=words.year(target["start_year"]))
    return words.text(
        key,
        risk_factor=name or named([target], words),
        whom=_groups(target, words) + _areas(scenario, targets, target, words),
        aimed=aimed,
        reached=reached,
        year=words.year(year),
        last=words.year(last_year),
        where=where,
    )


def _points(fall: float, words: Words) -> str:
    points = words.trimmed(abs(fall))
    key = {"0": "lead_no_points", "1": "lead_point"}.get(points, "lead_points")
    return words.signed(key, fall * (points != "0"), points=points)


def _groups(target: Row, words: Words) -> str:
    ages = {sex: target[f"{sex}_ages"] for sex in ("female", "male") if target[f"{sex}_ages"]}
    if len(ages) == 2 and ages["female"] == ages["male"]:
        ages = {"both": ages["female"]}
    groups = [words.text(f"group_{sex}", ages=_joined(bands, words)) for sex, bands in ages.items()]
    return words.text("lead_among", groups=words.listed(groups)) if groups else ""


def _joined(bands: str, words: Words) -> str:
    """18-44, 45-64 is 18–64."""
    spans: list[list[int]] = []
    for first, last in sorted([*map(int, band.split("-"))] for band in bands.split(", ")):
        if spans and first == spans[-1][1] + 1:
            spans[-1][1] = last
        else:
            spans.append([first, last])
    return words.listed([f"{a}+" if b >= OLDEST else f"{a}–{b}" for a, b in spans])


def _areas(scenario: Scenario, targets: View, target: Row, words: Words) -> str:
    if target["is_uniform"]:
        return ""
    by_area = replace(
        targets.query, columns="risk_factor, area", where="area is not null", order="area"
    )
    moved = [
        row["area"] for row in scenario.read(by_area).where(risk_factor=target["risk_factor"]).rows
    ]
    count = len(scenario.read(AREAS).rows)
    if not 0 < len(moved) < count:
        return ""
    some = words.text("lead_some_areas", some=len(moved), all=count)
    return words.text(
        "lead_in_areas", areas=words.listed(moved) if len(moved) <= MOST_NAMED else some
    )
