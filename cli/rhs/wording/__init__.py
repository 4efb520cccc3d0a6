"""Labels and sentences in English and Swedish: the shared ones here, and a model's in its package."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from rhs import project

LANGUAGES = ("en", "sv")
SENTENCE = re.compile(r"[^ .;](?:[^.;]|\.(?=[^ ]))*")


class Wording:
    """The shared words and those of some models. Labels are the results' own, as for diseases.

    With a base year, years are calendar years, and a text gives way to its twin that ends in _calendar.
    """

    def __init__(
        self,
        language: str = "en",
        models: Sequence[str] = (),
        labels: Mapping[str, str] | None = None,
        base_year: int | None = None,
    ) -> None:
        self.language = language
        self.base_year = base_year
        self._labels = labels or {}
        self._index = LANGUAGES.index(language)
        self._wording = _entries(tuple(models))
        self._values = _values(tuple(models), self._index) | dict(self._labels)

    def kind(self, column: str) -> str:
        """How a column is written: text, a seed's note, a keyword or name, year, model_year (counted
        from the base year), figures (text that is written already), or as a figure.

        Figures are money, exact, figure (by size), result (as its row's measure), or a kind with
        so many decimals.
        """
        return str(self._wording["columns"].get(column, ["", "", "text"])[2])

    def if_empty(self, column: str) -> str:
        """What stands for no value. Most columns are left blank."""
        return "".join(map(self.text, self._wording["columns"].get(column, [])[3:]))

    def text(self, key: str, **values: object) -> str:
        """A sentence from the wording. What is no key is the text itself, unless a label translates it."""
        texts = self._wording["texts"]
        pair = (self.base_year and texts.get(f"{key}_calendar")) or texts.get(key)
        if pair:
            return str(pair[self._index]).format(**values)
        return self._labels.get(f"text {key}", key)

    def entries(self) -> dict[str, str]:
        """Every text, unfilled, for a page that writes its own sentences."""
        prefixes = {"texts": "", "columns": "column ", "values": "value "}
        return {
            prefix + key: entry[self._index]
            for section, prefix in prefixes.items()
            for key, entry in self._wording[section].items()
        }

    def year(self, number: int) -> int:
        """A year that is counted from the base year, as the reader is to see it."""
        return number + (self.base_year or 0)

    def signed(self, key: str, value: float, **values: object) -> str:
        """A sentence about an amount. One below zero takes the text that ends in _reversed."""
        return self.text(f"{key}_reversed" if value < 0 else key, **values)

    def translated(self, text: str) -> str:
        """A seed's English notes in this language, sentence by sentence. Titles and the rest stay."""

        def sentence(found: re.Match[str]) -> str:
            for english, swedish in self._wording["notes"].items():
                if fit := _note_pattern(english).fullmatch(found[0]):
                    parts = {name: self.translated(part) for name, part in fit.groupdict().items()}
                    return str(swedish).format(**parts)
            return found[0]

        return SENTENCE.sub(sentence, text) if self.language == "sv" else text

    def listed(self, parts: Sequence[str]) -> str:
        *first, last = parts
        return self.text("listed", first=", ".join(first), last=last) if first else last

    def column(self, name: str) -> str:
        entry = self._wording["columns"].get(name)
        return str(entry[self._index]) if entry else name.replace("_", " ").capitalize()

    def keyword(self, value: str) -> str:
        return str(self._values.get(value, value))

    def parameter(self, name: str) -> str:
        """A parameter's name in words: 'cost stroke medical' gives 'Cost: Stroke, Medical care'."""
        kind, *parts = name.split(" ")
        if kind not in self._values:
            return name
        words = re.sub(
            r"[^ ]+ ?",
            lambda m: f"{self._values[m[0].strip()]}, " if m[0].strip() in self._values else m[0],
            " ".join(parts),
        )
        return ": ".join(
            filter(None, [self.keyword(kind), words.removesuffix(", ") or self.text("in_general")])
        )


@cache
def _note_pattern(english: str) -> re.Pattern[str]:
    pattern = re.escape(english).replace(r"\{rest\}", "(?P<rest>.+)")
    return re.compile(re.sub(r"\\{(\w+)\\}", r"(?P<\1>[^ ]+)", pattern))


@cache
def _values(models: tuple[str, ...], language: int) -> dict[str, str]:
    return {key: pair[language] for key, pair in _entries(models)["values"].items()}


@cache
def _entries(models: tuple[str, ...]) -> dict[str, dict[str, Any]]:
    merged: dict[str, dict[str, Any]] = {"columns": {}, "values": {}, "texts": {}, "notes": {}}
    for package in [project.PACKAGE, *(project.PACKAGE / "models" / name for name in models)]:
        for path in sorted(package.glob("wording/*.toml")):
            for section, entries in tomllib.loads(path.read_text(encoding="utf-8")).items():
                merged[section] |= entries
    return merged
