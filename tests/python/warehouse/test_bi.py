"""The schema bi: whatever is joined and grouped, a measure adds up to the scenario's total."""

from itertools import combinations

import duckdb
import pandas as pd
import pytest
from pytest import approx

from rhs.warehouse.connection import literal

MEASURES = {
    "health": ["life_years_gained", "qalys_gained", "deaths_postponed"],
    "money": ["amount"],
    "production": ["production_saved"],
    "cases": ["cases_avoided"],
}
HEALTH = ", ".join(MEASURES["health"])
AT_THE_END = "join marts.dim_scenario using (scenario_id) where horizon_year = last_year"
SUMMARY = f"marts.fct_projection_summary {AT_THE_END} and risk_factor = 'joint'"
SEVERAL = "select scenario_id from marts.fct_impact_targets group by 1 having count(distinct risk_factor) > 1"
# Each fact's totals, from other marts than those that it reads, by a mart that they need.
TOTALS = {
    "health": {
        "fct_projection": f"select scenario_id, {HEALTH} from {SUMMARY}",
        "fct_plan": f"""
            select scenario_id, {", ".join(f"sum(participants * {name})" for name in MEASURES["health"])}
            from marts.fct_plan_choices join marts.fct_programme_mean_effects using (scenario_id, programme)
            group by 1""",
    },
    "money": {
        "fct_projection": """
            select scenario_id, sum(
                coalesce(disease_cost_saved, 0) - coalesce(added_years_cost, 0) - coalesce(programme_cost, 0)
            )
            from marts.fct_projection_budget group by 1""",
        "fct_plan": """
            select scenario_id, sum(cost_saved) - any_value(spent)
            from marts.fct_plan_cash_flows
            join (select scenario_id, sum(programme_cost) as spent from marts.fct_plan_choices group by 1)
                using (scenario_id)
            where perspective = 'public' group by 1""",
    },
    "production": {
        "fct_projection": """
            select scenario_id, sum(coalesce(net_cost_saved, disease_cost_saved))
            from marts.fct_projection_costs where payer = 'production' group by 1""",
        "fct_plan": """
            select scenario_id,
                sum(participants * (production_saved - coalesce(production_added_years_cost, 0)))
            from marts.fct_plan_choices join marts.fct_programme_mean_effects using (scenario_id, programme)
            group by 1""",
    },
    "cases": {
        "fct_projection": f"select scenario_id, cases_avoided from {SUMMARY}",
        "fct_impact": f"""
            select scenario_id, sum(cases_avoided) from marts.fct_impact_summary {AT_THE_END}
                and scenario_id not in ({SEVERAL}) group by 1""",
        "fct_impact_joint": "select scenario_id, sum(cases_avoided) from marts.fct_impact_joint group by 1",
    },
}
each_build = pytest.mark.parametrize(
    "build", ["built", "dbt_built", "plans", "projections", "awkward"]
)


def copied(space):
    """The views' rows in memory. The file is attached under another name, as a BI tool may do."""
    connection = duckdb.connect()
    connection.execute(f"attach {literal(str(space.database))} as other (read_only)")
    for (name,) in connection.execute(
        "select view_name from duckdb_views() where schema_name = 'bi'"
    ).fetchall():
        connection.execute(f"create table {name} as from other.bi.{name}")
    return connection


def columns(connection, table):
    return [row[0] for row in connection.execute(f"describe {table}").fetchall()]


