"""The consumer price index."""

import pandas as pd

from rhs.editing.edit import Edit
from rhs.importers import common
from rhs.inputs.reading import Inputs
from rhs.intake import countries
from rhs.intake.registers import choices, geography, measures
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AREA, PERIOD
from rhs.intake.registers.question import SILENT, Label, Question, Verdict, Words, against
from rhs.releases.admission import SAME_BASE

INDEX = Words(
    "the index itself",
    {
        r"årsmedel|annual (mean|average)|\binx a avg": "the annual mean",
        r"fastställda|fixed": "the fixed index",
        r"^(index|kpi|cpi)\b": "the index",
        r"index|\b(inx|ix|hicp)\b|= ?100": "an index",
    },
    {
        rf"change|förändring|utveckling|growth|inflation|\b(rch|gy|g1|pa)\b|{measures.PERCENT}": "a change"
    },
)
CONSUMER = (
    r"\b(kpi|cpi|hicp|hikp)\w*|cpi|(harmoni[sz]ed )?consumer|\w*(konsum|forbruger|kuluttaja)\w+"
    r"|levnadskostnad\w*|\bprc\b"
)
GOODS = r"coicop|varugrupp|produktgrupp|huvudgrupp|expenditure|consumption|commodity|konsumgruppe"
ALL_GOODS = r"^(cp)?00?$|all.items|^ t$|\b(total|totalt|i alt)\b"
LARGEST_YEARLY_CHANGE = 0.2
# How far from the stored index the yearly change may be: in one year, and on average over several.
# Sweden's harmonised index was 0.026 from its consumer price index in 2023.
FAR_ONCE, FAR_ON_AVERAGE, SEVERAL_YEARS = 0.05, 0.02, 5
FAR_FROM_MONTHS = 0.01


def import_cpi(export: Export, inputs: Inputs, asked: Choices, currency: str) -> list[Edit]:
    choices.narrow(export, asked)
    if PERIOD not in export.frame:
        raise export.error("The file has no years. Name that column year or år.")
    choose(export, Question(None, [_all_goods, INDEX], wanted="consumer prices", topic=CONSUMER))
    _choose_country(export, currency.upper())
    totals = choices.read_periods(export)
    spans = (label for label in export.labels(PERIOD) if "-" in label)
    export.refuse_labels(PERIOD, spans, "is not a year, a quarter or a month (2026M01).")
    common.refuse_repeats(export, [PERIOD])
    figures = common.rates(export)
    if (figures <= 0).any():
        raise export.row_error(
            figures <= 0, lambda row: f"{row[ex.TEXT]} is no index: it is not above 0."
        )
    new = _annual(export, pd.Series(figures, index=export.frame[PERIOD].astype(str)).dropna())
    years = sorted({int(period[:4]) for period in export.labels(PERIOD)} - set(new.index))
    left_out = [*(f"{year} (not whole)" for year in years), *totals]
    export.account(PERIOD, f"the years {new.index.min()} to {new.index.max()} are taken", left_out)

    stored = inputs["price_index"].frame
    stored = stored[stored["currency"] == currency.upper()]
    old = stored.set_index(stored["year"].astype(int))["price_index"]
    rows = pd.DataFrame({"year": new.index, "price_index": new.to_numpy()})
    factor = _link(export, old, new)
    _compare(export, old.dropna(), new)
    if factor != 1:
        kept = stored[~stored["year"].isin(new.index)]
        rows = pd.concat([rows, kept.assign(price_index=(kept["price_index"] * factor).round(6))])
    rows = rows.assign(currency=currency.upper()).sort_values("year")
    return [Edit("price_index", rows, measures=["price_index"], warns=factor == 1)]


def _all_goods(label: Label) -> Verdict:
    if not measures.says(GOODS, [label.dimension]):
        return SILENT
    if measures.says(ALL_GOODS, label.texts):
        return Verdict(1, "is for all goods")
    return against("is not the index for all goods.")


