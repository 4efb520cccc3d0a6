"""Life-extension periods from a life table and a starting age."""

from collections.abc import Mapping
from dataclasses import dataclass

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, known_name, scenario_row
from rhs.errors import RhsError
from rhs.importers.death_risks import death_probabilities
from rhs.inputs.reading import Inputs
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.seeds import records


@dataclass(frozen=True)
class Life:
    scenario: str
    start_age: int
    end_age: int | None
    origin: str | None  # The scenario whose values by age serve where none is given.
    effects: Mapping[str, float | None]  # Columns of life_extension_periods.
    price_year: int | None
    per: int | None


def import_life_table(export: Export, inputs: Inputs, asked: Choices, life: Life) -> list[Edit]:
    name = existing_or_new(inputs, "scenarios", "scenario_id", life.scenario)
    scenario = scenario_row(inputs, name, "life_extension")
    origin = known_name(inputs, "scenarios", "scenario_id", life.origin) if life.origin else name
    risks = death_probabilities(export, asked, life.start_age, life.end_age, life.per)
    rows = pd.DataFrame(
        {
            "period": range(1, len(risks) + 1),
            "age": risks.index,
            "death_probability": risks.to_numpy(),
        }
    ).assign(scenario_id=name)

    stored = inputs["life_extension_periods"].frame
    by_age = stored[stored["scenario_id"] == origin].dropna(subset="age").sort_values("age")
    for column in life.effects:
        if life.effects[column] is not None:
            rows[column] = life.effects[column]
        elif len(by_age):
            nearest = rows["age"].clip(by_age["age"].min(), by_age["age"].max())
            rows[column] = nearest.map(by_age.drop_duplicates("age").set_index("age")[column])
            export.notes.append(f"{column} is that of {origin} at the same or the nearest age.")
        elif column == "weibull_shape":
            rows[column] = 1.0
            export.notes.append(
                "The Weibull shape is 1, a constant hazard. Change it with --weibull-shape."
            )
        else:
            option = column.replace("_", "-")
            raise RhsError(
                f"A life table holds no {column}. Give --{option}, or --from a scenario."
            )

    settings = [
        r for r in records(inputs["life_extension_settings"].frame) if r["scenario_id"] == origin
    ]
    if life.effects["annual_cost"] is None:
        scenario["is_illustrative"] = scenario_row(inputs, origin, "life_extension").get(
            "is_illustrative"
        )
    elif origin != name:
        settings = []
    if life.price_year:
        settings = [{"currency": "SEK", **next(iter(settings), {}), "price_year": life.price_year}]
    elif not settings:
        export.warnings.append(
            "The costs have no currency or price year. Give --price-year for SEK."
        )
    return [
        Edit("scenarios", pd.DataFrame([scenario])),
        Edit("life_extension_settings", pd.DataFrame(settings).assign(scenario_id=name)),
        Edit(
            "life_extension_periods",
            rows,
            {"scenario_id": name},
            ["death_probability"],
            warns=False,
        ),
    ]
