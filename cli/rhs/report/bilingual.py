"""Texts in both languages at once, for a page whose reader chooses."""

from collections.abc import Callable

from rhs.model_interface.views import Scenario
from rhs.tabular.tables import Row, in_language
from rhs.wording import LANGUAGES
from rhs.wording.words import Words

Text = dict[str, str]  # by language


def written(scenario: Scenario, write: Callable[[Words], str]) -> Text:
    return {language: write(scenario.words(language)) for language in LANGUAGES}


def stored(row: Row, column: str) -> Text | None:
    """A mart's text, and its Swedish twin."""
    if row[column] is None:
        return None
    return {language: row[in_language(column, language)] for language in LANGUAGES}
