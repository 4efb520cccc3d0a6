"""The words by which a label or a title says what its figures are, and in what unit."""

import re
from collections.abc import Iterable

from rhs.intake.labels import fold
from rhs.intake.registers import names

DEATHS = (
    r"\b(deaths?|dead|döda|dödsfall|dödstal|dödlighet|dödsorsak\w*|avlidna|døde|dødsfald|kuolleet"
    r"|mortality|mortalitet|dx|demo magec|hlth cd)\b"
)
RATE = (
    r"\b(rates?|rt|hthab)\b|‰|promille|per mille|(?:\bper|\bpr\.?|/) ?(\d+[ ,.]?000|100k|100 ?000)"
)
PERCENT = r"%|\b(percent(age)?|per cent|procent|prosent|pct|pc|pt pop\w*)\b"
SHARE = rf"{PERCENT}|\b(andel(en|ar)?|shares?|fraction|proportion|prevalen(ce|s)|osuus)\b"
COUNT = r"\b(antal(et|l)?|numbers?|counts?|nr|n|lukumäärä|ths|ps)\b"
VALUE = r"^(obs )?(val(ue)?|värde|verdi|indhold|estimate|skattning|mean)$"
STANDARDISED = r"standardi[sz]e|\basr\b|age.adjusted"
LOWER = r"\b(lower|low|lo|lcl|lci|nedre|undre)\b"
UPPER = r"\b(upper|high|hi|ucl|uci|övre|øvre)\b"
PRECISION = (
    r"\b(konfidensintervall|confidence|ci|ki|felmarginal|margin of error|standard error|medelfel|se|sd"
    r"|antal svar\w*|respondents|sample size)\b"
)
UNCERTAINTY = f"{LOWER}|{UPPER}|{PRECISION}"
# Words that name no subject: a label of these alone says only what kind of figure it is.
PLAIN_WORDS = re.compile(
    rf"{PERCENT}|{SHARE}|{COUNT}|{UNCERTAINTY}|‰|\b(\d+|95ci|100k|val|value|värde|obs"
    r"|estimate|rates?|crude|per|pr|mille|promille|of|in|by|the|av|i|och|and|med|with|nya|new|fall|cases?"
    r"|cancerfall|inc|incid\w+|insjukn\w+|personer|persons|people|invånare|inv|inhabitants|population"
    r"|befolkning(en)?|years?|år|limit|bound|gräns|interval|intervall|prev)\b"
)
PER = re.compile(r"(?:\bper|\bpr\.?|/) ?(\d{1,3}(?:[ ,.]?000)+|100k)(?!\d)")
NAMED_UNITS = {
    r"‰|promille|per mille|per thousand|per tusen": 1000,
    r"\bhthab\b|hundred thousand": 100_000,
    r"per million|per miljon": 1_000_000,
}
MONEY = r"euros?(?! area)|eur|[mt]?sek|kronor|(t|m|mn|md)?kr|nok|dkk|dollars?|usd|gbp|pps|currency|valuta"
# As in Unit: 1000 persons. PxWeb's Swedish word is Sort.
UNIT_LINE = re.compile(r"(units?( of measure)?|(mått)?enhe[td]|sort|yksikkö) ?: *", re.IGNORECASE)


def is_of_figures(dimension: str) -> bool:
    """True for a dimension of measures or units."""
    return dimension.startswith(names.MEASURE) or names.is_a(names.UNIT, dimension)


def words(texts: Iterable[str]) -> str:
    """Texts in the form that the patterns here are written for."""
    return "; ".join(fold(text).replace("_", " ") for text in texts)


def says(pattern: str, texts: Iterable[str]) -> bool:
    return any(re.search(pattern, words([text])) for text in texts)


def subject_words(text: str) -> list[str]:
    """What is left of a label without the words for its unit and its kind of figure."""
    return re.findall(r"[^\W_]+", PLAIN_WORDS.sub(" ", words([text])))


def persons_per_figure(texts: Iterable[str]) -> set[int]:
    """The units of rates that the texts state, such as 100,000."""
    text = words(texts)
    stated = {100_000 if n == "100k" else int(re.sub(r"\D", "", n)) for n in PER.findall(text)}
    return stated | {per for pattern, per in NAMED_UNITS.items() if re.search(pattern, text)}
