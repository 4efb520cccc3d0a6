"""Labels for sex, age and totals: in English, in the Nordic languages, and as Eurostat codes them."""

import re
from dataclasses import dataclass
from functools import lru_cache

from rhs.intake.numbers import plain

OLDEST = 120
MALE = "male males man men m män pojkar manlig mænd mand menn mann miehet mies karlar boys"
FEMALE = (
    "female females woman women f k kv kvinna kvinnor flickor kvinnlig kvinder kvinde kvinner "
    "kvinne naiset nainen konur girls"
)
SEXES = dict.fromkeys(MALE.split(), "male") | dict.fromkeys(FEMALE.split(), "female")
# The same code means opposite things at the two agencies.
SEX_CODES = {"scb": {1: "male", 2: "female"}, "fohm": {1: "female", 2: "male"}}
TOTAL = re.compile(
    r"(\d+ )?(tot|totsa|total|totalt|totals|grand total|sum|summa|samtliga|all|alla|alle|alls|both"
    r"|båda|bägge|begge|i ?alt|yhteensä|sammanlagt"
    r"|män och kvinnor|kvinnor och män|men and women|women and men)\b.*"
    r"|\w+,? (i alt|yhteensä)"
)
YEARS = r"(?:år|ár|ára|years?|yrs?|y|v|vuotta)(?: old| of age)?"
AGE = r"(?:ages? |aged |ålder |alder |from |y)?(\d{1,3})"
OLDER = (
    r"(?:och|eller|og|and|or) (?:äldre|eldre|ældre|(?:der|där)?[oö]ver|older|more|above|mer|uppåt)"
)
AGE_PATTERNS = [
    (re.compile(rf"{AGE}(?:\.0+)? ?(?:{YEARS})?"), "single"),
    (re.compile(rf"{AGE} ?(?:-|to|till?|_|t) ?(\d{{1,3}}) ?(?:{YEARS})?"), "band"),
    # 100+5 is Statistics Sweden's code for the last of five-year bands, and 65-85+ is 65+.
    (
        re.compile(
            rf"{AGE} ?(?:{YEARS})? ?(?:\+(?:1|5|10)?|-w?|- ?\d+\+|plus|{OLDER}) ?(?:{YEARS})?"
        ),
        "open",
    ),
    (re.compile(rf"(?:>=|≥|y_?ge) ?(\d{{1,3}}) ?(?:{YEARS})?"), "open"),
    (re.compile(rf"(?:<|under|less than|y_?lt) ?(\d{{1,3}}) ?(?:{YEARS})?"), "under"),
    (re.compile(rf"(?:- ?(?=\d+ ?{YEARS})|y_?le|≤ ?|<= ?)(\d{{1,3}}) ?(?:{YEARS})?"), "up_to"),
]


@dataclass(frozen=True, order=True)
class Band:
    """Ages from first to last, both included."""

    first: int
    last: int

    def __str__(self) -> str:
        if self.last >= OLDEST:
            return f"{self.first}+"
        return f"{self.first}-{self.last}" if self.first != self.last else str(self.first)

    @property
    def ages(self) -> range:
        return range(self.first, self.last + 1)

    def holds(self, other: "Band") -> bool:
        return self.first <= other.first and other.last <= self.last

    def meets(self, other: "Band") -> bool:
        return self.first <= other.last and other.first <= self.last


@lru_cache(maxsize=10_000)
def fold(text: str) -> str:
    """A label in the form in which labels are compared."""
    return " ".join(plain(text).casefold().split())


@lru_cache(maxsize=10_000)
def column_name(text: str) -> str:
    """A header cell as a column name: 'Age group ' gives age_group."""
    return re.sub(r"[\W_]+", "_", fold(text)).strip("_")


def is_total(text: str) -> bool:
    return bool(TOTAL.fullmatch(fold(text)))


def read_sex(text: str) -> str | None:
    """male or female, also from '1 män'. A bare code is not read."""
    return SEXES.get(re.sub(r"^\d+ +", "", fold(text)).rstrip("."))


@lru_cache(maxsize=10_000)
def read_band(text: str) -> Band | None:
    label = fold(text).rstrip(".")
    for pattern, shape in AGE_PATTERNS:
        if found := pattern.fullmatch(label):
            age = int(found[1])
            first, last = {
                "single": (age, age),
                "band": (age, int(found.groups()[-1])),
                "open": (age, OLDEST),
                "under": (0, age - 1),
                "up_to": (0, age),
            }[shape]
            return Band(first, min(last, OLDEST)) if first <= min(last, OLDEST) else None
    return None
