"""Sees that a population counts nobody twice: in a part and in its total, or in two areas."""

import re

import numpy as np
import pandas as pd

from rhs.importers import agreement, common
from rhs.intake import areas, labels
from rhs.intake.registers import geography, names
from rhs.intake.registers.choosing import is_total
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA

NUTS = re.compile(r"(se\d{1,3})\b.*")


def settle(export: Export, dimension: str, is_agreed: bool) -> None:
    """Keep a further dimension's total if it has one, and else all its parts, to be summed."""
    known = export.labels(dimension)
    sums = _sums(export, dimension)[known]
    wholes = {label: _parts_of(export, sums, label) for label in known}
    totals = [label for label in known if is_total(export, dimension, label)] or [
        label for label in known if len(wholes[label]) == len(known) - 1 > 1
    ]
    if len(totals) == 1:
        export.keep(dimension, totals)
        others = [label for label in known if label not in totals]
        export.account(dimension, f"'{totals[0]}' is taken, as the total of the others", others)
        return
    choose = f'Choose with --where "{dimension}=LABEL", which may be repeated.'
    if totals:
        raise export.error(f"The file holds several totals: {listed(totals)}. {choose}", dimension)
    if not is_agreed:
        if whole := next((label for label in known if wholes[label]), None):
            message = (
                f"'{whole}' is as many as {listed(wholes[whole])} together, and may hold them."
            )
            raise export.error(f"{message} {choose}", dimension)
        if not (names.is_a(names.BREAKDOWN, dimension) or names.by_labels(known)):
            raise export.error(
                f"The file holds several: {listed(known, 30)}. {choose} Only if they divide the "
                "people between them, with nobody in two, name the column in --sum.",
                dimension,
            )
    why = "as you asked" if is_agreed else "as groups of people"
    export.account(dimension, f"{listed(known)} are summed, {why}")


def _parts_of(export: Export, sums: pd.Series, label: str) -> list[str]:
    """The labels that add up to this one, if any do: all the others, or a run next to it."""
    order = list(sums.index)
    place, total = order.index(label), sums[label]
    margin = min(_tolerance(export, total), total / 500)
    if len(order) > 2 and total and abs(sums.sum() - 2 * total) <= margin:
        return [other for other in order if other != label]
    for side in (sums.iloc[place + 1 :], sums.iloc[:place].iloc[::-1]):
        parts = side[side > 0]
        hits = np.flatnonzero(parts.cumsum().to_numpy()[1:] == total)
        if len(hits):
            return list(parts.index[: hits[0] + 2])
    return []


def _sums(export: Export, dimension: str) -> pd.Series:
    codes = export.frame[dimension].cat
    figures = np.nan_to_num(common.counts(export))
    sums = np.bincount(codes.codes, figures, len(codes.categories))
    return pd.Series(sums, index=codes.categories).loc[export.labels(dimension)]


def _tolerance(export: Export, total: float) -> float:
    return float(agreement.noise(len(export.frame)) + total * 1e-4)


def refuse_countries(export: Export) -> None:
    found = geography.countries_of(export)
    # A county's letters, such as BD, may be a country's too.
    are_countries = areas.NATION in found or len(found) == len(export.labels(AREA))
    if len(found) > 1 and are_countries and AREA not in export.named:
        raise export.error(
            f'The file holds several countries: {listed(found, 30)}. Choose with --where "area=NAME".',
            AREA,
        )


def choose_level(export: Export, level: str | None) -> None:
    """Keep one level of areas, so that nobody is counted both in a part and in its whole."""
    known = export.labels(AREA)
    by_level: dict[str, list[str]] = {}
    for area in known:
        by_level.setdefault(geography.level_of(area), []).append(area)
    if AREA in export.named and len(geography.countries_of(export)) == len(known):
        by_level = {level or "nation": known}
    if len(by_level) > 1:
        sums = _sums(export, AREA)
        totals = {name: sums[found].sum() for name, found in by_level.items()}
    if level is None and {"county", "municipality"} <= set(by_level):
        if all(NUTS.fullmatch(labels.fold(area)) for area in by_level["municipality"]):
            level = "county"  # The others are groups of counties.
        elif abs(totals["county"] - totals["municipality"]) > _tolerance(export, totals["county"]):
            raise export.error(
                "It holds both counties and other areas, which may overlap. Choose with "
                "--level county or --level municipality.",
                AREA,
            )
    level = level or next(name for name in ("municipality", "county", "nation") if name in by_level)
    if level not in by_level:
        raise export.error(f"It has no areas at the {level} level.", AREA)
    kept = _finest(by_level[level])
    if "nation" in by_level and level != "nation":
        parts, whole = sums[kept].sum(), totals["nation"]
        if whole and parts > whole + _tolerance(export, whole):
            raise export.error(
                f"The areas add up to {parts:,.0f}, more than the nation's {whole:,.0f}, so some "
                'overlap. Choose with --where "area=NAME", which may be repeated.',
                AREA,
            )
    export.keep(AREA, kept)
    if known != [""] and AREA not in export.accounted:
        others = [area for area in known if area not in kept]
        why = ", and no other level, so that nobody is counted twice" if others else ""
        export.account(AREA, f"{listed(kept)} taken{why}", others)


def _finest(known: list[str]) -> list[str]:
    """Without the NUTS regions that hold others, and Statistics Sweden's three metropolitan areas."""
    codes = {area: found[1] for area in known if (found := NUTS.fullmatch(labels.fold(area)))}
    wider = {
        a for a in codes if any(c != codes[a] and c.startswith(codes[a]) for c in codes.values())
    }
    if any(map(areas.county_of_municipality, known)):
        wider |= {area for area in known if re.match(r"00[1-6]0\b", area)}
    return [area for area in known if area not in wider]
