"""What a year of life costs at each age: medical care apart from the set's diseases, and elder care."""

from statistics import mean

import numpy as np

from rhs.tabular.tables import Row
from scripts.sweden import costs, parameters
from scripts.sweden.ages import SEXES, Banded, Figures, summed
from scripts.sweden.counts import PEOPLE
from scripts.sweden.folder import Files
from scripts.sweden.rows import Tables, chosen, each_with
from scripts.sweden.shipped import PUBLISHED, REVIEWED

HUNDREDS = -2


def other_cost_rows(files: Files, main: Tables) -> list[Row]:
    people = files.population.each(costs.COSTS["year"], PEOPLE)
    counted = {"medical": _diseases_care(main), "municipal": np.zeros_like(people)}
    rows: list[Row] = []
    for payer, service in REVIEWED["care"].items():
        whole = statutes_costs(payer, people)
        ages = whole.first_ages
        left = whole.values - summed(counted[payer] * people, ages) / summed(people, ages)
        if (left < 0).any():
            raise files.population.export.error(
                "With its people, the set's diseases cost more than all care at some ages. Give "
                "the whole country's population."
            )
        rows += each_with(
            parameters.by_age(ages, annual_cost=left.round(HUNDREDS)),
            payer=payer,
            source_id=service["source_id"],
            **costs.MONEY,
        )
    return rows


def statutes_costs(payer: str, people: Figures) -> Banded:
    """The statute's cells as one cost for each sex and band, scaled to its mean per inhabitant."""
    service = REVIEWED["care"][payer]
    ages = [int(age) for age in service["bands"]]
    stated = np.column_stack([_cost(age, cells) for age, cells in service["bands"].items()])
    scale = service["per_head"] / np.average(stated, weights=summed(people, ages))
    return Banded(ages, (scale * stated).round(HUNDREDS))


def _cost(age: str, cells: list[float] | dict[str, float]) -> Figures:
    if isinstance(cells, list):
        return np.full(len(SEXES), mean(cells), dtype=float)
    alone = np.array(REVIEWED["living_alone"][age], dtype=float)
    return alone * cells["alone"] + (1 - alone) * cells["with_others"]


def _diseases_care(main: Tables) -> Figures:
    """The medical care of the set's diseases, for one inhabitant of each sex and age."""
    parts = [
        parameters.at_each_age(
            chosen(main["chronic_diseases"], disease=row["disease"]), "prevalence"
        )
        * costs.in_todays_prices(row)
        for row in [*chosen(main["disease_costs"], payer="medical"), REVIEWED["diabetes_cost"]]
    ]
    parts += [
        parameters.report_incidence(event).at_each_age()
        * costs.in_todays_prices(costs.report_cost(event))
        for event in PUBLISHED["events_with_cases"]
    ]
    return np.asarray(np.sum(parts, axis=0))
