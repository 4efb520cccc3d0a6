"""The sheet of assumptions lists what a result used, and nothing of other areas or diseases."""

import pandas as pd
import pytest

from rhs.declarations import schema
from rhs.inputs.reading import read_inputs
from rhs.intake.seeds import records
from rhs.report import assumptions
from rhs.report.used.rows import used_rows
from rhs.storage.workspace import Workspace
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from support.two_engines import assert_same_rows

# The tables from which rows are left out.
FILTERED = [
    *["population", "prevalence", "relative_risks", "incidence", "disease_costs", "health_weights"],
    *[
        "lag_curves",
        "death_rates",
        "former_exposure",
        "price_index",
        "age_structure",
        "exposure_levels",
    ],
]


def listed(space, name, language="en"):
    with space.scenario(name) as scenario:
        return pd.DataFrame(assumptions.listed(scenario, scenario.words(language)).rows)


@pytest.mark.parametrize(
    ("build", "name", "model"),
    [
        ("plans", "north", "fct_programme_effects"),
        ("built", "stockholm_projection", "fct_projection"),
        ("built", "stockholm_decision", "fct_impact"),
    ],
)
def test_the_listed_rows_alone_give_the_same_result(request, build, name, model):
    space = request.getfixturevalue(build)
    with space.scenario(name) as scenario:
        used = used_rows(scenario)
    inputs, removed = read_inputs(Workspace.at(space.root)), 0
    for table in FILTERED:
        key = [column for column in schema.tables()[table].key if column not in schema.OWNERS]
        wanted = {
            tuple(row.key.get(column) for column in key) for row in used if row.table == table
        }
        is_kept = [
            tuple(row[column] for column in key) in wanted for row in records(inputs[table].frame)
        ]
        removed += is_kept.count(False)
        frame = inputs[table].frame
        # A disease is followed if it has any relative risk, so those are spoilt and not removed.
        if table == "relative_risks":
            inputs[table].frame = frame.assign(relative_risk=frame.relative_risk.where(is_kept, 9))
        else:
            inputs[table].frame = frame[is_kept]
    preview = Preview(inputs, Request((name,)), space.root)
    preview.skip_checks()
    stored = space.query(f"from marts.{model} where scenario_id = '{name}'")
    assert_same_rows(preview.frame(model), stored, model)
    assert removed > 5000


def test_a_countys_plan_lists_its_own_area_diseases_and_costs(plans):
    rows = listed(plans, "north")
    said = " ".join(rows.applies_to)
    assert "Norrbottens län" in said and "Daily smoking" in said
    assert not [word for word in ("Skåne", "Stroke", "Obesity", "Varenicline") if word in said]
    assert "age_structure" not in set(rows.input_table)
    effect = rows.query("quantity == 'Effect in the first year' and applies_to == 'Cytisine'").iloc[
        0
    ]
    assert (effect.input_value, effect.input_lower, effect.input_upper) == (0.084, 0.048, 0.127)
    assert (
        effect.citation
        == plans.query("from marts.dim_programme where programme = 'cytisine'").citation[0]
    )
    assert rows.query("quantity == 'What a QALY is worth'").input_value.item() == 5e5
    assert rows.input_analysis.nunique() == 5 and "gone by year 5" in " ".join(
        rows.input_standing.dropna()
    )
    costs = listed(plans, "north_budget").query("applies_to.str.startswith('Cytisine')")
    assert costs[costs.quantity.str.contains("ost per participant")].input_value.tolist() == [1800]


def test_an_option_of_the_run_stands_for_the_value_that_it_overrode(second_run):
    assert listed(second_run, "stockholm").query("quantity == 'Draws'").input_value.item() == 20


@pytest.mark.parametrize(
    "name",
    [
        "stockholm_decision",
        "sweden_programmes",
        "metabolic_programme",
        "obesity_lifetime",
        "synthetic_claims",
    ],
)
def test_every_assumption_has_a_swedish_name_and_illustrative_ones_are_marked(built, name):
    english, swedish = (listed(built, name, language) for language in ("en", "sv"))
    assert set(english.quantity[english.quantity == swedish.quantity]) <= {"BMI", "HbA1c"}
    assert ("Illustrative" in set(english.input_standing)) == (name != "sweden_programmes")
