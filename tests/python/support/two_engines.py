"""The same project built on DuckDB and on Spark, and what must then be the same."""

import json
import re

import duckdb
import numpy as np
import openpyxl
import pandas as pd
import pyarrow.parquet as pq

from support import plans, projections
from support.awkward import interval, target
from support.space import copy_project

# Names that a folder must escape, or that look like a number.
SWEDISH, PARQUET = "Åre's 50% a/b=c", "007"
SCENARIOS = ["stockholm", "stockholm_decision", "metabolic_programme", "obesity_lifetime"]
SCENARIOS += ["synthetic_claims", SWEDISH, PARQUET, "projected"]
PLANS = ["mixed", "sampled", "tight", "unpriced", "nothing"]
SCENARIOS += ["sweden", "sweden_backtest", "sweden_programmes", *PLANS]
AWKWARD = """Quotes ' " and \\ ${env:HOME} {{ 1 }}; åäö"""
# A time; digests of numbers as each engine spells them; and computed less published, which keeps
# few of their digits. Those two and their relative difference are compared.
UNLIKE = ["built_at", "input_fingerprint", "difference"]
OF_THE_BUILD = re.compile(r"(?<![\w.])[0-9a-f]{16}(?![\w.])|\d{4}-\d\d-\d\d \d\d:\d\d(:\d\d)?")
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")


def prepare(folder):
    """The project, with claims in two more formats and every analysis switched on."""
    space = copy_project(folder)
    people = pd.read_csv(folder / "examples/synthetic_claims.csv").head(6000)
    people.to_parquet(folder / "people.parquet")
    swedish = people.assign(cost=people.cost + 0.5 * (people.cost > 0))
    swedish["sex"] = swedish.sex.map({"m": "män", "f": "kvinnor"})
    text = "Uttag för året\n" + swedish.to_csv(sep=";", decimal=",", index=False)
    space.file("people [1].csv", text, "latin-1")
    for name, reading in {
        SWEDISH: {
            "file": "people [1].csv",
            "encoding": "latin_1",
            "decimal_mark": "comma",
        },
        PARQUET: {"file": "people.parquet"},
    }.items():
        space.add("scenarios", scenario_id=name, model="illness_cost", description=AWKWARD)
        space.add("illness_cost_inputs", reading, scenario_id=name, currency="SEK", price_year=2024)
        space.add("illness_cost_diseases", scenario_id=name, disease="it's", flag_column="copd")
    space.change(
        "scenarios", {"scenario_id": "stockholm_decision"}, draws=50, combine_risk_factors="true"
    )
    own = {"parameter_set": "rhs_2012_reviewed", "source_id": "illustrative"}
    points = [{"years": 1.5, "share": 0.2}, {"years": 7, "share": 0.9}]
    space.add("lag_curves", *points, **own, risk_factor="smoking", disease="copd")
    # A relapse, a target beyond the horizon, and a fall that a drawn prevalence cannot make.
    targets = [target("obesity", 3, -0.069, sex="female"), target("alcohol", 20, -0.03)]
    space.add("targets", *targets, scenario_id="stockholm_decision")
    # Women's obesity as an age profile that was scaled to one survey figure.
    for ages, share in [("18-44", 0.07), ("45-64", 0.15), ("65-84", 0.15)]:
        cell = {"risk_factor": "obesity", "sex": "female", "age_group": ages}
        limits = {"lower_limit": share * 0.99, "upper_limit": share * 1.01}
        space.change(
            "prevalence", cell | {"population_id": "stockholm_2012"}, scaled_to=0.11, **limits
        )
    space.change("diseases", {"disease": "stroke"}, icd10_codes="I61.x I63—I64", label="'=Stroke")
    space.add(
        "lag_curves", *points, **own, risk_factor="obesity", disease="copd"
    )  # It is not used.
    skewed = interval("qaly_weight", "normal", 0.99, 1.1)
    space.add("impact_uncertainty", skewed, scenario_id="stockholm_decision")
    space.change("metabolic_programmes", {}, effect_years="")
    space.add("illness_cost_ages", scenario_id=PARQUET, first_age=30, last_age=70)
    space.change("scenarios", {"scenario_id": "metabolic_programme"}, draws=20, individuals=200)
    space.change("scenarios", {"scenario_id": "obesity_lifetime"}, draws=50)
    space.add(
        "life_extension_uncertainty",
        {"parameter_table": "hazard_ratio", "distribution": "beta", "source_id": "illustrative"},
        scenario_id="obesity_lifetime",
        lower_limit=0.65,
        upper_limit=0.85,
    )
    projections.add(space, "projected", *projections.SCENARIOS["varied"])
    projections.add_analyses(space, "projected")
    space.change("scenarios", {"scenario_id": "projected"}, sickness_insurance_end_age="")
    space.change("scenarios", {"scenario_id": "sweden"}, last_year=12, draws=10)
    areas = [{"area": "Gotlands län"}, {"area": "Skåne län"}]
    space.add("scenario_areas", *areas, scenario_id="sweden")
    spending = {"payer": "medical", "first_year": 1, "last_year": 3, "annual_cost": 5e7}
    space.add("programme_costs", spending | projections.SEK, scenario_id="sweden")
    plans.add(space, PLANS)
    space.add("scenario_areas", areas[0], scenario_id="sweden_programmes")
    for name in ("sampled", "sweden_programmes"):
        space.change("scenarios", {"scenario_id": name}, draws=40)
    for name in ("semaglutide", "weight_management", "activity_on_prescription", "alcohol_advice"):
        space.remove("plans", scenario_id="sweden_programmes", programme=name)
    return space


