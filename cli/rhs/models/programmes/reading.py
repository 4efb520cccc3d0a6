"""The rows of a built plan that its sentences are made from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rhs.model_interface.views import LIFETIME, Scenario
from rhs.models.programmes.views import LEAGUE, RANKED, REGION
from rhs.tabular.query import Query
from rhs.tabular.tables import Row


@dataclass(frozen=True)
class Plan:
    """The league table and the totals are the region's. A ranking has no participants, and no totals."""

    league: Sequence[Row]  # With each programme's row of dim_programme.
    public_league: Mapping[str, Row]
    choices: Sequence[Row]
    years: Sequence[Row]  # Those with places.
    health: Mapping[str, Row]  # Of each programme, undiscounted.
    totals: Mapping[str, Row]  # By perspective.
    caveats: Sequence[Row]
    followed_years: int | None  # None is for life.

    @classmethod
    def of(cls, scenario: Scenario) -> "Plan":
        def keyed(query: Query, key: str) -> dict[str, Row]:
            return {row[key]: row for row in scenario.read(query).rows}

        described = keyed(Query("dim_programme"), "programme")
        league = scenario.read(Query(LEAGUE, where=REGION, order=RANKED)).rows
        totals = keyed(Query("fct_plan_returns"), "perspective")
        return cls(
            league=[described[row["programme"]] | row for row in league],
            public_league=keyed(Query(LEAGUE, where="perspective = 'public'"), "programme"),
            choices=scenario.read(Query("fct_plan_choices", order="year")).rows,
            years=scenario.view("budget").rows,
            health={row["programme"]: row for row in scenario.view("plan").rows},
            totals={name: row | {"cost_per_qaly": row["icer"]} for name, row in totals.items()},
            caveats=scenario.read(Query("fct_programme_caveats", order="sort_order")).rows,
            followed_years=scenario["last_year"] if scenario["last_year"] < LIFETIME else None,
        )

    @property
    def currency(self) -> str | None:
        currency: str | None = self.league[0]["currency"]
        return currency

    @property
    def threshold(self) -> float | None:
        threshold: float | None = self.league[0]["threshold"]
        return threshold

    @property
    def budget(self) -> float | None:
        return next((row["yearly_budget"] for row in self.years), None)

    @property
    def ranked(self) -> list[Row]:
        return [row for row in self.league if row["league_rank"]]

    @property
    def offered(self) -> list[Row]:
        return [row for row in self.league if row["programme"] in self.health]

    @property
    def bought(self) -> list[Row]:
        return [row for row in self.offered if self.health[row["programme"]]["participants"] > 0]

    @property
    def is_paid_by_others(self) -> bool:
        """In part or in whole. The region's result then lacks some of its cost."""
        return any(row["payer"] != "medical" for row in self.bought)

    def intakes(self, programme: Row) -> list[Row]:
        return [row for row in self.choices if row["programme"] == programme["programme"]]

    def total(self, measure: str) -> float:
        return float(sum(row[measure] for row in self.health.values()))
