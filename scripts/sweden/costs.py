"""Costs per case from the national totals, and the care that is left for other causes."""

from rhs.tabular.tables import Row
from scripts.sweden import shipped
from scripts.sweden.ages import SEXES
from scripts.sweden.counts import PEOPLE
from scripts.sweden.folder import Files
from scripts.sweden.parameters import report_incidence
from scripts.sweden.shipped import PUBLISHED, REPORT

COSTS = PUBLISHED["costs"]
MONEY = {"currency": "SEK", "price_year": COSTS["year"]}


def disease_cost_rows(files: Files) -> list[Row]:
    """Each total over the people who were ill at the end of its year."""
    first, last = COSTS["working_ages"]
    rows: list[Row] = []
    for disease, totals in COSTS["national_totals"].items():
        ill = files.register.ill(disease, COSTS["year"])
        working = ill[:, first : last + 1]
        for payer, ages, people in [
            ("medical", None, ill),
            ("production", f"{first}-{last}", working),
        ]:
            cost = round(totals[payer] / people.sum())
            rows.append(
                {"disease": disease, "payer": payer, "age_group": ages, "annual_cost": cost}
            )
    return [row | MONEY | {"source_id": "ncdsim_costs"} for row in rows]


def counted_per_head(files: Files) -> float:
    """What the set's own diseases cost in medical care, per inhabitant."""
    people = files.population.each(COSTS["year"], PEOPLE)
    shares = {name: report_incidence(name) for name in PUBLISHED["events_with_cases"]}
    shares["diabetes"] = files.survey["diabetes"]
    total = sum(totals["medical"] for totals in COSTS["national_totals"].values())
    for disease, share in shares.items():
        total += (share.at_each_age() * people).sum() * in_todays_prices(report_cost(disease))
    return float(total / people.sum())


def other_cost_rows(files: Files) -> list[Row]:
    per_head, counted = COSTS["regions_per_head"], counted_per_head(files)
    if counted > per_head:
        raise files.population.export.error(
            f"With its people, the set's diseases cost {counted:,.0f} a head, and all care "
            f"{per_head:,}. Give the whole country's population."
        )
    note = (
        f"{per_head:,} less {round(counted, -1):,.0f} for the set's diseases, to the nearest 1,000"
    )
    return [
        {
            "payer": "medical",
            "sex": sex,
            "first_age": 0,
            "annual_cost": round(per_head - counted, -3),
        }
        | MONEY
        | {"source_id": "kolada_other_care", "note": note}
        for sex in SEXES
    ]


def report_cost(disease: str) -> Row:
    return shipped.one("disease_costs", parameter_set=REPORT, disease=disease, payer="medical")


def in_todays_prices(row: Row) -> float:
    then, now = (
        shipped.one("price_index", currency=row["currency"], year=year)["price_index"]
        for year in (row["price_year"], COSTS["year"])
    )
    return float(row["annual_cost"] * now / then)
