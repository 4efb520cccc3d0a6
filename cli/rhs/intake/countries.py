"""Countries by name or ISO code, from the Unicode locale data that Babel holds."""

import re
from functools import cache

from rhs.intake.labels import fold

SWEDEN = "SE"
# Eurostat's own codes, and the start of its and the OECD's names for groups of countries.
EUROSTAT = {"el": "GR", "uk": "GB"}
GROUP = re.compile(r"(eu|ea|eea|efta|oecd|european union|euro area|world|global)(\d|\b|_).*|eu")


def country(label: str) -> str | None:
    """The two-letter code of the country that a label names. A group of countries gives its name."""
    text = fold(label)
    if text[:1].isdigit() or text.endswith(" län"):
        return None
    return text if GROUP.fullmatch(text) else _countries().get(text)


def currencies(code: str) -> list[str]:
    from babel.numbers import get_territory_currencies

    return get_territory_currencies(code)


@cache
def _countries() -> dict[str, str]:
    from babel import Locale
    from babel.core import get_global

    names = {
        fold(name): code
        for language in ("en", "sv")
        for code, name in Locale(language).territories.items()
        if code.isalpha()
    }
    codes = set(names.values())
    longer = {
        alias.lower(): found[0]
        for alias, found in get_global("territory_aliases").items()
        if alias.isalpha() and found[0] in codes
    }
    return names | longer | {code.lower(): code for code in codes} | EUROSTAT
