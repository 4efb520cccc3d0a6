"""Each import as a function from a file to its figures, without the cost of writing seeds."""

import pandas as pd

from rhs.editing.edit import Edit, applied
from rhs.importers.cpi import import_cpi
from rhs.importers.death_risks import death_probabilities
from rhs.importers.incidence import import_incidence
from rhs.importers.incidence_units import Unit
from rhs.importers.population import import_population
from rhs.importers.prevalence import Prevalence, import_prevalence
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.reading import read_export


def export_of(folder, text):
    path = folder / "f.csv"
    path.write_text(text, encoding="utf-8")
    return read_export(path, None, None)


def with_population(inputs, name, persons, areas):
    """The tables with a population: so many of each sex by band, times each area's factor."""
    rows = [
        {"area": area, "sex": sex, "age_group": band, "persons": float(number * factor)}
        for area, factor in areas.items()
        for sex in ("male", "female")
        for band, number in persons.items()
    ]
    return applied(inputs, [Edit("population", pd.DataFrame(rows).assign(population_id=name))])


def by_cell(rows, column):
    return rows.set_index(["area", "sex", "age_group"])[column].to_dict()


def population(export, inputs, **choices):
    (edit,) = import_population(export, inputs, Choices(**choices), "p")
    return by_cell(edit.rows, "persons")


def prevalence(export, inputs, risk_factor="obesity", complement=False, **choices):
    wanted = Prevalence("counties_2020", risk_factor, complement=complement)
    (edit,) = import_prevalence(export, inputs, Choices(**choices), wanted)
    return by_cell(edit.rows, "prevalence")


def incidence(export, inputs, disease="stroke", per=None, counts=False, **choices):
    unit = Unit(per, counts, "counties_2020")
    edits = import_incidence(export, inputs, Choices(**choices), "x", disease, None, unit, False)
    return by_cell(edits[-1].rows, "incidence")


def cpi(export, inputs, currency="SEK", **choices):
    (edit,) = import_cpi(export, inputs, Choices(**choices), currency)
    new = edit.rows[edit.rows.get("source_id", edit.rows["year"] * float("nan")).isna()]
    return new.set_index("year")["price_index"].to_dict()


def life_table(export, inputs, per=None, **choices):
    return death_probabilities(export, Choices(**choices), 40, None, per).to_dict()
