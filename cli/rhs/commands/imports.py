"""rhs import, for register exports."""

from dataclasses import replace
from functools import partial
from typing import Annotated

import typer

from rhs.console import import_options as io
from rhs.console.changing import GroupSelection, RegisterReading, Selection, Writing, carry_out

PopulationId = Annotated[str, typer.Option(help="Name of the population.", show_default=False)]


def population(
    *,
    file: io.File,
    population_id: PopulationId,
    selection: GroupSelection,
    sum_over: Annotated[
        list[str] | None,
        typer.Option(
            "--sum", metavar="COLUMN", help="Its labels divide the people, and are summed."
        ),
    ] = None,
    all_ages: Annotated[
        bool,
        typer.Option(
            "--all-ages", help="Keep every age, in the file's own bands, for the projection model."
        ),
    ] = False,
    prevalence_from: Annotated[
        str | None,
        typer.Option(
            metavar="POPULATION",
            help="Give each area its county's prevalence there, such as in sweden_2025. It keeps "
            "every age, unless you give --age-groups.",
        ),
    ] = None,
    level: Annotated[io.Level | None, typer.Option(help="Which areas to keep.")] = None,
    split_bands: io.SplitBands = False,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Import people by area, sex and age. It replaces the whole of a population that exists."""
    from rhs.importers.own_population import OwnPopulation, import_own_population

    if all_ages and (selection.age_groups or split_bands):
        raise typer.BadParameter(
            "--all-ages keeps the file's own bands. Leave out --age-groups and --split-bands."
        )
    choices = replace(
        selection.choices(), sum_over=sum_over or (), level=level, split_bands=split_bands
    )
    wanted = OwnPopulation(population_id, all_ages, prevalence_from)
    carry_out(partial(import_own_population, wanted=wanted), file, choices, reading, writing)


def prevalence(
    *,
    file: io.File,
    population_id: PopulationId,
    risk_factor: Annotated[
        str, typer.Option(help="The risk factor, such as smoking.", show_default=False)
    ],
    selection: GroupSelection,
    unit: Annotated[
        io.ShareUnit | None,
        typer.Option(help="The unit of the figures, if the file does not show it."),
    ] = None,
    scale_ages: io.ScaleAges = False,
    age_profile: io.AgeProfile = None,
    fill_ages: io.FillAges = False,
    complement: io.Complement = False,
    all_areas: io.AllAreas = False,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Import a risk factor's prevalence, with confidence limits if the file has them."""
    from rhs.importers.prevalence import Prevalence, import_prevalence

    profile = age_profile or (population_id if scale_ages else None)
    if profile and fill_ages:
        raise typer.BadParameter("Give --fill-ages or an age profile, not both.")
    wanted = Prevalence(population_id, risk_factor, unit, all_areas, complement, profile)
    choices = replace(selection.choices(), fill_ages=fill_ages)
    carry_out(partial(import_prevalence, wanted=wanted), file, choices, reading, writing)


def incidence(
    *,
    file: io.File,
    parameter_set: Annotated[str, typer.Option(help="A set of your own, new or not.")],
    disease: Annotated[str, typer.Option(help="The disease, such as lung_cancer.")],
    based_on: Annotated[
        str | None, typer.Option(help="For a new set. By default the shipped set with the disease.")
    ] = None,
    selection: GroupSelection,
    per: Annotated[
        int | None, typer.Option(min=1, help="The figures are rates per so many.")
    ] = None,
    counts: Annotated[
        bool, typer.Option("--counts", help="The figures are numbers of cases, and not rates.")
    ] = False,
    population_id: Annotated[
        str | None, typer.Option(help="The population in which the cases arose.")
    ] = None,
    split_bands: io.SplitBands = False,
    fill_ages: io.FillAges = False,
    all_areas: io.AllAreas = False,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Import a disease's incidence, as overrides in a set that is based on a shipped one."""
    from rhs.importers.incidence import import_incidence
    from rhs.importers.incidence_units import Unit

    if per and counts:
        raise typer.BadParameter("Give --per or --counts, not both.")
    importer = partial(
        import_incidence,
        parameter_set=parameter_set,
        disease=disease,
        based_on=based_on,
        unit=Unit(per, counts, population_id),
        all_areas=all_areas,
    )
    choices = replace(selection.choices(), split_bands=split_bands, fill_ages=fill_ages)
    carry_out(importer, file, choices, reading, writing)


def cpi(
    *,
    file: io.File,
    currency: Annotated[str, typer.Option(help="The currency whose prices it follows.")] = "SEK",
    where: io.Where = None,
    reading: RegisterReading,
    writing: Writing,
) -> None:
    """Import the consumer price index, by year, quarter or month."""
    from rhs.importers.cpi import import_cpi

    choices = Selection(where=where).choices()
    carry_out(partial(import_cpi, currency=currency), file, choices, reading, writing)
