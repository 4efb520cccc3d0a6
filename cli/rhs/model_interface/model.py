"""The type that describes a model."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rhs.model_interface.parts import (
    Brief,
    CrossSheet,
    InputRows,
    IsUsed,
    KeyFigure,
    LiveSheet,
    Paragraphs,
    Section,
    Verdict,
)
from rhs.model_interface.views import Breakdown, Burden, Scenario, View, Views
from rhs.tabular.query import Query
from rhs.wording.words import Words

# The options of a run that any model with a probabilistic analysis and discounting uses.
COMMON_OPTIONS = (
    "price_year",
    "cost_discount_rate",
    "health_discount_rate",
    "draws",
    "random_seed",
)


@dataclass(frozen=True, kw_only=True)
class Model:
    """All that shared code knows of a model. Its words lie in wording/, in its package."""

    name: str
    options: Collection[str]  # Those of a run that it uses.
    # With a population, prevalence and targets, which rhs new can change, and a risk lag.
    has_targets: bool = False
    # With a population and prevalence too, and programmes that rhs plan chooses in place of targets.
    has_plans: bool = False
    # Its horizon is long, so a new target is reached when those that it replaces were.
    keeps_target_year: bool = False
    published_scenarios: Sequence[str] = ()  # Those that rhs reconcile builds.
    import_commands: Sequence[Callable[..., None]] = ()

    # The first is what an export holds. The first with money gives its currency and price year.
    main_marts: Sequence[str]
    own_prefix: str | None = None  # Of its warnings and reconciliation, if that is not its name.
    rates_mart: str | None = None  # Holds the discount rates, where the model has some of its own.
    own_data: Sequence[str] = ()  # Input tables that the sources list even with no citation.

    views: Mapping[str, View]  # By the name that --by takes. The first is the default.
    breakdown: Breakdown | None = None
    burden: Burden | None = None
    compared: Sequence[str]  # The views to compare when none is asked for.
    # A mart by risk factor, area and year, and those of its measures to set beside another model's.
    yearly_effects: tuple[str, Sequence[str]] | None = None
    # Rows of name, label and label_sv, for the values of a column that the scenario itself names.
    own_labels: Mapping[str, Query] = field(default_factory=dict)
    # Caveats that stand beside every result for what they are essential for, from a caveats mart.
    essentials: Query | None = None
    outcomes: Collection[str] = ()  # Columns that are no figure and yet a result.
    incidental: Collection[
        str
    ] = ()  # Labels that need not agree when two single rows are compared.

    lead: Callable[[Scenario, Words], Paragraphs]  # The answer, with what matters most first.
    short_lead: Callable[[Scenario, Words], Paragraphs] | None = (
        None  # If that is over a screenful.
    )
    verdicts: Callable[[Scenario, Words], Sequence[Verdict]] | None = None  # If there is a cost.
    own_title: Callable[[Scenario, Words], str] | None = None  # For one with no description.
    brief: Callable[[Scenario, Views, Words], Brief] | None = None
    key_figures: Callable[[Scenario, Views, Words], Sequence[KeyFigure]]
    sections: Callable[[Scenario, Views, Words], Sequence[Section]]
    # The keys of those that are written for a board. The first three that a report has follow its
    # first page, and all else is the appendix.
    board_sections: Sequence[str]
    own_limits: Callable[[Scenario], Sequence[str]] | None = None  # Keys beyond model_limits.
    live_sheet: Callable[[Scenario, Words], LiveSheet] | None = None  # It opens the workbook.
    # Which of the values in its input tables a scenario used. By default all.
    uses: Callable[[Scenario, InputRows], IsUsed] | None = None
    # The views on each sheet that follows the summary, by the key of its name.
    own_sheets: Mapping[str, Sequence[str]] = field(default_factory=dict)
    cross_sheets: Callable[[Scenario, Words], Sequence[CrossSheet]] | None = None
    # Its figures for the planner, as planner/script/types.d.ts describes them.
    for_planner: Callable[[Scenario], dict[str, Any]] | None = None

    @property
    def has_population(self) -> bool:
        return self.has_targets or self.has_plans

    @property
    def mart_prefix(self) -> str:
        return f"fct_{self.own_prefix or self.name}_"


Models = Mapping[str, Model]
