"""A programme's participants: a row for each arm, or one row with columns before and after."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pandas as pd

from rhs.declarations.schema import LINE, Table
from rhs.editing import edit as editing
from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, known_name, scenario_row
from rhs.errors import Fault, RhsError
from rhs.inputs.reading import Inputs
from rhs.intake import labels, limits
from rhs.intake.coded import Coded
from rhs.intake.grid import Grid
from rhs.intake.opening import read_grid
from rhs.intake.seeds import Seed, column_positions, read_table, records, typed_frame
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables, faults_within_tables

MEASURED = ["smoker", "bmi", "fpg", "hba1c", "cholesterol", "hdl", "sbp"]
ARMS = {
    **dict.fromkeys(["baseline", "before", "pre", "före", "fore", "innan", "baslinje"], "baseline"),
    **dict.fromkeys(["intervention", "after", "post", "efter", "uppföljning"], "intervention"),
}
UNIT = re.compile(
    r"[(\[,]? ?(mmol/mol|mmol/l|mg/dl|%|mm ?hg|kg/m[2²]|(?<=\()år)[)\]]?", re.IGNORECASE
)
IDENTITY_NUMBER = re.compile(r"(19|20)?\d\d[01]\d[0-36-9]\d[-+]?\d{4}")
# To the model's units. HbA1c follows the IFCC-NGSP master equation.
CONVERSIONS: dict[tuple[str, str], Callable[[pd.Series], pd.Series]] = {
    ("hba1c", "mmol/mol"): lambda value: 0.09148 * value + 2.152,
    ("fpg", "mg/dl"): lambda value: value / 18.016,
    ("cholesterol", "mg/dl"): lambda value: value / 38.67,
    ("hdl", "mg/dl"): lambda value: value / 38.67,
}
LEAST_IN_OTHER_UNIT = {"hba1c": 15, "fpg": 25, "cholesterol": 30, "hdl": 5}


@dataclass(frozen=True)
class Participants:
    path: Path
    scenario: str
    parameter_set: str | None
    units: Mapping[str, str | None]
    programme: Mapping[str, float | str]  # The columns of metabolic_programmes that were given.
    use_weights: bool | None
    decimal: str | None
    sheet: str | None


def import_participants(
    inputs: Inputs, asked: Participants, say: Callable[[str], None]
) -> list[Edit]:
    name = existing_or_new(inputs, "scenarios", "scenario_id", asked.scenario)
    table, file = inputs["metabolic_profiles"].table, str(asked.path)
    content = limits.read_bytes(asked.path, file)
    grid, warnings = read_grid(content, file, partial(_header_score, table), asked.sheet)
    for warning in warnings:
        say(f"Warning: {warning}")
    top = max(range(len(grid.head)), key=lambda n: _header_score(table, grid.head[n]))
    asked = replace(asked, units=_units(grid, top, table, asked.units, say))
    rows = pd.concat(_read_arms(grid, top, table, asked.decimal, say), ignore_index=True)
    if rows.empty:
        raise limits.unreadable(file, "The file holds no participants.")
    rows = _one_starting_point(_weights(_convert(rows, asked, file), asked, file), say)
    rows = rows.assign(scenario_id=name)
    if any(IDENTITY_NUMBER.fullmatch(str(value)) for value in rows["profile_id"]):
        message = (
            "It looks like personal identity numbers, which would reach the results. "
            "Number the rows instead."
        )
        raise RhsError("Nothing was imported.", [Fault(file, None, "profile_id", message)])

    edits = _scenario(inputs, name, asked, say)
    trial = dict(editing.applied(inputs, edits))
    # Checked under the file's own name and lines, which are what the user must mend.
    trial[table.name] = Seed(table, file, typed_frame(table, dict(rows), rows[LINE]))
    preview = Preview(trial, Request((name,)), asked.path.parent)
    faults = faults_within_tables(preview, [table.name]) + faults_between_tables(preview)
    if faults:
        raise RhsError("Nothing was imported.", faults)
    return [*edits, Edit(table.name, rows, {"scenario_id": name}, MEASURED, warns=False)]


def _read_arms(
    grid: Grid, top: int, table: Table, decimal: str | None, say: Callable[[str], None]
) -> list[pd.DataFrame]:
    """Read a long file once. Read a wide one once for each arm, with the other arm's columns hidden."""
    columns = [
        replace(column, values=(), optional=True) if column.name == "arm" else column
        for column in table.columns
        if column.name not in ("scenario_id", "source_id")
    ]
    columns = [
        replace(c, default=None, optional=True) if c.name == "weight" else c for c in columns
    ]
    marks = [_arm_of(cell) for cell in grid.head[top]]
    is_wide = sum(bool(arm and bare) for arm, bare in marks) >= 2
    frames, warnings = [], set()
    arms: list[str | None] = ["baseline", "intervention"] if is_wide else [None]
    for arm in arms:
        cells = grid.cells.copy()
        for place, (own, bare) in enumerate(marks):
            plain = bare if is_wide else UNIT.sub("", cells[top, place]).strip()
            cells[top, place] = plain if own in (None, arm) or not is_wide else f"note_{place}"
        one_arm = replace(grid, columns=[Coded.of(column) for column in cells.T])
        seed = read_table(one_arm, replace(table, columns=tuple(columns)), decimal)
        if seed.faults:
            raise RhsError("Nothing was imported.", seed.faults)
        warnings |= set(seed.warnings)
        written = seed.frame["arm"]
        if arm is None and written.isna().all():
            say("The file has no arms, so every row is a baseline.")
            arm = "baseline"
        read = [arm or (text and ARMS.get(labels.fold(text).rstrip("."), text)) for text in written]
        frames.append(
            seed.frame[[c.name for c in columns] + [LINE]].assign(arm=pd.Series(read, dtype=object))
        )
    for warning in sorted(warnings):
        say(f"Warning: {warning}")
    return frames


