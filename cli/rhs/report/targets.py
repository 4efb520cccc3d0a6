"""How far a scenario's targets move prevalence, as a table and in words."""

from collections.abc import Sequence

from rhs.model import View
from rhs.query import Query
from rhs.report import phrases
from rhs.tables import Row
from rhs.words import Words


def view(mart: str) -> View:
    return View(
        "target_falls",
        Query(
            mart,
            "risk_factor, persons, is_uniform, target_year, target_fall, last_year_fall, largest_fall, "
            "prevalence_today, persons_moved, relative_fall",
            where="area is null",
            order="risk_factor",
        ),
        ["target_falls_note"],
        how_to_get="Its targets change nothing.",
    )


def changes(targets: Sequence[Row], last_year: int, words: Words) -> list[str]:
    """As change, with the risk factors that move alike named together."""
    alike: dict[str, list[Row]] = {}
    for target in targets:
        alike.setdefault(change(target, last_year, words, "-"), []).append(target)
    return [change(rows[0], last_year, words, named(rows, words)) for rows in alike.values()]


def named(targets: Sequence[Row], words: Words) -> str:
    return words.listed([phrases.inside_sentence(row["risk_factor"], words) for row in targets])


def change(target: Row, last_year: int, words: Words, name: str = "") -> str:
    """How far prevalence has moved by the last year of results, which need not be to the target."""
    aimed, reached = (_points(target[name], words) for name in ("target_fall", "last_year_fall"))
    year = target["target_year"]
    where = "" if target["is_uniform"] else words.text("lead_in_groups")
    if aimed == reached:
        key, year = "lead_reached", min(year, last_year)
        if where and target["relative_fall"]:
            where = words.text("lead_of_today", share=words.percent(abs(target["relative_fall"])))
    else:
        key = "lead_under_way" if year > last_year else "lead_turned_back"
    return words.text(
        key,
        risk_factor=name or named([target], words),
        aimed=aimed,
        reached=reached,
        year=year,
        last=last_year,
        where=where,
    )


def _points(fall: float, words: Words) -> str:
    points = words.trimmed(abs(fall))
    return words.signed("lead_point" if points == "1" else "lead_points", fall, points=points)
