"""rhs import, for register exports."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Annotated, Any

import typer

from rhs.commands import import_options as io
from rhs.commands.options import DecimalOption, DryRunOption, WorkspaceOption
from rhs.commands.progress import say, warn
from rhs.workspace import Workspace

if TYPE_CHECKING:
    from rhs.editing.edit import Edit
    from rhs.intake.inputs import Inputs
    from rhs.intake.registers.choices import Choices
    from rhs.intake.registers.export import Export

app = typer.Typer(help="Turn a register export into seed rows.", no_args_is_help=True)

Importer = Callable[["Export", "Inputs", "Choices"], Sequence["Edit"]]
PopulationId = Annotated[str, typer.Option(help="Name of the population.", show_default=False)]


def carry_out(importer: Importer, given: dict[str, Any]) -> None:
    """Run an importer with the options that its command was given."""
    from rhs.editing.session import Source, open_session
    from rhs.intake.registers.choices import Choices
    from rhs.intake.registers.reading import read_export

    settings = {name: given[name] for name in Choices.__dataclass_fields__ if given.get(name)}
    if "age_groups" in settings:
        settings["age_groups"] = settings["age_groups"].split(",")
    workspace = Workspace.at(given["workspace"])
    export = read_export(given["file"], given["decimal"], given["sheet"])
    with open_session(workspace, given["dry_run"], say) as session:
        edits = importer(export, session.inputs, Choices(**settings))
        export.close_account()
        for note in export.notes:
            say(note)
        for warning in export.warnings:
            warn(warning)
        citation = given["source"] or export.title.split("\n")[0]
        source = Source.of_file(given["file"], citation)
        estimate = edits[-1].estimate
        session.commit(edits, source.of_estimate(estimate) if estimate else source)


@app.command()
def population(
    file: io.File,
    population_id: PopulationId,
    year: io.Year = None,
    where: io.Where = None,
    sum_over: Annotated[
        list[str] | None,
        typer.Option(
            "--sum", metavar="COLUMN", help="Its labels divide the people, and are summed."
        ),
    ] = None,
    level: Annotated[io.Level | None, typer.Option(help="Which areas to keep.")] = None,
    sex: io.OneSex = None,
    sex_codes: io.Codes = None,
    age_groups: io.AgeGroups = None,
    split_bands: io.SplitBands = False,
    assume_sexes: io.AssumeSexes = False,
    decimal: DecimalOption = None,
    sheet: io.Sheet = None,
    source: io.Citation = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Import people by area, sex and age. It replaces the whole of a population that exists."""
    from rhs.importers.population import import_population

    carry_out(partial(import_population, population_id=population_id), locals())


@app.command()
def prevalence(
    file: io.File,
    population_id: PopulationId,
    risk_factor: Annotated[str, typer.Option(help="Such as smoking.", show_default=False)],
    year: io.Year = None,
    where: io.Where = None,
    unit: Annotated[io.ShareUnit | None, typer.Option(help="If the file does not show it.")] = None,
    sex: io.OneSex = None,
    sex_codes: io.Codes = None,
    age_groups: io.AgeGroups = None,
    scale_ages: io.ScaleAges = False,
    age_profile: io.AgeProfile = None,
    fill_ages: io.FillAges = False,
    complement: io.Complement = False,
    assume_sexes: io.AssumeSexes = False,
    all_areas: io.AllAreas = False,
    decimal: DecimalOption = None,
    sheet: io.Sheet = None,
    source: io.Citation = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Import a risk factor's prevalence, with confidence limits if the file has them."""
    from rhs.importers.prevalence import Prevalence, import_prevalence

    profile = age_profile or (population_id if scale_ages else None)
    if profile and fill_ages:
        raise typer.BadParameter("Give --fill-ages or an age profile, not both.")
    wanted = Prevalence(population_id, risk_factor, unit, all_areas, complement, profile)
    carry_out(partial(import_prevalence, wanted=wanted), locals())


@app.command()
def incidence(
    file: io.File,
    parameter_set: Annotated[str, typer.Option(help="A set of your own, new or not.")],
    disease: Annotated[str, typer.Option(help="Such as lung_cancer.")],
    based_on: Annotated[
        str | None, typer.Option(help="For a new set. By default the shipped set with the disease.")
    ] = None,
    year: io.Year = None,
    where: io.Where = None,
    per: Annotated[
        int | None, typer.Option(min=1, help="The figures are rates per so many.")
    ] = None,
    counts: Annotated[bool, typer.Option("--counts", help="The figures are cases.")] = False,
    population_id: Annotated[str | None, typer.Option(help="Where the cases arose.")] = None,
    sex: io.OneSex = None,
    sex_codes: io.Codes = None,
    age_groups: io.AgeGroups = None,
    split_bands: io.SplitBands = False,
    fill_ages: io.FillAges = False,
    assume_sexes: io.AssumeSexes = False,
    all_areas: io.AllAreas = False,
    decimal: DecimalOption = None,
    sheet: io.Sheet = None,
    source: io.Citation = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Import a disease's incidence, as overrides in a set that is based on a shipped one."""
    from rhs.importers.incidence import import_incidence
    from rhs.importers.incidence_units import Unit

    if per and counts:
        raise typer.BadParameter("Give --per or --counts, not both.")
    unit = Unit(per, counts, population_id)
    carry_out(
        partial(
            import_incidence,
            parameter_set=parameter_set,
            disease=disease,
            based_on=based_on,
            unit=unit,
            all_areas=all_areas,
        ),
        locals(),
    )


@app.command()
def cpi(
    file: io.File,
    currency: Annotated[str, typer.Option(help="The currency whose prices it follows.")] = "SEK",
    where: io.Where = None,
    decimal: DecimalOption = None,
    sheet: io.Sheet = None,
    source: io.Citation = None,
    dry_run: DryRunOption = False,
    workspace: WorkspaceOption = None,
) -> None:
    """Import the consumer price index, by year, quarter or month."""
    from rhs.importers.cpi import import_cpi

    carry_out(partial(import_cpi, currency=currency), locals())
