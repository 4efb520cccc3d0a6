"""A built scenario, and what a reader must know before trusting its figures."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from rhs.declarations import contracts
from rhs.model_interface.model import Model, Models
from rhs.model_interface.parts import Verdict
from rhs.model_interface.views import View
from rhs.quoting import shell
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import MONEY_UNIT, RATES, Row, Table, in_language
from rhs.warehouse.results import Results
from rhs.wording.words import Words


@dataclass(frozen=True)
class BuiltScenario:
    """A row of dim_scenario, with its model and its results."""

    row: Row
    model: Model
    results: Results
    stale_text: str = "is_stale"  # The wording's key, which says how to build it again.

    @classmethod
    def of(cls, row: Row, models: Models, results: Results) -> "BuiltScenario":
        return cls(row, models[row["model"]], results)

    def __getitem__(self, column: str) -> Any:
        return self.row[column]

    @property
    def name(self) -> str:
        return str(self["scenario_id"])

    @property
    def base_year(self) -> int | None:
        """An earlier release's file lacks it."""
        return self.row.get("base_year") if self.model.has_population else None

    def words(self, language: str = "en") -> Words:
        return Words(language, [self.model.name], self.labels(language), self.base_year)

    def labels(self, language: str = "en") -> dict[str, str]:
        label = in_language("label", language)
        own = {
            f"{column} {row['name']}": row[label]
            for column, query in self.model.own_labels.items()
            for row in self.read(query).rows
        }
        if language == "sv":
            own |= {f"text {row['caveat']}": row["caveat_sv"] for row in self._essentials}
        return self.results.labels(language) | own

    def read(self, query: Query, year: int | None = None, areas: Sequence[str] = ()) -> Table:
        early, late = (self["first_year"], self["last_year"]) if year is None else (year, year)
        return self.results.read(query, self.name, early=early, late=late, areas=list(areas))

    def view(self, name: str, year: int | None = None) -> Table:
        """It has no rows where the scenario has no such results."""
        return self.shown(self.model.views[name], year)

    def shown(self, view: View, year: int | None = None, areas: Sequence[str] = ()) -> Table:
        table = self.read(view.query, year, areas)
        subjects = ("risk_factor", *self.model.own_labels)
        named = {*view.stands_for, *(row.get(name) for row in table.rows for name in subjects)}
        essential = [row["caveat"] for row in self._essentials if row["essential_for"] in named]
        table = replace(table, title=view.title, notes=[*view.notes, *essential])
        if view.arrange and table.rows:
            rows = view.arrange(table.rows, self)
            table = replace(table, columns=list(rows[0]) if rows else [], rows=rows)
        spoken = filter(Words(models=[self.model.name]).if_empty, table.columns)
        table = replace(table, always_shown=list(spoken))
        if view.has_present_values and table.rows:
            return table.with_columns(self.discount_rates)
        return table

    @cached_property
    def money_unit(self) -> Row:
        """The currency and price year of its results."""
        marts = (mart for mart in self.model.main_marts if "currency" in contracts.columns(mart))
        queries = (Query(mart, UNIT, limit=1) for mart in marts)
        units = (row for query in queries for row in self.read(query).rows)
        return next(units, dict.fromkeys(MONEY_UNIT))

    @cached_property
    def discount_rates(self) -> Row:
        """The rates in force. A model with none of its own discounts only as the scenario says."""
        if not self.model.rates_mart:
            return {name: self[name] or 0.0 for name in RATES}
        (row,) = self.read(Query(self.model.rates_mart, ", ".join(RATES), limit=1)).rows
        return {name: self[name] if row[name] is None else row[name] for name in RATES}

    def basis(self, words: Words) -> str:
        """What a present value rests on: the currency, the price year and the discount rates."""
        return words.unit(self.money_unit, self.discount_rates)

    def title(self, words: Words) -> str:
        swedish = self["description_sv"] if words.language == "sv" else None
        if title := swedish or self["description"]:
            return str(title)
        return self.model.own_title(self, words) if self.model.own_title else self.name

    def verdicts(self, words: Words) -> Sequence[Verdict]:
        return self.model.verdicts(self, words) if self.model.verdicts else []

    def explanation(self, words: Words) -> list[str]:
        return [" ".join(sentences) for sentences in self.model.lead(self, words) if sentences]

    def lead(self, words: Words) -> list[str]:
        """The answer in plain sentences, which opens the workbook and the terminal."""
        return [*(" ".join(v.headline) for v in self.verdicts(words)), *self.explanation(words)]

    def short_lead(self, words: Words) -> list[str]:
        """As much of that as fits a screen."""
        if not self.model.short_lead:
            return self.lead(words)
        told = [v.headline for v in self.verdicts(words)] + self.model.short_lead(self, words)
        return [" ".join(sentences) for sentences in told if sentences]

    def caveats(self, words: Words) -> list[str]:
        keys = {"is_stale": self.stale_text, "is_illustrative": "is_illustrative"}
        name = shell.quoted(self.name)
        return [words.text(key, scenario=name) for column, key in keys.items() if self[column]]

    def essential_caveats(self) -> list[str]:
        """What must stand beside any of its results. One about today's burden alone need not."""
        return [row["caveat"] for row in self._essentials if row.get("concerns_targets", True)]

    @cached_property
    def _essentials(self) -> Sequence[Row]:
        return self.read(self.model.essentials).rows if self.model.essentials else []

    def warnings(self, language: str = "en", where: str = "true") -> list[str]:
        """What the build found valid and yet worth a reader's notice."""
        column = in_language("message", language)
        return [
            row[column]
            for mart in self.results.scenario_marts()
            if mart.startswith(self.model.mart_prefix) and mart.endswith("_warnings")
            for row in self.read(
                Query(mart, column, where, order="warning, seed_line, message")
            ).rows
        ]