@each_build
def test_every_measure_under_every_join_and_grouping_equals_the_scenarios_total(request, build):
    space = request.getfixturevalue(build)
    marts, checked = set(space.query("from information_schema.tables").table_name), 0
    with copied(space) as connection:
        for fact, measures in MEASURES.items():
            parts = [space.query(query) for mart, query in TOTALS[fact].items() if mart in marts]
            expected = {
                row[0]: row[1:] for part in parts for row in part.fillna(0).itertuples(False)
            }
            keys = [name[:-4] for name in columns(connection, fact) if name.endswith("_key")]
            size = connection.execute(f"select count(*) from {fact}").fetchone()
            for names in (
                names for count in range(len(keys) + 1) for names in combinations(keys, count)
            ):
                joins = " ".join(f"inner join dim_{name} using ({name}_key)" for name in names)
                assert connection.execute(f"select count(*) from {fact} {joins}").fetchone() == size
            # A grouping by fewer columns only merges the groups of these.
            joins = " ".join(f"inner join dim_{name} using ({name}_key)" for name in keys)
            others = set(columns(connection, fact)) - {*measures, *(f"{key}_key" for key in keys)}
            labels = [f"dim_{key}.{label}" for key in keys for label in ("label", "label_sv")]
            groupings = [
                *combinations([*labels, *sorted(others)], 1),
                *combinations(labels[::2], 2),
                labels,
            ]
            sums = ", ".join(f"coalesce(sum({name}), 0) as {name}" for name in measures)
            for grouping in groupings:
                groups = ", ".join(["scenario_key", *grouping])
                grouped = f"select scenario_key, {sums} from {fact} {joins} group by {groups}"
                found = connection.execute(
                    f"select scenario_key, {sums} from ({grouped}) group by 1"
                ).fetchall()
                assert {row[0]: row[1:] for row in found} == {
                    name: approx(tuple(totals), rel=1e-9, abs=1e-6)
                    for name, totals in expected.items()
                }, (fact, grouping)
                checked += len(found)
    assert checked > 50


@each_build
def test_a_dimension_has_one_key_and_both_labels(request, build):
    with copied(request.getfixturevalue(build)) as connection:
        tables = [name for (name,) in connection.execute("show tables").fetchall()]
        assert len(tables) == 12
        for table in (name for name in tables if name.startswith("dim_")):
            rows = connection.execute(f"from {table}").df()
            assert [name for name in rows if name.endswith("_key")] == [f"{table[4:]}_key"]
            assert rows[f"{table[4:]}_key"].is_unique
            assert rows[[f"{table[4:]}_key", "label", "label_sv"]].notna().all().all()


def test_money_is_signed_marked_and_dated(plans):
    rows = plans.query("from bi.money where scenario_key = 'north'")
    sums = rows.groupby(["payer_key", "kind_key"]).amount.sum(min_count=1)
    assert sums["medical", "programme"] < 0 < sums["medical", "diseases"]
    assert sums["municipal", "added_years"] < 0 and pd.isna(
        sums["sickness_insurance", "added_years"]
    )
    assert set(rows.payer_key[rows.is_transfer]) == {"sickness_insurance"}
    assert "production" not in set(rows.payer_key) and set(rows.area_key) == {"Norrbottens län"}
    assert sorted(set(rows.calendar_year[rows.kind_key == "programme"])) == list(range(2027, 2032))
    unknown = plans.query(
        "from bi.money where programme_key = 'unpriced / quit' and kind_key = 'programme'"
    )
    assert len(unknown) > 0 and not unknown.is_counted.any()
    caveats = plans.query("from bi.dim_scenario where scenario_key = 'north'").iloc[0]
    assert "Only disease is counted" in caveats.caveats and "Bara sjukdom" in caveats.caveats_sv


def test_a_stored_result_keeps_a_disease_that_the_seeds_have_lost(rebuilt):
    with duckdb.connect(rebuilt.database) as file:
        file.execute("delete from marts.dim_disease where disease = 'copd'")
    joined = rebuilt.query(
        "from bi.cases join bi.dim_disease using (disease_key) where label = 'copd'"
    )
    assert len(joined) == len(rebuilt.query("from bi.cases where disease_key = 'copd'")) > 0


def test_a_view_of_the_users_own_is_not_overwritten(space):
    with duckdb.connect(space.database) as file:
        file.execute("create schema bi; create view bi.health as select 7 as mine")
    said = space.rhs("run", "obesity_lifetime", code=1).text
    assert "alter view bi.health rename to my_health" in said
    assert space.query("from bi.health").mine.item() == 7