def build(space, target):
    space.dbt("build", "--target", target, "--vars", json.dumps({"scenario": SCENARIOS}))


def change_a_target(space):
    space.change("targets", {"scenario_id": "stockholm_decision", "year": "10"}, value=-0.03)


def build_again(space, target, scenarios, select, exclude=()):
    space.dbt(
        *["build", "--target", target, "--vars", json.dumps({"scenario": scenarios})],
        *["--select", *select, "--exclude", "test_type:unit", *exclude],
    )


def spark_table(warehouse, mart):
    files = warehouse / "marts.db" / mart / "**/*.parquet"
    return duckdb.read_parquet(str(files), hive_partitioning=True).df()


def in_order(frame):
    frame = frame.drop(columns=UNLIKE, errors="ignore").sort_index(axis="columns")
    if "row_values" in frame:
        frame = frame.query("input_table != 'claims'").copy()  # when the file was written
        for name in ("row_key", "row_values"):
            frame[name] = [json.dumps(json.loads(text)) for text in frame[name]]
    labels = list(frame.select_dtypes(exclude="float").drop(columns="swing_rank", errors="ignore"))
    return frame.sort_values(
        [*labels, *frame.filter(["threshold", "start_age"])], ignore_index=True
    )


def assert_same_rows(found, expected, what):
    found, expected = in_order(found), in_order(expected)
    assert list(found) == list(expected), what
    for name, column in expected.items():
        # A difference that should be zero keeps the rounding of the sums that it is taken from.
        noise = max(1e-9, 1e-12 * column.abs().max()) if column.dtype == float else 0
        # The first year's years of life are such a difference, and this is divided by them.
        rtol = 1e-7 if name == "vanishing_cost_per_year" else 1e-9
        pd.testing.assert_series_equal(
            found[name], column, check_dtype=False, rtol=rtol, atol=noise, obj=f"{what}.{name}"
        )


def assert_same_marts(on_duckdb, warehouse):
    marts = on_duckdb.query(
        "from information_schema.tables where table_schema = 'marts'"
    ).table_name
    assert len(marts) > 40
    for mart in marts:
        expected = on_duckdb.query(f"from marts.{mart}")
        if mart == "fct_metabolic_reconciliation":  # Its scenario is not among these.
            continue
        assert len(expected) > 0, mart
        assert_same_rows(spark_table(warehouse, mart), expected, mart)


def _outputs(space, scenario, *source):
    """What show, report and export give: texts, and the tidy data."""
    shown = space.rhs("show", scenario, *source)
    for kind in ("html", "xlsx", "csv", "parquet"):
        space.rhs("report" if kind == "html" else "export", scenario, "-o", f"out.{kind}", *source)
    texts = {"show": shown.out + shown.err, "report": space.text("out.html")}
    for sheet in openpyxl.load_workbook(space.root / "out.xlsx"):
        texts[sheet.title] = "\n".join(" | ".join(map(str, row)) for row in sheet.values)
    csv = pd.read_csv(space.root / "out.csv", dtype={"scenario_id": str})
    return texts, csv, pq.read_table(space.root / "out.parquet")


def assert_same_text(found, expected, what):
    """But for the fingerprint, the time of the build, and the last digits of a figure."""
    found, expected = (NUMBER.split(OF_THE_BUILD.sub("", text)) for text in (found, expected))
    assert found[::2] == expected[::2], what
    found, expected = (np.array(parts[1::2], float) for parts in (found, expected))
    np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-9, err_msg=what)


def assert_same_outputs(on_duckdb, on_spark, warehouse, scenario):
    texts, csv, parquet = _outputs(on_spark, scenario, "--spark", warehouse)
    expected_texts, expected_csv, expected_parquet = _outputs(on_duckdb, scenario)
    assert "stale" not in texts["show"].lower()
    assert list(texts) == list(expected_texts)
    for what, text in texts.items():
        assert_same_text(text, expected_texts[what], what)
    assert list(csv) == list(expected_csv) == parquet.column_names
    assert parquet.schema.types == expected_parquet.schema.types
    assert_same_rows(csv, expected_csv, "csv")
    assert_same_rows(parquet.to_pandas(), expected_parquet.to_pandas(), "parquet")
