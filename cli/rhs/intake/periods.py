"""Periods, each in one spelling: 2020, 2020M01, 2020Q1 or 2021-2024."""

import re
from collections.abc import Collection

from rhs.intake.labels import fold

YEAR = r"(?:1[6-9]|2[01])\d\d"
MONTHS = [
    r"jan(uar[iy]?)?",
    r"feb(ruar[iy]?)?",
    r"mar(s|ch|ts)?",
    r"apr(il)?",
    r"ma[jyi]",
    r"jun[ie]?",
    r"jul[iy]?",
    r"aug(usti?)?",
    r"sep(t|tember)?",
    r"o[ck]t(ober)?",
    r"nov(ember)?",
    r"de[cs](ember)?",
]
# Within a longer heading. In 2020=100 the year is an index's base.
IN_HEADING = re.compile(
    rf"(?<![\d.,]){YEAR}(?:\.0+|[mkq]\d\d?|-{YEAR})?(?![\d.,]\d|\d| ?=)", re.IGNORECASE
)
DATE = re.compile(
    rf"(?:({YEAR})[-/.](\d\d?)[-/.](\d\d?)|(\d\d?)[-/.](\d\d?)[-/.]({YEAR}))(?:[ t]00:00.*)?"
)


def read_month(text: str) -> int | None:
    """A month's number, from its name."""
    name = fold(text).rstrip(".")
    return next((n for n, pattern in enumerate(MONTHS, 1) if re.fullmatch(pattern, name)), None)


def read_period(text: str) -> str | None:
    """The period, if the label is just that. A date needs the rest of its column: see read_periods."""
    # A star marks a preliminary year, and a spreadsheet may have made it 2 020 or 2.02E+03.
    label = re.sub(r"^([12])[ .,](\d{3})$", r"\1\2", fold(text).rstrip("*+ "))
    if re.fullmatch(r"\d[.,]\d+e\+?0?3", label):
        label = f"{float(label.replace(',', '.')):g}"
    if not (found := re.fullmatch(rf"(?:([^\W\d]+\.?) )?({YEAR})(?:\.0+|[ -]*(.+))?", label)):
        return None
    before, year, rest = found.groups(default="")
    if not before and (not rest or (rest == "a1")):
        return year
    if not before and re.fullmatch(YEAR, rest) and "-" in label:
        return f"{year}-{rest}"
    if quarter := re.fullmatch(r"[kq] ?([1-4])", before + rest):
        return f"{year}Q{quarter[1]}"
    numbered = re.fullmatch(rf"{year}(?:-?m| m|-(?=\d\d))(\d\d?)", label)
    month = int(numbered[1]) if numbered else read_month(before + rest)
    return f"{year}M{month:02}" if month and month <= 12 else None


def _date(text: str) -> re.Match[str] | None:
    label = fold(text)
    if (worded := re.fullmatch(rf"(\d\d?)[ -](\w+)[ -]({YEAR})", label)) and read_month(worded[2]):
        label = f"{worded[3]}-{read_month(worded[2])}-{worded[1]}"
    return DATE.fullmatch(label)


def looks_like_period(text: str) -> bool:
    return bool(read_period(text) or _date(text))


def read_periods(texts: Collection[str]) -> dict[str, str | None]:
    """A column's periods. Its dates are years, quarters or months, by how far apart they lie."""
    periods = {text: read_period(text) for text in texts}
    dates = {text: found for text in texts if (found := _date(text))}
    parts = {text: (int(d[2] or d[4]), int(d[3] or d[5])) for text, d in dates.items()}
    if not parts:
        return periods
    firsts, seconds = ({pair[n] for pair in parts.values()} for n in (0, 1))
    # In 01/02/2024 the day may come first. It is the field that marks each month's start or end.
    is_day_first = not any(date[1] for date in dates.values()) and (
        max(firsts) > 12 or (firsts == {1} and seconds != {1})
    )
    months = seconds if is_day_first else firsts
    if max(months) > 12 or min(months) < 1:
        return periods
    is_quarterly = len(months) > 1 and any(months <= set(range(n, 13, 3)) for n in (1, 3))
    for text, date in dates.items():
        year, month = date[1] or date[6], parts[text][is_day_first]
        within = f"Q{(month + 2) // 3}" if is_quarterly else f"M{month:02}"
        periods[text] = year + ("" if months in ({1}, {12}) else within)
    return periods


def in_order(period: str) -> tuple[str, bool, str]:
    """Sorts periods by their end. A whole year comes after its parts, and after spans up to it."""
    return period.split("-")[-1][:4], len(period) == 4, period
