"""Figures of a plan as parts of sentences."""

from collections.abc import Callable, Iterable, Sequence

from rhs.models.programmes.reading import Plan
from rhs.report import phrases
from rhs.tabular.tables import Row, in_language
from rhs.wording.words import Words

MOST_NAMED = 4


def name(row: Row, words: Words) -> str:
    """Inside a sentence."""
    return phrases.inside_sentence(f"programme {row['programme']}", words)


def label(row: Row, words: Words) -> str:
    return words.cell("programme", row["programme"])


def caveats(plan: Plan, words: Words, is_wanted: Callable[[Row], object]) -> list[str]:
    column = in_language("caveat", words.language)
    return [row[column] for row in plan.caveats if is_wanted(row)]


def beside_ranking(plan: Plan, words: Words) -> list[str]:
    return caveats(plan, words, lambda row: row["essential_for"] == "ranking")


def some(parts: Sequence[str], words: Words) -> str:
    """A list that stays short, however large the catalogue is."""
    if len(parts) <= MOST_NAMED + 1:
        return words.listed(parts)
    return words.listed([*parts[:MOST_NAMED], words.text("more", number=len(parts) - MOST_NAMED)])


def value(row: Row, words: Words) -> str:
    """The cost per QALY, or what stands in its place."""
    money = words.money(row["cost_per_qaly"] or 0, row["currency"])
    return words.text(f"value_{row['verdict'] or 'no_savings'}", money=money)


def spread(values: Iterable[float], write: Callable[[float], str], words: Words) -> str:
    """Yearly figures as one, or as the least and the most."""
    ordered = sorted(values)
    return phrases.from_to(write(ordered[0]), write(ordered[-1]), words)


def ratio_range(low: float | None, high: float | None, currency: str | None, words: Words) -> str:
    """A range of costs per QALY, in which 0 is a saving and an empty end is no health gained."""
    if low is None or high == 0:
        return words.text("ratios_endless" if low is None else "ratios_saving")
    if high is None:
        return words.text("ratios_open" if low else "ratios_widest", low=words.money(low, currency))
    if not low:
        return words.text("ratios_from_saving", high=words.money(high, currency))
    ends = spread((low, high), lambda end: words.money(end, currency), words)
    return words.text("ratios", ends=ends)


def chance(probability: float, words: Words) -> str:
    """Draws cannot show that something is certain."""
    if 0.005 <= probability < 0.995:
        return words.percent(round(probability, 2))
    key, limit = ("chance_over", 0.99) if probability > 0.5 else ("chance_under", 0.01)
    return words.text(key, percent=words.percent(limit))


def when(rows: Sequence[Row], words: Words) -> str:
    """The years of some rows, each run of them as a span."""
    years = sorted({row["year"] for row in rows})
    firsts = [year for year in years if year - 1 not in years]
    lasts = [year for year in years if year + 1 not in years]
    return words.listed([phrases.span(*ends, words) for ends in zip(firsts, lasts, strict=True)])


def horizon(plan: Plan, words: Words) -> str:
    if plan.followed_years is None:
        return words.text("for_life")
    return words.text(
        "for_one_year" if plan.followed_years == 1 else "for_years", number=plan.followed_years
    )
