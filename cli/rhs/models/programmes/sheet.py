"""The workbook's first sheet, whose totals follow the participants and the costs.

Its formulas only multiply, add and discount each participant's results, which stand at its foot.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from rhs.model_interface.parts import Cell, LiveSheet
from rhs.model_interface.views import Scenario
from rhs.models.programmes import lead, terms
from rhs.models.programmes.reading import Plan
from rhs.tabular.query import Query
from rhs.tabular.tables import Row
from rhs.wording.words import Words

Line = list[Cell]
PARTICIPANTS = Query(
    "fct_programme_mean_effects", "programme, sum(life_years_gained), sum(qalys_gained)"
)
VALUES = Query(
    "fct_programme_areas", where="area is null and analysis = 'main' and perspective = 'medical'"
)
# The columns after the years, and those of the block at the foot.
RESULTS = ("participants", "programme_cost", "life_years_gained", "qalys_gained", "cost_per_qaly")
EACH = (
    *("life_years_gained", "qalys_gained", "discounted_qalys", "discounted_cost_saved"),
    *("region_pays", "persons_exposed", "alternatives_exposed"),
)
TOTALS = 8  # rows


def live(scenario: Scenario, words: Words) -> LiveSheet:
    plan = Plan.of(scenario)
    opening: list[Line | str] = [
        [Cell(scenario.title(words), "title")],
        *([Cell(caveat, "caveat")] for caveat in scenario.caveats(words)),
        words.text("live_opening" if plan.budget is None else "live_opening_budget"),
    ]
    sheet = Sheet(scenario, plan, words, top=len(opening) + 1)
    named = {"ranking", *plan.public_league}
    notes = [
        " ".join([*lead.basis(scenario, plan, words), *lead.own_costs(plan, words)]),
        *terms.caveats(plan, words, lambda row: row["essential_for"] in named),
    ]
    rows = [*opening, *sheet.totals(), [], *sheet.programmes(), [], *sheet.each(), [], *notes]
    return LiveSheet(words.text("sheet_plan"), rows)


def _letter(column: int) -> str:
    from xlsxwriter.utility import xl_col_to_name

    return str(xl_col_to_name(column))


@dataclass(frozen=True)
class Sheet:
    """Three blocks: the totals, the programmes with their inputs, and one participant's results."""

    scenario: Scenario
    plan: Plan
    words: Words
    top: int  # The row of the first block's heading, as a spreadsheet counts.

    @cached_property
    def years(self) -> range:
        planned = [row["year"] for row in self.plan.years] or [1]
        return range(min(planned), max(planned) + 1)

    @property
    def rows(self) -> range:
        """Those of the programmes. The years stand in the row above them."""
        first = self.top + TOTALS + 4
        return range(first, first + len(self.plan.league))

    @property
    def foot(self) -> range:
        first = self.rows.stop + (1 if self.plan.budget is None else 3) + 3
        return range(first, first + len(self.plan.league))

    def intakes(self, first: int, last: int) -> str:
        return f"$C${first}:${_letter(1 + len(self.years))}${last}"

    def result(self, name: str, row: int | None = None) -> str:
        """A programme's result, or with no row those of all."""
        return self._cells(2 + len(self.years) + RESULTS.index(name), self.rows, row)

    def of_one(self, name: str, row: int | None = None) -> str:
        """The same for one participant's. The row is the programme's own."""
        place = None if row is None else row - self.rows.start + self.foot.start
        return self._cells(1 + EACH.index(name), self.foot, place)

    def _cells(self, column: int, rows: range, row: int | None) -> str:
        letter = _letter(column)
        return f"${letter}${row}" if row else f"${letter}${rows[0]}:${letter}${rows[-1]}"

    def said(self, key: str) -> str:
        return '"' + self.words.text(key).replace('"', '""') + '"'

    def if_known(self, condition: str, formula: str) -> str:
        return f"IF({condition},{formula},{self.said('not_known')})"

    def figure(
        self, value: float | None, style: str, formula: str, if_none: str = "not_known"
    ) -> Cell:
        """No figure is shown while an input is at fault."""
        shown = self.words.text(if_none) if value is None else value
        return Cell(shown, style, f'=IF($A${self.top + 1}="",{formula},"–")')

    def ratio(self, row: Row | None, net_cost: str, qalys: str, is_known: str) -> Cell:
        """The cost per QALY, or what stands in its place."""
        gain = f"IF({net_cost}>0,({net_cost})/{qalys},{self.said('live_saves')})"
        formula = self.if_known(is_known, f"IF({qalys}>0,{gain},{self.said('live_no_health')})")
        verdict = row["verdict"] if row else "no_difference"
        if verdict in (None, "no_programme_cost"):
            return self.figure(None, "money", formula)
        if not row or row["discounted_qalys"] <= 0:
            return self.figure(None, "money", formula, "live_no_health")
        return self.figure(row["cost_per_qaly"], "money", formula, "live_saves")

    def totals(self) -> list[Line]:
        words, (first, last) = self.words, (self.rows[0], self.rows[-1])
        whole = self.plan.totals.get("medical") if self.plan.bought else None
        people = self.intakes(first, last)
        later = f"({self.intakes(first - 1, first - 1)}-{words.year(0)})"
        for_costs, for_health = (f"(1+$B${self.foot.stop + row})" for row in (0, 1))
        costs = self.result("programme_cost")
        is_priced = f"COUNT({costs})=ROWS({costs})"
        saved = self.of_one("discounted_cost_saved")
        is_known = f"AND({is_priced},COUNT({saved})=ROWS({saved}))"
        each = f"($B${first}:$B${last}*{self.of_one('region_pays')}/{for_costs}-{saved})"
        net_cost = f"SUMPRODUCT({people}*{each}/{for_costs}^({later}-1))"
        qalys = f"SUMPRODUCT({people}*{self.of_one('discounted_qalys')}/{for_health}^({later}-1))"
        spent = [row["programme_cost"] for row in self.plan.years]
        net = whole["net_present_value"] if whole else 0
        net_cell, qalys_cell = f"$B${self.top + 6}", f"$B${self.top + 7}"

        def summed(name: str, style: str) -> Cell:
            return self.figure(self.plan.total(name), style, f"SUM({self.result(name)})")

        figures = {
            "live_participants": summed("participants", "count"),
            "live_cost": self.figure(
                None if None in spent else sum(spent),
                "money",
                self.if_known(is_priced, f"SUM({costs})"),
            ),
            "live_years": summed("life_years_gained", "cases"),
            "live_qalys": summed("qalys_gained", "cases"),
            "live_net_cost": self.figure(net and -net, "money", self.if_known(is_known, net_cost)),
            "live_discounted": self.figure(
                whole["discounted_qalys"] if whole else 0, "cases", qalys
            ),
            "live_ratio": self.ratio(whole, net_cell, qalys_cell, f"ISNUMBER({net_cell})"),
        }
        return [
            [Cell(f"{words.text('live_totals')} ({self.scenario.basis(words)})", "heading")],
            [Cell("", "caveat", self._check())],
            *([Cell(words.text(key)), cell] for key, cell in figures.items()),
        ]

    def _check(self) -> str:
        """Says what is wrong with the inputs, if anything. A sum would pass over a text."""
        inputs = f"$B${self.rows[0]}:${_letter(1 + len(self.years))}${self.rows[-1]}"
        is_unreadable = f"OR(COUNTA({inputs})>COUNT({inputs}),MIN({inputs})<0)"
        too_many = f'IF(OR({",".join(self._limits())}),{self.said("live_too_many")},"")'
        return f"=IF({is_unreadable},{self.said('live_not_a_number')},{too_many})"

    def _limits(self) -> list[str]:
        """Nobody takes part twice, or in two alternatives."""
        groups: dict[str, list[int]] = {}
        for row, programme in zip(self.rows, self.plan.league, strict=True):
            if programme["alternatives"]:
                groups.setdefault(programme["alternatives"], []).append(row)
        return [
            f"SUMPRODUCT(--({self.result('participants')}>{self.of_one('persons_exposed')}*(1+1E-9)))>0",
            *(
                "+".join(self.result("participants", row) for row in rows)
                + f">{self.of_one('alternatives_exposed', rows[0])}*(1+1E-9)"
                for rows in groups.values()
                if rows[1:]
            ),
        ]

    def programmes(self) -> list[Line]:
        words = self.words
        headings = [
            Cell(words.column("programme"), "header"),
            Cell(words.column("cost_per_participant"), "right_header"),
            *(Cell(words.year(year), "right_header") for year in self.years),
            *(Cell(words.text(f"live_{name}_of"), "right_header") for name in RESULTS),
        ]
        lines = [
            self._programme(row, own) for row, own in zip(self.rows, self.plan.league, strict=True)
        ]
        return [[Cell(words.text("live_programmes"), "heading")], headings, *lines, *self._budget()]

    def _programme(self, row: int, programme: Row) -> Line:
        intakes = {
            intake["year"]: intake["participants"] for intake in self.plan.intakes(programme)
        }
        totals = self.plan.health.get(programme["programme"], dict.fromkeys(RESULTS, 0))
        people, cost = self.result("participants", row), f"$B${row}"
        own_cost = self.plan.public_league[programme["programme"]]["cost_per_participant"]
        saved = self.of_one("discounted_cost_saved", row)
        net_cost = f"{cost}*{self.of_one('region_pays', row)}/(1+$B${self.foot.stop})-{saved}"
        return [
            Cell(terms.label(programme, self.words)),
            Cell(own_cost, is_input=True),
            *(Cell(intakes.get(year), is_input=True) for year in self.years),
            Cell(totals["participants"], "count", f"=SUM({self.intakes(row, row)})"),
            self.figure(
                None if own_cost is None and totals["participants"] else totals["programme_cost"],
                "money",
                self.if_known(f"OR({people}=0,ISNUMBER({cost}))", f"{people}*{cost}"),
            ),
            *(
                self.figure(totals[name], "cases", f"{people}*{self.of_one(name, row)}")
                for name in ("life_years_gained", "qalys_gained")
            ),
            self.ratio(
                programme,
                net_cost,
                self.of_one("discounted_qalys", row),
                f"COUNT({cost},{saved})=2",
            ),
        ]

    def _budget(self) -> list[Line]:
        """What each year costs, and what that leaves of any budget."""
        stored = {row["year"]: row for row in self.plan.years}
        costs, row = f"$B${self.rows[0]}:$B${self.rows[-1]}", self.rows.stop
        spent, limits, left = (
            [Cell(self.words.text(key)), Cell(None)]
            for key in ("live_spent", "live_budget", "live_left")
        )
        for column, year in enumerate(self.years, 2):
            letter, people = _letter(column), self._cells(column, self.rows, None)
            own = stored.get(year, {"programme_cost": 0, "unspent": self.plan.budget})
            is_priced = f"SUMPRODUCT(({people}>0)*ISBLANK({costs}))=0"
            total = self.if_known(is_priced, f"SUMPRODUCT({people},{costs})")
            spent.append(self.figure(own["programme_cost"], "money", total))
            limits.append(Cell(self.plan.budget, "money"))
            rest = self.if_known(
                f"ISNUMBER({letter}{row})", f"ROUND({letter}{row + 1}-{letter}{row},2)"
            )
            left.append(self.figure(own["unspent"] and round(own["unspent"], 2), "money", rest))
        return [spent] if self.plan.budget is None else [spent, limits, left]

    def each(self) -> list[Line]:
        words = self.words
        gains, values = (
            _by_programme(self.scenario.read(query).rows) for query in (PARTICIPANTS, VALUES)
        )
        styles = ("fine", "fine", "fine", "money", "count", "count", "count")
        lines = []
        for programme in self.plan.league:
            name = programme["programme"]
            figures = (
                gains[name] | values[name] | {"region_pays": int(programme["payer"] == "medical")}
            )
            cells = (Cell(figures[key], style) for key, style in zip(EACH, styles, strict=True))
            lines.append([Cell(terms.label(programme, words)), *cells])
        rates = [
            [Cell(words.column(rate)), Cell(self.plan.league[0][rate], "percent")]
            for rate in ("cost_discount_rate", "health_discount_rate")
        ]
        headings = [Cell(words.text(f"live_each_{name}"), "right_header") for name in EACH]
        return [
            [Cell(words.text("live_each"), "heading")],
            [Cell(words.column("programme"), "header"), *headings],
            *lines,
            *rates,
        ]


def _by_programme(rows: Sequence[Row]) -> dict[str, Row]:
    return {row["programme"]: row for row in rows}
