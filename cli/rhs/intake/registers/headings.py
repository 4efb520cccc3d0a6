"""The dimensions that the headings of the columns of figures hold: 'Män 2020' is a sex and a year."""

import re
from collections.abc import Callable, Collection, Sequence

from rhs.intake import areas, countries, labels, periods
from rhs.intake.coded import Coded
from rhs.intake.registers import names
from rhs.intake.registers.dimensions import Dimension, with_roles
from rhs.intake.registers.header import Row
from rhs.intake.registers.names import AGE, AREA, MEASURE, PERIOD, SEX

# What a column is taken to hold in a dimension that its heading is silent on.
SILENT = {AREA: "total", SEX: "total", AGE: "total", PERIOD: ""}
PLAIN = "value"
PEOPLE = {"antal", "folkmängd", "befolkning", "population"}
# Inside a longer heading, only a word for years, or Eurostat's Y, tells ages from other numbers.
AGES = re.compile(
    r"(?:from )?(?<![\d,.])\d{1,3}(?: ?(?:-|to) ?\d{1,3}|\+)? ?(?:år|years?)\b|\by\d+-\d+",
    re.IGNORECASE,
)
COUNTY = re.compile(
    r"(?:(?<![\w-])\d\d )?(?:västra )?\w+ (?:län|county)\b|\b(?:00 )?riket\b", re.IGNORECASE
)
TOTAL = re.compile(r"\b(totalt?|samtliga|i alt|yhteensä)\b", re.IGNORECASE)
WORD = re.compile(r"both sexes|[^\W\d_]{3,}", re.IGNORECASE)


def _is_area(text: str) -> bool:
    is_named = areas.county(text) or areas.county_of_municipality(text) or countries.country(text)
    is_nation = areas.NATION_LABEL.fullmatch(labels.fold(text))
    return len(text) > 3 and not text.isdigit() and bool(is_named or is_nation)


def _is_sex(text: str) -> bool:
    return bool(labels.read_sex(text)) or labels.fold(text) == "both sexes"


FINDERS: dict[str, tuple[Callable[[str], object], re.Pattern[str]]] = {
    PERIOD: (periods.looks_like_period, periods.IN_HEADING),
    AREA: (_is_area, COUNTY),
    SEX: (_is_sex, WORD),
    AGE: (labels.read_band, AGES),
}


def heading_parts(heading: str, taken: Collection[str | None] = ()) -> dict[str, str]:
    """The labels in one heading. What is left is its measure, with any role that a stub has taken."""
    parts, rest = {}, heading
    for role, (reads, pattern) in FINDERS.items():
        found = [rest] if reads(rest) else list(filter(reads, pattern.findall(rest)))
        if role not in taken and len(found) == 1:
            parts[role] = found[0]
            rest = re.sub(rf"(?<![^\W\d_]){re.escape(found[0])}", " ", rest, count=1)
            rest = " ".join(rest.split()).strip(" ,_:").removeprefix("- ")
    return parts | ({MEASURE: rest} if re.search(r"[\w%‰]", rest) else {})


def across(
    row_names: Row, headings: Sequence[Row], taken: Collection[str | None]
) -> list[Dimension]:
    """The dimensions, with a label for each column. The headings are each column's, from the top."""
    rows = list(zip(row_names, zip(*headings, strict=True), strict=True))
    named = with_roles([Dimension(name, Coded.of(row)) for name, row in rows if name])
    taken = {*taken, *(dimension.role for dimension in named)}
    free = [row for name, row in rows if not name]
    if any(all(map(periods.read_period, row)) for row in free):
        taken -= {PERIOD}  # Months may stand in a column, and their years in the headings.
    found: dict[str, list[str]] = {}
    measures = []
    for row in free:
        parts = [heading_parts(heading, taken) for heading in row]
        if not all(AREA in part or TOTAL.search(part.get(MEASURE, "")) for part in parts):
            # Uppsala beside Håbo is no county.
            parts = [heading_parts(heading, {*taken, AREA}) for heading in row]
        _drop_total_measures(parts)
        for role in SILENT:
            if any(role in part for part in parts):
                above = found.get(role, [SILENT[role]] * len(row))
                found[role] = [part.get(role, old) for part, old in zip(parts, above, strict=True)]
        if any(MEASURE in part for part in parts):
            measures.append(Coded.of([part.get(MEASURE, PLAIN) for part in parts]))
    return [
        *named,
        *(Dimension(role, Coded.of(texts), role) for role, texts in found.items()),
        *(Dimension(names.by_labels(column.present) or MEASURE, column) for column in measures),
    ]


def _drop_total_measures(parts: Sequence[dict[str, str]]) -> None:
    """Beside Män and Kvinnor, Totalt is a sex. Beside diagnoses it is one of them."""
    measures = {role: {p.get(MEASURE, "") for p in parts if role in p} for role in (AREA, SEX, AGE)}
    for part in parts:
        words = part.get(MEASURE, "")
        rest = " ".join(TOTAL.sub(" ", words).split())
        divided = set().union(*(found for role, found in measures.items() if role not in part))
        is_whole = labels.is_total(words) or (len(part) == 1 and labels.fold(words) in PEOPLE)
        if rest and rest in divided:
            part[MEASURE] = rest
        elif is_whole and "" in divided:
            del part[MEASURE]
