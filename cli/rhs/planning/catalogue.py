"""Reads the catalogue of programmes, with each one's source."""

from rhs.declarations.schema import LINE
from rhs.errors import refuse
from rhs.inputs.reading import read_inputs
from rhs.intake.seeds import records
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Table
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_within_tables

TABLES = ("programmes", "exposure_levels", "sources")
RENAMED = {"lower_limit": "effect_lower", "upper_limit": "effect_upper"}


def read_catalogue(workspace: Workspace, decimal: str | None) -> Table:
    """The rows of programmes.csv. An amount has its unit, if all parameter sets agree on it."""
    inputs = read_inputs(workspace, decimal)
    refuse([fault for name in TABLES for fault in inputs[name].faults])
    refuse(faults_within_tables(Preview(inputs, Request(()), workspace.root), ["programmes"]))
    citations = {row["source_id"]: row["citation"] for row in records(inputs["sources"].frame)}
    levels = inputs["exposure_levels"].frame.dropna(subset="unit")
    units = {
        factor: names.iloc[0]
        for factor, names in levels.groupby("risk_factor")["unit"]
        if names.nunique() == 1
    }
    catalogue = inputs["programmes"].frame.drop(columns=LINE).rename(columns=RENAMED)
    rows = [
        row
        | {name: row[name] and int(row[name]) for name in ("first_age", "last_age", "price_year")}
        | {
            "effect_unit": units.get(row["risk_factor"])
            if row["effect_type"] == "amount"
            else None,
            "citation": citations.get(row["source_id"]),
        }
        for row in records(catalogue)
    ]
    return Table("", [*catalogue.columns, "effect_unit", "citation"], rows)
