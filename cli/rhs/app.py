"""The command line. Libraries that are slow to import are imported by the commands that use them."""

import atexit
import errno
import gc
import io
import os
import sys
from typing import Annotated

import typer

from rhs import project
from rhs.commands import (
    burden,
    catalogue,
    check,
    compare,
    export,
    imports,
    init,
    listing,
    new,
    plan,
    planner,
    reconcile,
    report,
    run,
    show,
    upgrade,
)
from rhs.console.registration import Group, register
from rhs.errors import RhsError
from rhs.models import MODELS

app = typer.Typer(
    cls=Group,
    help="What prevention is worth: cases avoided, money saved by each payer, health gained.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
register(app, run.run)
register(app, init.init)
register(app, listing.list_scenarios, "list")
register(app, show.show)
register(app, burden.burden)
register(app, check.check)
register(app, plan.plan)
register(app, planner.planner)
register(app, new.new)
register(app, compare.compare)
register(app, report.report)
register(app, export.export)
register(app, reconcile.reconcile)
register(app, upgrade.upgrade)

offers = typer.Typer(cls=Group)
app.add_typer(offers, name="programmes")
offers.callback(invoke_without_command=True)(catalogue.listing)
register(offers, catalogue.add)

importing = typer.Typer(
    cls=Group, help="Turn a register export into seed rows.", no_args_is_help=True
)
app.add_typer(importing, name="import")
register(importing, imports.population)
register(importing, imports.prevalence)
register(importing, imports.incidence)
register(importing, imports.cpi)
for model in MODELS.values():
    for command in model.import_commands:
        register(importing, command)


def _print_version(is_asked: bool) -> None:
    if is_asked:
        print(f"rhs {project.VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    pass


def main() -> None:
    # A command mostly imports, which allocates and frees nothing. Collecting takes a sixth of it.
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            stream.reconfigure(encoding="utf-8", errors="replace")
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="rhs")
    except Exception as error:
        if _is_closed_pipe(error):
            os._exit(0)
        message = explain(error)
        if message is None:
            raise
        print(*getattr(error, "__notes__", ()), f"Error: {message}", sep="\n", file=sys.stderr)
        sys.exit(1)


def _is_closed_pipe(error: Exception) -> bool:
    """The reader of the output has gone. Windows calls that an invalid argument, of no file."""
    if sys.platform == "win32" and isinstance(error, OSError) and error.filename is None:
        return error.errno in (errno.EINVAL, errno.EPIPE)
    return isinstance(error, BrokenPipeError)


def explain(error: Exception) -> str | None:
    """What to tell the user, or None when the error is a defect of the program."""
    if isinstance(error, RhsError):
        return str(error)
    code = error.errno if isinstance(error, OSError) else None
    place = f" ({error.filename})" if isinstance(error, OSError) and error.filename else ""
    is_database = type(error).__module__.endswith("duckdb")
    full = [errno.ENOSPC, errno.EDQUOT, errno.EFBIG]
    if code in full or (is_database and any(os.strerror(c) in str(error) for c in full)):
        return f"The disk is full{place}. Nothing was changed. Free some space and try again."
    if code in (errno.EACCES, errno.EPERM, errno.EROFS):
        return (
            f"A file or folder is read-only, or open in another program{place}. Nothing was "
            "changed. Give yourself write access, or work in another folder with --workspace."
        )
    if isinstance(error, OSError) or type(error).__name__ in {
        "IOException",
        "OutOfMemoryException",
    }:
        return str(error)
    return None
