"""All of an edition's rows, by table."""

from collections.abc import Callable

from rhs.intake.areas import NATION
from rhs.tabular.tables import Row
from scripts.sweden import costs, deaths, parameters, people, reviewed, shipped
from scripts.sweden.ages import SEXES
from scripts.sweden.counts import DEATHS, PEOPLE
from scripts.sweden.edition import BACKTEST_YEAR, Edition, pooled
from scripts.sweden.folder import Files
from scripts.sweden.register import ILL
from scripts.sweden.rows import Tables, analyses, chosen, each_with, named, parameter_set
from scripts.sweden.shipped import PUBLISHED, REPORT, REVIEWED

CARDIOVASCULAR = "all_cardiovascular"
MOST_DEATHS_OFF = 0.1


def edition_tables(files: Files, edition: Edition, say: Callable[[str], None]) -> Tables:
    for year in pooled(edition.year):
        say(_deaths_compared(files, year))
    main = _main_set(files, edition)
    parts = [main, *_assumptions(main, edition), _counties(files, edition, say)]
    sources = _sources(files, edition, edition.year)
    if edition.is_shipped:
        parts.append(_backtest(files, edition.year))
        sources = _sources(files, edition, BACKTEST_YEAR) | sources
    parts += reviewed.parameter_sets(files, edition, main)
    tables: Tables = {}
    for part in parts:
        for name, rows in part.items():
            tables.setdefault(name, []).extend(rows)
    cited = dict.fromkeys(row.get("source_id") for rows in tables.values() for row in rows)
    return {"sources": [sources[name] for name in cited if name in sources]} | tables


def _deaths_compared(files: Files, year: int) -> str:
    """The register has no column of deaths, so those that it implies are held against SCB's."""
    implied = files.register.deaths([year]).sum()
    counted = files.population.each(year, DEATHS).sum()
    text = (
        f"The flows and stocks imply {implied:,.0f} deaths in {year}, against SCB's {counted:,.0f}."
    )
    if abs(implied - counted) > MOST_DEATHS_OFF * counted:
        raise files.register.flows.export.error(f"{text} Fetch both files whole, from one release.")
    return text


def _main_set(files: Files, edition: Edition) -> Tables:
    year, causes = edition.year, files.causes
    chronic: list[Row] = []
    for disease in ILL:
        rates = files.register.rates(disease, pooled(year))
        rows = parameters.chronic_rows(disease, rates, parameters.death_share(files, disease))
        chronic += each_with(rows, source_id=f"ncdsim_register_{year}")
    diabetes = parameters.chronic_rows("diabetes", parameters.diabetes(files))
    dying = parameters.death_rows("all", deaths.all_causes(files.population.each, [year]))
    dying = each_with(dying, source_id=f"deaths_{year}")
    for event in PUBLISHED["events_with_deaths"]:
        rows = parameters.death_rows(
            event, causes.rates(shipped.icd10_codes(event), files.population)
        )
        dying += each_with(rows, source_id=f"causes_of_death_{causes.year}")
    description = PUBLISHED["descriptions"]["main"].format(year=year)
    return parameter_set(
        edition.parameter_set,
        "rhs_2012_reviewed",
        description,
        {
            "chronic_diseases": chronic + each_with(diabetes, source_id=f"diabetes_{year}"),
            "death_rates": dying,
            "relative_risks": parameters.risk_rows(PUBLISHED["relative_risks"]),
            "lag_curves": parameters.lag_rows(),
            "health_weights": parameters.weight_rows(),
            "disease_costs": costs.disease_cost_rows(files),
            "other_costs": costs.other_cost_rows(files),
            "population_utilities": parameters.utility_rows(),
            "incidence": each_with(parameters.every_group(), **PUBLISHED["deaths_only"]),
        },
    )


def _assumptions(main: Tables, edition: Edition) -> list[Tables]:
    heart = shipped.rows("relative_risks", parameter_set=REPORT, disease="ischaemic_heart_disease")
    vascular = chosen(main["chronic_diseases"], disease=CARDIOVASCULAR)
    no_deaths = [{"cause": "copd", "sex": sex, "first_age": 0, "death_rate": 0} for sex in SEXES]
    cost = shipped.rows("disease_costs", parameter_set=REPORT, disease="diabetes", payer="medical")
    own_rows = {
        "heart_risks": {"relative_risks": each_with(heart, disease=CARDIOVASCULAR)},
        "all_excess_deaths": {"chronic_diseases": each_with(vascular, death_share=1)},
        "no_copd_deaths": {"death_rates": each_with(no_deaths, source_id="left_out")},
        "free_diabetes": {"disease_costs": each_with(cost, annual_cost=0, source_id="left_out")},
    }
    return analyses(edition.parameter_set, PUBLISHED["assumptions"], own_rows)