def _choose_country(export: Export, currency: str) -> None:
    """The country whose currency it is, unless the user has named one."""
    geography.read_areas(export)
    known, found = export.labels(AREA), geography.countries_of(export)
    fitting = [area for area, code in found.items() if currency in countries.currencies(code)]
    if len(known) == 1 and (AREA in export.named or not found):
        return
    if len(fitting) != 1:
        raise export.error(
            f"Not just one of its areas has the currency {currency}: {listed(known, 30)}. Give the "
            'index\'s --currency, or choose with --where "area=NAME".',
            AREA,
        )
    export.keep(AREA, fitting)
    others = [area for area in known if area not in fitting]
    export.account(AREA, f"{fitting[0]} is taken, as its currency is {currency}", others)


def _annual(export: Export, index: pd.Series) -> pd.Series:
    years = index.index.str[:4].astype(int)
    is_year = index.index.str.len() == 4
    annual = pd.Series(index[is_year].to_numpy(), index=years[is_year])
    for mark, count, name in [("M", 12, "months"), ("Q", 4, "quarters")]:
        parts = index[index.index.str.contains(mark)]
        by_year = parts.groupby(parts.index.str[:4].astype(int))
        means = by_year.mean()[by_year.size() == count].round(2)
        gaps = (annual / means - 1).abs()
        for year in gaps[gaps > FAR_FROM_MONTHS].index.to_list():
            export.doubt(
                f"The index for {year} is {annual[year]:g}, but the mean of its {name} is "
                f"{means[year]:g}. Correct or remove the one that is wrong.",
                PERIOD,
            )
        annual = annual.combine_first(means)
        if len(parts):
            export.notes.append(f"A year given by its {count} {name} is their mean.")
    if annual.empty:
        raise export.error("The file holds no whole year of the index.")
    change = annual / annual.rename(lambda year: year + 1)
    if ((change > 2) | (change < 0.7)).any():
        raise export.error(
            "The figures jump too much from year to year to be a price index. Export the index "
            "itself, and not its yearly change."
        )
    return annual


def _compare(export: Export, old: pd.Series, new: pd.Series) -> None:
    """Doubt yearly changes that are far from the stored ones, whatever the base year."""
    found, known = (index / index.rename(lambda year: year + 1) - 1 for index in (new, old))
    gaps, later = (
        (found - known).abs().dropna(),
        found[found.index > old.index.max()].abs().dropna(),
    )
    advice = "Check that the file is of consumer prices, in this currency."
    if gaps.max() > FAR_ONCE or (len(gaps) >= SEVERAL_YEARS and gaps.mean() > FAR_ON_AVERAGE):
        year = gaps.sort_values().index[-1]
        export.doubt(
            f"The figures change by {found[year]:+.1%} in {year}, and the stored index by "
            f"{known[year]:+.1%}. On average they are {100 * gaps.mean():.1f} percentage points "
            f"apart. {advice}"
        )
    elif len(old) > 1 and later.max() > LARGEST_YEARLY_CHANGE:
        year = later.sort_values().index[-1]
        export.doubt(
            f"The figures change by {found[year]:+.1%} in {year}, and the stored index by at most "
            f"{known.abs().max():.1%} in any year. {advice}"
        )


def _link(export: Export, old: pd.Series, new: pd.Series) -> float:
    """What the stored years must be multiplied by to share the file's base year."""
    shared = old.index.intersection(new.index)
    if len(shared):
        factor = float(new[shared.max()] / old[shared.max()])
        if abs(factor - 1) <= SAME_BASE:
            return 1
        export.notes.append(
            f"The file has another base year. The stored years are linked to it at {shared.max()}."
        )
        return factor
    if old.empty:
        return 1
    follows = new.index.min() == old.index.max() + 1
    if follows and abs(new.iloc[0] / old[old.index.max()] - 1) < LARGEST_YEARLY_CHANGE:
        return 1
    raise export.error(
        "The file shares no year with the stored index, so their base years cannot be linked. "
        f"Include {old.index.max()} in the export."
    )