def _arm_of(heading: str) -> tuple[str | None, str]:
    words = labels.column_name(UNIT.sub("", heading)).split("_")
    arm = next((ARMS[word] for word in words if word in ARMS), None)
    return arm, "_".join(word for word in words if word not in ARMS)


def _header_score(table: Table, row: Sequence[str]) -> int:
    return len(column_positions([_arm_of(cell)[1] for cell in row], table))


def _units(
    grid: Grid, top: int, table: Table, given: Mapping[str, str | None], say: Callable[[str], None]
) -> dict[str, str | None]:
    """Each column's unit: the one in its heading, as in HbA1c (mmol/mol), or else the option's."""
    units, stated = dict(given), dict[str, str]()
    for heading in grid.head[top]:
        name = next(iter(column_positions([_arm_of(heading)[1]], table)), "")
        if name not in given or not (found := UNIT.search(heading)):
            continue
        unit = found[1].lower().replace("%", "percent")
        is_chosen = (name, given[name]) in CONVERSIONS
        if stated.setdefault(name, unit) != unit or (is_chosen and given[name] != unit):
            message = f"It is in {unit}, and an option or another heading says otherwise. Give it one unit."
            raise RhsError(
                "Nothing was imported.", [Fault(grid.file, int(grid.lines[top]), heading, message)]
            )
        if (name, unit) in CONVERSIONS and units[name] != unit:
            say(f"{name} is in {unit}, as its heading says.")
            units[name] = unit
    return units


def _convert(rows: pd.DataFrame, asked: Participants, file: str) -> pd.DataFrame:
    for column, unit in asked.units.items():
        if convert := CONVERSIONS.get((column, unit or "")):
            low = rows[rows[column] < LEAST_IN_OTHER_UNIT[column]]
            faults = [
                Fault(
                    file,
                    line,
                    column,
                    f"{value:g} is too low for {unit}. Give the column one unit.",
                )
                for line, value in zip(low[LINE], low[column], strict=True)
            ]
            if faults:
                raise RhsError("Nothing was imported.", faults)
            rows = rows.assign(**{column: convert(rows[column]).round(6)})
    return rows


def _weights(rows: pd.DataFrame, asked: Participants, file: str) -> pd.DataFrame:
    if asked.use_weights is None and 35 <= rows["weight"].median() <= 250:
        message = (
            "It may be body weight. The model's weight is how many people a row stands for. "
            "Give --use-weights or --ignore-weights."
        )
        raise RhsError("Nothing was imported.", [Fault(file, None, "weight", message)])
    return rows.assign(weight=1.0) if asked.use_weights is False else rows


def _one_starting_point(rows: pd.DataFrame, say: Callable[[str], None]) -> pd.DataFrame:
    """Fill in what a follow-up row need not repeat. It may also be a few years older."""
    baselines = (
        rows[rows["arm"] == "baseline"].drop_duplicates("profile_id").set_index("profile_id")
    )
    start = {name: rows["profile_id"].map(baselines[name]) for name in ("age", "sex", "weight")}
    has_aged = (rows["age"] - start["age"]).between(1, 5)
    if has_aged.any():
        say("Some are older at follow-up. Both arms start from the age at baseline.")
    rows = rows.assign(age=rows["age"].mask(has_aged))
    rows = rows.assign(
        **{name: rows[name].where(rows[name].notna(), start[name]) for name in start}
    )
    return rows if rows["weight"].notna().any() else rows.assign(weight=1.0)


def _scenario(
    inputs: Inputs, name: str, asked: Participants, say: Callable[[str], None]
) -> list[Edit]:
    scenario = {"parameter_set": "metabolic_2004"} | scenario_row(inputs, name, "metabolic")
    if asked.parameter_set:
        scenario["parameter_set"] = known_name(
            inputs, "parameter_sets", "parameter_set", asked.parameter_set
        )
    if not asked.programme:
        return [Edit("scenarios", pd.DataFrame([scenario]))]
    stored = records(inputs["metabolic_programmes"].frame)
    new = {"scenario_id": name, "currency": "SEK"}
    programme = next((row for row in stored if row["scenario_id"] == name), new) | dict(
        asked.programme
    )
    if "cost_per_person" not in programme:
        raise RhsError("A programme needs --cost-per-person. It may be 0.")
    if "price_year" not in programme:
        programme["price_year"] = int(inputs["price_index"].frame["year"].max())
        say(
            f"The cost is taken to be in {programme['price_year']} prices. Change that with --price-year."
        )
    scenario["price_year"] = scenario.get("price_year") or programme["price_year"]
    return [
        Edit("scenarios", pd.DataFrame([scenario])),
        Edit("metabolic_programmes", pd.DataFrame([programme]), measures=["cost_per_person"]),
    ]
