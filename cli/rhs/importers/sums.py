"""Which labels of a dimension cover which others: a total its parts, a wide band the narrow ones."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from rhs.importers.people import LAST_COUNTED
from rhs.importers.taken import Taken
from rhs.intake import areas, municipalities
from rhs.intake.labels import Band
from rhs.intake.registers import ages, bands, measures, names, sexes, title
from rhs.intake.registers.choosing import is_total
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, AREA, SEX

WIDEST_RATE = 60  # A wider band's rate is one for all ages, or for all adults.


@dataclass(frozen=True)
class Sum:
    whole: str
    parts: Sequence[str]
    is_complete: bool  # Else the parts are only some of the whole.
    unknown: Sequence[str] = ()  # Those of unknown age or sex, whom the whole may count.
    is_sure: bool = True  # Else a difference may have a harmless cause.


def sums_in(taken: Taken, dimension: str) -> Iterable[Sum]:
    file = taken.file
    if dimension == AGE:
        return _of_ages(taken)
    if dimension == SEX:
        return _of_sexes(file, taken.are_counts)
    if not taken.are_counts or dimension == names.PERIOD or measures.is_of_figures(dimension):
        return []
    return _of_areas(file) if dimension == AREA else _of_groups(file, dimension)


def unknown_labels(file: Export, dimension: str) -> list[str]:
    return [label for label in file.labels(dimension) if file.says(dimension, label, names.UNKNOWN)]


def _of_ages(taken: Taken) -> Iterator[Sum]:
    file = taken.file
    found, others = bands.labelled(file)
    totals = {
        label: next(iter(title.ages_in([label])), bands.EVERY_AGE)
        for label in others
        if is_total(file, AGE, label) and not measures.says(measures.STANDARDISED, [label])
    }
    for label, whole in (found | totals).items():
        inside = {band: t for t, band in found.items() if whole.holds(band) and t != label}
        if not inside:
            continue
        # The bands that were taken, and the widest for the other ages.
        parts = [band for band in inside if inside[band] in taken.labels(AGE)]
        parts += ages.tiling([band for band in inside if not any(map(band.meets, parts))], [whole])
        needed = Band(whole.first, min(whole.last, max(whole.first, LAST_COUNTED)))
        is_complete = ages.ages_of(parts) >= set(needed.ages)
        # A rate for all ages may be standardised, or weighted in another way.
        is_sure = taken.are_counts or (label in found and len(whole.ages) <= WIDEST_RATE)
        unknown = unknown_labels(file, AGE) * (label in totals or whole == bands.EVERY_AGE)
        yield Sum(label, [inside[band] for band in sorted(parts)], is_complete, unknown, is_sure)


def _of_sexes(file: Export, are_counts: bool) -> Iterator[Sum]:
    totals = [label for label in file.labels(SEX) if sexes.is_both(file, label)]
    unknown = unknown_labels(file, SEX)
    parts = [label for label in file.labels(SEX) if label and label not in totals + unknown]
    for total in totals if parts else ():
        yield Sum(total, parts, len(parts) == 2, unknown, is_sure=are_counts)


def _of_areas(file: Export) -> Iterator[Sum]:
    known = file.labels(AREA)
    local = {t: county for t in known if (county := areas.county_of_municipality(t))}
    nations = [t for t in known if areas.is_nation(t) and not areas.county(t)]
    rest = [t for t in known if t and t not in local and t not in nations]
    by_bare_name = all(map(areas.county, rest))
    counties = {t: name for t in rest if (name := areas.county(t, by_bare_name=by_bare_name))}
    for nation in nations:
        if counties:
            yield Sum(nation, list(counties), set(counties.values()) == areas.all_counties())
        elif local:
            yield Sum(nation, list(local), municipalities.are_all(list(local)))
    for label, county in counties.items():
        if parts := [t for t in local if local[t] == county]:
            yield Sum(label, parts, municipalities.are_all(parts, county))


def _of_groups(file: Export, dimension: str) -> Iterator[Sum]:
    """Other labels may be only some of their total, and may overlap. None can be more than it."""
    totals = [label for label in file.labels(dimension) if is_total(file, dimension, label)]
    parts = [label for label in file.labels(dimension) if label and label not in totals]
    if len(totals) == 1 and parts:
        for apart in [parts] if names.by_labels(parts) else [[part] for part in parts]:
            yield Sum(totals[0], apart, is_complete=False)
        yield Sum(totals[0], parts, is_complete=len(parts) > 1, is_sure=False)
