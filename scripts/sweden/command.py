"""python -m scripts.sweden"""

import re
import sys
from pathlib import Path
from typing import Annotated

import typer

from rhs import project
from rhs.app import explain
from rhs.declarations import schema
from rhs.errors import RhsError
from rhs.storage.workspace import Workspace
from scripts.sweden import checkout, workspace
from scripts.sweden.edition import SHIPPED_YEAR, SMOOTHED_YEAR, Edition, pooled
from scripts.sweden.folder import read_folder
from scripts.sweden.rows import Tables
from scripts.sweden.tables import edition_tables

CHECKOUT = Workspace(project.ROOT)
app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)


@app.command()
def rebuild(
    folder: Annotated[Path, typer.Argument(help="The folder that holds the public files.")],
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing, and fail if the seeds would differ.")
    ] = False,
    year: Annotated[
        int, typer.Option(min=2000, max=2200, help="The last year that the registers observed.")
    ] = SHIPPED_YEAR,
    month: Annotated[
        str | None,
        typer.Option(help="The month of the counties' people. By default January, two years on."),
    ] = None,
    smoothed_year: Annotated[
        int, typer.Option(help="The last observed column of the agency's prevalence files.")
    ] = SMOOTHED_YEAR,
    target: Annotated[
        Path | None, typer.Option("--workspace", help="Write another year into this workspace.")
    ] = None,
) -> None:
    """Rebuild Sweden's shipped rows, or write another year's into a workspace."""
    edition = Edition.of(year, month, smoothed_year)
    _refuse_options(edition, check, target)
    space = Workspace.at(target) if target else None
    files = read_folder(folder, edition, print)
    print(
        f"Taken: disease rates of {pooled(year)[0]}-{year}, deaths of {year}, causes of death of "
        f"{files.causes.year}, the survey of {files.survey_year}, smoothed prevalence of "
        f"{smoothed_year}, county levels of {files.window}, and people in {edition.month}."
    )
    tables = edition_tables(files, edition, print)
    if space is None:
        _update_seeds(tables, check)
        return
    workspace.write(space, tables, print)
    print(
        f"To use them, in that workspace: rhs new NAME --from sweden --parameter-set "
        f"{edition.reviewed_set} --population-id {edition.population_id} "
        f"--base-year {edition.year + 1}"
    )


def _refuse_options(edition: Edition, check: bool, target: Path | None) -> None:
    if not re.fullmatch(r"\d{4}M\d\d", edition.month):
        raise RhsError(f"'{edition.month}' is not a month. Write it as --month 2026M01.")
    if target is None and not edition.is_shipped:
        raise RhsError("The shipped rows keep their years. For others, give --workspace DIR.")
    if edition.smoothed_year > edition.year:
        raise RhsError(
            f"The prevalence of {edition.smoothed_year} is a projection in {edition.year}. "
            "Give an earlier --smoothed-year."
        )
    if target and check:
        raise RhsError("--check is for the shipped rows. Leave out --workspace.")
    if target and edition.parameter_set in schema.shipped("parameter_sets"):
        raise RhsError(
            f"{edition.parameter_set} is shipped, and every workspace has it. Give a later --year."
        )
    if target and edition.year < SHIPPED_YEAR:
        raise RhsError(f"The shipped rows are newer. Give a --year after {SHIPPED_YEAR}.")


def _update_seeds(tables: Tables, check: bool) -> None:
    changed = checkout.changed_files(CHECKOUT, tables)
    names = ", ".join(path.name for path in changed)
    if not changed:
        print("The seeds already hold these rows.")
    elif check:
        raise RhsError(f"These seeds would differ: {names}. Run without --check to rebuild them.")
    else:
        checkout.write(CHECKOUT, changed)
        print(f"Wrote {names}.")


def main() -> None:
    try:
        app(prog_name="python -m scripts.sweden")
    except Exception as error:
        if (message := explain(error)) is None:
            raise
        sys.exit(f"Error: {message}")
