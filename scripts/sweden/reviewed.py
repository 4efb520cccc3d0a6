"""The reviewed parameter set, as changes to the main one, and its scenario analyses."""

import numpy as np

from rhs.tabular.tables import Row
from scripts.sweden import care_by_age, costs, deaths, parameters, shipped
from scripts.sweden.ages import SEXES, SINGLE_AGES, Banded, Figures, summed
from scripts.sweden.counts import PEOPLE
from scripts.sweden.edition import Edition
from scripts.sweden.folder import Files
from scripts.sweden.rows import Tables, analyses, chosen, each_with, parameter_set
from scripts.sweden.shipped import PUBLISHED, REPORT, REVIEWED

SMOKING, OTHER_DEATHS = "smoking", "other_deaths"
DEATHS, ASSUMPTIONS = REVIEWED["deaths"], REVIEWED["assumptions"]


def parameter_sets(files: Files, edition: Edition, main: Tables) -> list[Tables]:
    year, name, earlier = edition.year, edition.reviewed_set, edition.parameter_set
    copd = shipped.rows("relative_risks", parameter_set=REPORT, risk_factor=SMOKING, disease="copd")
    former = [
        group | {"prevalence": REVIEWED["former_smokers"][group["age_group"]]}
        for group in parameters.every_group()
    ]
    curve = chosen(main["lag_curves"], risk_factor=SMOKING, disease=DEATHS["lag_like"])
    tables = {
        "relative_risks": _in_every_group(REVIEWED["relative_risks"])
        + each_with(copd, **REVIEWED["copd"]),
        "former_exposure": each_with(former, risk_factor=SMOKING, source_id="former_smokers_ess"),
        "lag_curves": [
            row
            for cause in [*DEATHS["own_causes"], OTHER_DEATHS]
            for row in each_with(curve, disease=cause)
        ],
        "death_rates": each_with(_death_rows(files, year, main), source_id=f"cause_shares_{year}"),
        "death_rate_trends": each_with(_trend_rows(files, year), source_id=f"death_trend_{year}"),
        "disease_costs": [REVIEWED["diabetes_cost"] | {"source_id": f"diabetes_cost_{year}"}],
        "other_costs": care_by_age.other_cost_rows(files, main),
    }
    description = REVIEWED["description"].format(year=year)
    own_rows = _assumed_rows(main["lag_curves"] + tables["lag_curves"])
    return [
        parameter_set(name, earlier, description, tables, supersedes=earlier),
        *analyses(name, ASSUMPTIONS, own_rows),
    ]


def _in_every_group(risks: list[Row]) -> list[Row]:
    return [
        risk | group | {"wholly_attributable": False}
        for risk in risks
        for group in parameters.every_group()
    ]


def _death_rows(files: Files, year: int, main: Tables) -> list[Row]:
    """Each cause's share of a band's deaths, times the death rate at each age."""
    everything = parameters.at_each_age(chosen(main["death_rates"], cause="all"), "death_rate")
    rates = {
        cause: files.causes.share(shipped.icd10_codes(cause)).at_each_age() * everything
        for cause in PUBLISHED["events_with_deaths"] + DEATHS["own_causes"]
    }
    named = files.causes.share(DEATHS["named"])
    people, ages = files.population.each(year, PEOPLE), named.first_ages
    modelled = np.sum([*rates.values(), _chronic_deaths(main)], axis=0)
    left = 1 - summed(modelled * people, ages) / summed(everything * people, ages)
    other = Banded(ages, np.clip(left, 0, 1 - named.values))
    rates[OTHER_DEATHS] = other.at_each_age() * everything
    return [
        row
        for cause, values in rates.items()
        for row in parameters.death_rows(cause, Banded(SINGLE_AGES, values))
    ]


def _chronic_deaths(main: Tables) -> Figures:
    rows = [
        row | {"deaths": row["prevalence"] * row["case_fatality"] * row["death_share"]}
        for row in main["chronic_diseases"]
    ]
    diseases = dict.fromkeys(row["disease"] for row in rows)
    parts = [parameters.at_each_age(chosen(rows, disease=name), "deaths") for name in diseases]
    return np.asarray(np.sum(parts, axis=0))


def _trend_rows(files: Files, year: int) -> list[Row]:
    ages, years = REVIEWED["trend"]["first_ages"], REVIEWED["trend"]["years"]
    changes = deaths.trend(files.population, year, ages, years)
    return each_with(parameters.by_age(ages, annual_change=changes.round(4)), years=years)


def _assumed_rows(curves: list[Row]) -> dict[str, Tables]:
    none = [{"sex": sex, "first_age": 0, "source_id": "left_out"} for sex in SEXES]
    other_risks = each_with(ASSUMPTIONS["all_other_deaths"]["relative_risks"], disease=OTHER_DEATHS)
    lasting = [
        row | {"share": round(row["share"] * share, 6), "source_id": "lasting_risk"}
        for disease, share in ASSUMPTIONS["lasting_risk"]["shares"].items()
        for row in chosen(curves, risk_factor=SMOKING, disease=disease)
    ]
    no_care = each_with(none, payer="municipal", annual_cost=0, **costs.MONEY)
    return {
        "all_other_deaths": {"relative_risks": _in_every_group(other_risks)},
        "no_other_deaths": {"death_rates": each_with(none, cause=OTHER_DEATHS, death_rate=0)},
        "lasting_risk": {"lag_curves": lasting},
        "no_trend": {"death_rate_trends": each_with(none, annual_change=0, years=0)},
        "postponed_elder_care": {"other_costs": no_care},
    }
