"""Text in a CSV file that a spreadsheet would run as a formula. A leading apostrophe prevents it."""

import re

# The macro unescaped reads seeds likewise. Numbers and a lone dash are no formulas, and stay.
FORMULA = re.compile(r"(?!-$|[+-][\d.,]+$)'*[=+@\t\r-]")


def escaped(text: str) -> str:
    return f"'{text}" if FORMULA.match(text) else text


def unescaped(text: str) -> str:
    return text[1:] if text.startswith("'") and FORMULA.match(text) else text
