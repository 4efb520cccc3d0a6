"""Rates, risks and weights as the rows of a parameter set."""

from collections.abc import Collection, Sequence
from itertools import product

import numpy as np

from rhs.tabular.tables import Row
from scripts.sweden import shipped
from scripts.sweden.ages import SEXES, SINGLE_AGES, Banded, Figures
from scripts.sweden.folder import Files
from scripts.sweden.register import Rates
from scripts.sweden.rows import chosen
from scripts.sweden.shipped import PUBLISHED, REPORT

RATES = ("incidence", "prevalence", "remission", "case_fatality")


def by_age(first_ages: Sequence[int], **columns: Figures) -> list[Row]:
    """A row for each sex and band, to six significant digits."""
    return [
        {"sex": sex, "first_age": age}
        | {name: float(f"{values[number, band]:.6g}") for name, values in columns.items()}
        for number, sex in enumerate(SEXES)
        for band, age in enumerate(first_ages)
    ]


def at_each_age(rows: Sequence[Row], column: str) -> Figures:
    """One series of rows by sex and first age, as the model reads it."""
    own = [chosen(rows, sex=sex) for sex in SEXES]
    values = np.array([[row[column] for row in series] for series in own])
    return Banded([row["first_age"] for row in own[0]], values).at_each_age()


def chronic_rows(disease: str, rates: Rates, death_share: Figures | None = None) -> list[Row]:
    shares = np.ones(len(SEXES)) if death_share is None else death_share
    columns = {name: getattr(rates, name) for name in RATES}
    columns["death_share"] = np.broadcast_to(shares[:, None], rates.incidence.shape)
    return [{"disease": disease} | row for row in by_age(rates.first_ages, **columns)]


def death_rows(cause: str, rates: Banded) -> list[Row]:
    return [{"cause": cause} | row for row in by_age(rates.first_ages, death_rate=rates.values)]


def death_share(files: Files, disease: str) -> Figures:
    """For each sex, the deaths certified to the disease over its excess deaths, and at most 1."""
    certified = files.causes.deaths(shipped.icd10_codes(disease)).values.sum(axis=1)
    excess = files.register.excess_deaths(disease, files.causes.year)
    shares: Figures = np.divide(
        certified, excess, out=np.ones(len(SEXES)), where=excess > certified
    )
    return shares.round(3)


def report_incidence(disease: str) -> Banded:
    """The RHS report's cases per person. The last group's rate holds for all older ages."""
    groups = shipped.rows("age_groups")

    def rate(sex: str, group: str) -> float:
        row = shipped.one(
            "incidence", parameter_set=REPORT, disease=disease, sex=sex, age_group=group
        )
        return float(row["incidence"] / row["per_persons"])

    values = [[rate(sex, group["age_group"]) for group in groups] for sex in SEXES]
    return Banded([group["first_age"] for group in groups], np.array(values))


def diabetes(files: Files) -> Rates:
    incidence, survey = report_incidence("diabetes"), files.survey["diabetes"]
    deaths = files.causes.rates(PUBLISHED["diabetes_deaths"], files.population)
    prevalence = survey.at_each_age()
    fatality = np.divide(
        deaths.at_each_age(), prevalence, out=np.zeros_like(prevalence), where=prevalence > 0
    )
    limits = {*incidence.first_ages, *survey.first_ages, *deaths.first_ages}
    ages = [
        age for age in SINGLE_AGES if age == 0 or (age in limits and age >= survey.first_ages[0])
    ]
    return Rates(
        ages,
        incidence=incidence.at_each_age()[:, ages],
        prevalence=prevalence[:, ages],
        remission=np.zeros((len(SEXES), len(ages))),
        case_fatality=fatality[:, ages],
    )


def every_group() -> list[Row]:
    groups = [group["age_group"] for group in shipped.rows("age_groups")]
    return [{"sex": sex, "age_group": group} for sex, group in product(SEXES, groups)]


def risk_rows(risk_factors: Collection[str]) -> list[Row]:
    return [
        {"risk_factor": name, "disease": disease, **group, "relative_risk": risk}
        | {"wholly_attributable": False, "source_id": "ncdsim_risks"}
        for name in risk_factors
        for disease, risk in PUBLISHED["relative_risks"][name].items()
        for group in every_group()
    ]


def lag_rows() -> list[Row]:
    return [
        {"risk_factor": curve["risk_factor"], "disease": disease, "years": years, "share": share}
        | {"source_id": curve["source_id"]}
        for curve in PUBLISHED["lag_curves"]
        for disease in curve["diseases"]
        for years, share in zip(curve["years"], curve["shares"], strict=True)
    ]


def weight_rows() -> list[Row]:
    return [
        shipped.one("health_weights", parameter_set=REPORT, disease=weights["like"])
        | {"disease": disease, "note": weights["note"]}
        for disease, weights in PUBLISHED["health_weights"].items()
    ]


def utility_rows() -> list[Row]:
    """The metabolic report's, with its youngest band's for those who are younger still."""
    printed = shipped.rows("metabolic_population_utilities", parameter_set="metabolic_2004")
    youngest = min(row["first_age"] for row in printed)
    from_birth = {"first_age": 0, "note": f"Printed for ages from {youngest}"}
    return [row | from_birth if row["first_age"] == youngest else row for row in printed]
