"""What the user has said about a file, and the rows that it leaves."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from rhs.intake import areas, countries, labels, periods
from rhs.intake.registers import export as ex
from rhs.intake.registers import measures, names
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX

# How a label may be written in another way, by its dimension.
SAME: dict[str, Callable[[str], object]] = {
    AREA: lambda t: areas.county(t) or areas.is_nation(t) or countries.country(t),
    SEX: labels.read_sex,
    AGE: labels.read_band,
    PERIOD: periods.read_period,
}


@dataclass(frozen=True)
class Choices:
    """What the user has said about a file."""

    year: str | None = None
    where: Sequence[str] = ()
    sum_over: Sequence[str] = ()
    sex: str | None = None
    sex_codes: str | None = None
    level: str | None = None
    age_groups: Sequence[str] = ()
    split_bands: bool = False
    fill_ages: bool = False
    assume_sexes: bool = False


def narrow(export: Export, choices: Choices) -> None:
    """Apply --where, and drop the totals that could be taken for figures by age."""
    export.whole = export.frame
    wanted: dict[str, list[str]] = {}
    for condition in choices.where:
        name, _, value = condition.partition("=")
        if labels.column_name(name) == ex.TITLE and value and ex.TITLE not in export.headings:
            if labels.fold(value) not in labels.fold(export.title):
                raise export.error(
                    f"'{value}' is not in the title: {export.title[:200] or 'none'}."
                )
            export.named.setdefault(ex.TITLE, []).append(value)
            continue
        dimension = find_dimension(export, name if value else "", "--where COLUMN=LABEL")
        wanted.setdefault(dimension, []).append(_find_label(export, dimension, value))
        export.named.setdefault(dimension, []).append(value)
    for dimension, kept in wanted.items():
        export.unnamed[dimension] = [t for t in export.labels(dimension) if t not in kept]
    for dimension, kept in wanted.items():
        export.keep(dimension, kept)
    if export.frame.empty:
        raise export.error("No row meets every --where.")
    _drop_standardised(export)
    _drop_grand_totals(export)


def find_dimension(export: Export, name: str, usage: str) -> str:
    by_name = export.headings | {labels.column_name(d): d for d in export.dimensions}
    found = by_name.get(labels.column_name(name)) or by_name.get(names.role_of(name) or "")
    if found is None:
        raise export.error(
            f"Write {usage}. The columns of labels are: {listed(export.dimensions)}."
        )
    return found


def _find_label(export: Export, dimension: str, value: str) -> str:
    """The label itself, or one that means the same, or else the one that holds these words."""
    typed, known = labels.fold(value), export.labels(dimension)
    meaning = SAME.get(dimension, labels.fold)
    # Only further dimensions are searched within words: men is not women, and 5 is not 45.
    part = re.escape(typed) if dimension not in SAME else rf"(?<!\w){re.escape(typed)}(?!\d)"
    tests: list[Callable[[str], object]] = [
        lambda text: text == value.strip(),
        lambda text: labels.fold(text) == typed,
        lambda text: meaning(value) and meaning(text) == meaning(value),
        lambda text: dimension != AGE and re.search(part, labels.fold(text)),
    ]
    for test in tests:
        if found := [t for t in known if any(map(test, export.spellings(dimension, t)))]:
            break
    if len(found) != 1:
        problem = "fits several labels" if found else "is not among the labels"
        raise export.error(f"'{value}' {problem}: {listed(found or known, 30)}.", dimension)
    return found[0]


def _drop_grand_totals(export: Export) -> None:
    frame, dimensions = export.frame, export.dimensions
    gaps = [name for name in dimensions if name in names.ROLES and "" in frame[name].cat.categories]
    blank = [rows for name in gaps if (rows := frame[name] == "").any() and not rows.all()]
    if not blank:
        return
    totals = [frame[n].isin(list(filter(labels.is_total, export.labels(n)))) for n in dimensions]
    dropped = np.any(blank, axis=0) & np.any(totals, axis=0)
    if dropped.any() and not dropped.all():
        lines = frame.loc[dropped, ex.LINE].unique()
        export.notes.append(f"Left out as totals with empty labels: line {listed(lines)}.")
        export.frame, export.grand_totals = frame[~dropped], list(frame.index[dropped])


def _drop_standardised(export: Export) -> None:
    """Figures that are standardised over all ages are no rivals to those that are given by age."""
    ages = export.labels(AGE)
    if not (totals := list(filter(labels.is_total, ages))) or not any(map(labels.read_band, ages)):
        return
    for name in export.extras:
        by_age = set(export.frame.loc[~export.frame[AGE].isin(totals), name].unique())
        others = [label for label in export.labels(name) if label not in by_age]
        if dropped := [label for label in others if measures.says(measures.STANDARDISED, [label])]:
            export.keep(name, set(export.labels(name)) - set(dropped))
            export.notes.append(f"Left out, as they are not given by age: {listed(dropped)}.")


def read_periods(export: Export) -> list[str]:
    """Give the periods one spelling. Totals over them are dropped, and returned."""
    known = export.labels(PERIOD)
    # The Human Mortality Database has a year of new borders twice: before (-) and after (+).
    totals = [t for t in known if labels.is_total(t) or (t.endswith("-") and f"{t[:-1]}+" in known)]
    dates = periods.read_periods([label for label in known if label not in totals])
    found = {
        t: dates[t] or p for t, p in export.read(PERIOD, periods.read_period).items() if t in dates
    }
    unread = (label for label in found if not found[label])
    export.refuse_labels(PERIOD, unread, "is not a year, a month (2026M01), a quarter or a date.")
    if not found:
        raise export.error("The figures are a total over periods. Export one year.", PERIOD)
    export.relabel(PERIOD, found.get)
    return totals


def choose_period(export: Export, year: str | None) -> None:
    """Keep the period that was asked for, or else the latest that has figures."""
    if export.labels(PERIOD) in ([], [""]):
        _confirm_year(export, year)
        return
    totals = read_periods(export)
    known = sorted(export.labels(PERIOD), key=periods.in_order)
    fitting, why = known, "as the latest" if known[1:] else "as the only one"
    if year:
        wanted = periods.read_period(year) or year
        fitting = [p for p in known if p == wanted] or [
            p for p in known if wanted in re.split("[-MQ]", p)[:2]
        ]
        why = f"as the latest in {year}" if fitting[1:] else "as you named it"
    if not fitting:
        raise export.error(f"The file has no figures for {year}. It has: {_span(known)}.", PERIOD)
    if not year and known[1:] and int(periods.in_order(known[-1])[0]) > date.today().year:
        raise export.error(f"The years run into the future ({_span(known)}). Give --year.", PERIOD)
    frame, areas_before = export.frame, export.labels(AREA)
    for period in reversed(fitting):
        export.frame = frame[frame[PERIOD] == period]
        if not all(map(ex.is_missing, export.labels(ex.TEXT))):
            break
        why = "as the latest with figures"
    others = [label for label in known if label != period]
    advice = ". Choose another with --year" if others and not year else ""
    export.account(
        PERIOD, f"{period} is taken, {why}{advice}", [_span(others)] * bool(others) + totals
    )
    left = set(export.labels(AREA))
    if lost := [area for area in areas_before if area not in left]:
        export.warnings.append(
            f"These areas have no rows for {period}, and are left out: {listed(lost)}."
        )


def _confirm_year(export: Export, year: str | None) -> None:
    if not year or year in export.title:
        return
    if len(in_title := set(periods.IN_HEADING.findall(export.title))) == 1:
        raise export.error(f"The title names {in_title.pop()}, and not {year}. Leave out --year.")
    export.warnings.append(f"The file names no year, so --year {year} cannot be confirmed.")


def _span(known: Sequence[str]) -> str:
    return listed(known) if len(known) <= 6 else f"{len(known)} from {known[0]} to {known[-1]}"
