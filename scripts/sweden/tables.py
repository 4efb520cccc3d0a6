"""All of an edition's rows, by table."""

from collections.abc import Callable, Iterable, Mapping

from rhs.intake.areas import NATION
from rhs.tabular.tables import Row
from scripts.sweden import costs, deaths, parameters, people, shipped
from scripts.sweden.ages import SEXES
from scripts.sweden.counts import DEATHS, PEOPLE
from scripts.sweden.edition import BACKTEST_YEAR, Edition, pooled
from scripts.sweden.folder import Files
from scripts.sweden.register import ILL
from scripts.sweden.shipped import PUBLISHED, REPORT

Tables = dict[str, list[Row]]
OWNERS = ("parameter_set", "population_id", "source_id")
CARDIOVASCULAR = "all_cardiovascular"
MOST_DEATHS_OFF = 0.1


def owner(row: Row) -> tuple[str, str]:
    """The column and the name of the set, population or source that a row belongs to."""
    return next((name, row[name]) for name in OWNERS if name in row)


def edition_tables(files: Files, edition: Edition, say: Callable[[str], None]) -> Tables:
    for year in pooled(edition.year):
        say(_deaths_compared(files, year))
    main = _main_set(files, edition)
    parts = [main, *_assumptions(main, edition), _counties(files, edition, say)]
    sources = _sources(files, edition, edition.year)
    if edition.is_shipped:
        parts.append(_backtest(files, edition.year))
        sources = _sources(files, edition, BACKTEST_YEAR) | sources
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
        chronic += _with(rows, source_id=f"ncdsim_register_{year}")
    diabetes = parameters.chronic_rows("diabetes", parameters.diabetes(files))
    dying = parameters.death_rows("all", deaths.all_causes(files.population, [year]))
    dying = _with(dying, source_id=f"deaths_{year}")
    for event in PUBLISHED["events_with_deaths"]:
        rows = parameters.death_rows(
            event, causes.rates(shipped.icd10_codes(event), files.population)
        )
        dying += _with(rows, source_id=f"causes_of_death_{causes.year}")
    description = PUBLISHED["descriptions"]["main"].format(year=year)
    return _set(
        edition.parameter_set,
        "rhs_2012_reviewed",
        description,
        {
            "chronic_diseases": chronic + _with(diabetes, source_id=f"diabetes_{year}"),
            "death_rates": dying,
            "relative_risks": parameters.risk_rows(PUBLISHED["relative_risks"]),
            "lag_curves": parameters.lag_rows(),
            "health_weights": parameters.weight_rows(),
            "disease_costs": costs.disease_cost_rows(files),
            "other_costs": costs.other_cost_rows(files),
            "population_utilities": parameters.utility_rows(),
            "incidence": _with(parameters.every_group(), **PUBLISHED["deaths_only"]),
        },
    )


def _assumptions(main: Tables, edition: Edition) -> list[Tables]:
    heart = shipped.rows("relative_risks", parameter_set=REPORT, disease="ischaemic_heart_disease")
    vascular = [row for row in main["chronic_diseases"] if row["disease"] == CARDIOVASCULAR]
    no_deaths = [{"cause": "copd", "sex": sex, "first_age": 0, "death_rate": 0} for sex in SEXES]
    cost = shipped.rows("disease_costs", parameter_set=REPORT, disease="diabetes", payer="medical")
    own_rows = {
        "heart_risks": {"relative_risks": _with(heart, disease=CARDIOVASCULAR)},
        "all_excess_deaths": {"chronic_diseases": _with(vascular, death_share=1)},
        "no_copd_deaths": {"death_rates": _with(no_deaths, source_id="left_out")},
        "free_diabetes": {"disease_costs": _with(cost, annual_cost=0, source_id="left_out")},
    }
    sets = []
    for name, words in PUBLISHED["assumptions"].items():
        labels = {"assumptions": [{"label": words["label"], "label_sv": words["label_sv"]}]}
        parent = edition.parameter_set
        sets.append(_set(f"{parent}_{name}", parent, words["description"], own_rows[name] | labels))
    return sets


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
        prevalence += _with(national, source_id=source_id)
        for county in files.counties:
            if county not in levels:
                say(f"{county} has no figure for {name}, and keeps the national ones.")
            rows = people.scaled_rows(national, county, levels.get(county, sweden), sweden)
            kind = "estimate" if county in levels else "unsurveyed"
            prevalence += _with(rows, source_id=f"county_{kind}_{year}")
    population = _with(population, source_id=f"scb_population_{year + 1}")
    return _named(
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
    dying = parameters.death_rows("all", deaths.all_causes(files.population, years))
    smoking = people.prevalence_rows(
        "smoking", files.smoothed["smoking"][year].at_each_age(), nation
    )
    ill = [
        {"disease": disease, "year": horizon, "first_age": horizon, "note": note}
        | {"persons": float(files.register.ill(disease, last_year)[:, horizon:].sum())}
        for disease, note in PUBLISHED["backtest_notes"].items()
    ]
    rates = {
        "chronic_diseases": _with(chronic, source_id=f"ncdsim_register_{year}"),
        "death_rates": _with(dying, source_id=f"pooled_deaths_{year}"),
        "relative_risks": parameters.risk_rows(["smoking"]),
        "health_weights": parameters.weight_rows(),
        "population_utilities": parameters.utility_rows(),
    }
    everyone = people.population_rows(NATION, nation)
    population = {
        "population": _with(everyone, source_id=f"national_population_{year}"),
        "prevalence": _with(smoking, source_id=f"ncdsim_prevalence_{year}"),
        "published_projection_ill": _with(ill, source_id=f"ncdsim_ill_{last_year}"),
    }
    description = PUBLISHED["descriptions"]["backtest"].format(year=year)
    return _set(name, None, description, rates) | _named(population, population_id=name)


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
    } | PUBLISHED["publications"]
    rows = [
        {column: text.format(**words) for column, text in source.items()}
        for source in PUBLISHED["sources"]
    ]
    return {row["source_id"]: row | {"is_illustrative": False} for row in rows}


def _set(name: str, based_on: str | None, description: str, tables: Tables) -> Tables:
    row = {"model": "projection", "based_on": based_on, "description": description}
    return _named({"parameter_sets": [row]} | tables, parameter_set=name)


def _named(tables: Mapping[str, list[Row]], **name: str) -> Tables:
    return {table: _with(rows, **name) for table, rows in tables.items()}


def _with(rows: Iterable[Row], **values: object) -> list[Row]:
    return [row | values for row in rows]
