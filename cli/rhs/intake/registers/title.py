"""What a title says of the people that a table counts. A label that holds for all figures may too."""

import re
from collections.abc import Iterable

from rhs.intake import areas, countries, labels
from rhs.intake.labels import OLDER, YEARS, Band

RANGE = (
    rf"\d{{1,3}} ?(?:{YEARS} ?)?(?:(?:-|to|till) ?\d{{1,3}}\+?|\+|{OLDER}|-(?= ?(?:år|[,;)]|$)))"
)
AGES = [
    re.compile(rf"\b(?:[åa]lder\w*|åldrarna|aged?s?(?: group| class)?)[:, ]+(?:from )?({RANGE})"),
    re.compile(r"\b(?:ålder|age): ?(\d{1,3})(?= ?(?:år|years?)? ?(?:[,;]|$))"),
    re.compile(rf"(?<![\d,.-])({RANGE})[ -]?(?:år|years?|åring|year)"),
    re.compile(rf"(?<![\d,.-])(\d{{1,3}} ?(?:år|years) {OLDER})"),
    re.compile(r"((?:<|under|less than|>=|≥) ?\d{1,3}) ?(?:år|years)"),
]
OVER = re.compile(r"(?:över|over|>(?!=)) ?(\d{1,3}) ?(?:år|years)|\baged over (\d{1,3})")
# In Swedish, men is but.
MEN = re.compile(r"\bmen(?=$| ?[,;:.()]| (aged|and|by|in|only|\d))|\b(among|in|for|of|and) men\b")


def ages_in(texts: Iterable[str]) -> set[Band]:
    bands = set()
    for text in map(labels.fold, texts):
        found = [labels.read_band(ages) for pattern in AGES for ages in pattern.findall(text)]
        bands |= set(filter(None, found))
        bands |= {Band(int(one or other), labels.OLDEST) for one, other in OVER.findall(text)}
    return bands


def sexes_in(texts: Iterable[str]) -> set[str]:
    found = set()
    for text in map(labels.fold, texts):
        words = [
            w for w in re.findall(r"[^\W\d_]{3,}", text) if w not in ("men", "man") or w == text
        ]
        found |= {labels.read_sex(word) for word in words} | {(MEN.search(text) and "male") or None}
    return set(filter(None, found))


def areas_in(title: str) -> set[str]:
    """The counties, the nation and the other countries that a title names."""
    found = set()
    for part in re.split(r"[,;:()\n]| (?:i|in|för|for) ", title):
        part = re.sub(r" (19|20)\d\d.*|\.$", "", part.strip())
        if len(part) <= 3 or (part[0].isdigit() and part[-1].isdigit()):
            continue
        words = part.split()
        ends = [" ".join(words[-count:]) for count in (2, 3)]
        county = areas.county(part) or next(
            filter(None, (areas.county(end, by_bare_name=False) for end in ends)), None
        )
        if county:
            found.add(county)
        elif areas.NATION_LABEL.fullmatch(labels.fold(part)):
            found.add(areas.NATION)
        elif countries.country(part) and not countries.GROUP.fullmatch(labels.fold(part)):
            found.add(part)
    return found
