"""rhs import participants"""

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Literal

import typer

from rhs.console import import_options as io
from rhs.console.changing import Reading, Writing
from rhs.console.progress import say

Hba1cUnit = Literal["percent", "mmol/mol"]
BloodUnit = Literal["mmol/l", "mg/dl"]
Payer = Literal["county_council", "municipality", "patients", "society"]


@dataclass(frozen=True)
class Programme:
    """Columns of metabolic_programmes."""

    cost_per_person: Annotated[
        float | None, typer.Option(min=0, help="The programme's cost for one participant, in SEK.")
    ] = None
    price_year: Annotated[
        int | None, typer.Option(help="The price year of the cost and the threshold.")
    ] = None
    payer: Annotated[
        Payer | None, typer.Option(help="Who pays for the programme. By default county_council.")
    ] = None
    effect_years: Annotated[
        int | None,
        typer.Option(min=0, help="How many years the effect lasts. By default for life."),
    ] = None
    threshold: Annotated[
        float | None, typer.Option(min=0, help="The willingness to pay for a QALY, in SEK.")
    ] = None


def participants(
    *,
    file: Annotated[Path, typer.Argument(help="CSV or xlsx.", show_default=False)],
    scenario: io.Scenario,
    programme: Programme,
    parameter_set: Annotated[
        str | None, typer.Option(help="The parameter set. By default metabolic_2004.")
    ] = None,
    hba1c_unit: Annotated[
        Hba1cUnit, typer.Option(case_sensitive=False, help="The unit of HbA1c.")
    ] = "percent",
    glucose_unit: Annotated[
        BloodUnit, typer.Option(case_sensitive=False, help="The unit of fasting glucose.")
    ] = "mmol/l",
    lipid_unit: Annotated[
        BloodUnit, typer.Option(case_sensitive=False, help="The unit of total and HDL cholesterol.")
    ] = "mmol/l",
    use_weights: Annotated[
        bool | None,
        typer.Option(
            "--use-weights/--ignore-weights",
            help="Whether the column weight is a number of people.",
        ),
    ] = None,
    reading: Reading,
    writing: Writing,
) -> None:
    """Import participants' values before and after a programme, for the metabolic model."""
    from rhs.editing.source import Source
    from rhs.models.metabolic.participants import Participants, import_participants

    units = {"hba1c": hba1c_unit, "fpg": glucose_unit, "cholesterol": lipid_unit, "hdl": lipid_unit}
    stated = {name: value for name, value in asdict(programme).items() if value is not None}
    asked = Participants(
        file, scenario, parameter_set, units, stated, use_weights, reading.decimal, reading.sheet
    )
    with writing.session(["metabolic"]) as session:
        edits = import_participants(session.inputs, asked, say)
        session.commit(edits, Source.of_file(file, reading.source or ""))