def _counties(files: Files, edition: Edition, say: Callable[[str], None]) -> Tables:
    year = edition.year
    nation = files.population.each(year, PEOPLE)
    population = [
        row
        for county, bands in files.counties.items()
        for row in people.population_rows(county, people.spread(bands, nation))
    ]
    profiles = {"obesity": (files.survey["obesity"], f"survey_{files.survey_year}")} | {
        name: (by_year[edition.smoothed_year], f"ncdsim_prevalence_{edition.smoothed_year}")
        for name, by_year in files.smoothed.items()
    }
    prevalence: list[Row] = []
    for name, (profile, source_id) in profiles.items():
        national, levels = (
            people.prevalence_rows(name, profile.at_each_age(), nation),
            files.levels[name],
        )
        sweden = people.national_level(levels, files.counties)
        prevalence += each_with(national, source_id=source_id)
        for county in files.counties:
            if county not in levels:
                say(f"{county} has no figure for {name}, and keeps the national ones.")
            rows = people.scaled_rows(national, county, levels.get(county, sweden), sweden)
            kind = "estimate" if county in levels else "unsurveyed"
            prevalence += each_with(rows, source_id=f"county_{kind}_{year}")
    population = each_with(population, source_id=f"scb_population_{year + 1}")
    return named(
        {"population": population, "prevalence": prevalence}, population_id=edition.population_id
    )


def _backtest(files: Files, last_year: int) -> Tables:
    """What was known ten years earlier, and the number who were ill in the end."""
    year, name = BACKTEST_YEAR, f"sweden_{BACKTEST_YEAR}"
    years, horizon = pooled(year), last_year - year
    nation = files.population.each(year, PEOPLE)
    chronic = [
        row
        for disease in ILL
        for row in parameters.chronic_rows(disease, files.register.rates(disease, years))
    ]
    dying = parameters.death_rows("all", deaths.all_causes(files.population.each, years))
    smoking = people.prevalence_rows(
        "smoking", files.smoothed["smoking"][year].at_each_age(), nation
    )
    ill = [
        {"disease": disease, "year": horizon, "first_age": horizon, "note": note}
        | {"persons": float(files.register.ill(disease, last_year)[:, horizon:].sum())}
        for disease, note in PUBLISHED["backtest_notes"].items()
    ]
    rates = {
        "chronic_diseases": each_with(chronic, source_id=f"ncdsim_register_{year}"),
        "death_rates": each_with(dying, source_id=f"pooled_deaths_{year}"),
        "relative_risks": parameters.risk_rows(["smoking"]),
        "health_weights": parameters.weight_rows(),
        "population_utilities": parameters.utility_rows(),
    }
    everyone = people.population_rows(NATION, nation)
    population = {
        "population": each_with(everyone, source_id=f"national_population_{year}"),
        "prevalence": each_with(smoking, source_id=f"ncdsim_prevalence_{year}"),
        "published_projection_ill": each_with(ill, source_id=f"ncdsim_ill_{last_year}"),
    }
    description = PUBLISHED["descriptions"]["backtest"].format(year=year)
    return parameter_set(name, None, description, rates) | named(population, population_id=name)


def _sources(files: Files, edition: Edition, year: int) -> dict[str, Row]:
    words = {
        "year": year,
        "next_year": year + 1,
        "years": f"{pooled(year)[0]}-{year}",
        "month": edition.month,
        "smoothed_year": edition.smoothed_year if year == edition.year else year,
        "causes_year": files.causes.year,
        "survey_year": files.survey_year,
        "window": files.window,
    }
    words |= PUBLISHED["publications"] | REVIEWED["publications"]
    rows = [
        {column: text.format(**words) for column, text in source.items()}
        for source in PUBLISHED["sources"] + REVIEWED["sources"]
    ]
    return {row["source_id"]: row | {"is_illustrative": False} for row in rows}
