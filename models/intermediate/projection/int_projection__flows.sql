-- Each run's spending and savings in each year, from each perspective.
with scenarios as (
    {{ run_scenarios('projection') }}
),

totals as (
    select run_id, year, {{ sums(gained_measures()) }}
    from {{ ref('int_projection__totals') }}
    group by run_id, year
),

savings as (
    {{ by_perspective('totals', ['run_id', 'year']) }}
),

stated_spending as (
    select
        scenarios.scenario_id,
        stated.risk_factor,
        stated.payer,
        stated.year,
        stated.programme_cost,
        stated.value_id as cost_id
    from {{ ref('int_core__spending') }} as stated
    inner join scenarios on stated.scenario_id = scenarios.main_id
),

spending as (
    select
        inputs_id,
        risk_factor,
        year,
        perspective,
        sum(programme_cost) as programme_cost
    from ({{ with_varied_values(
        'stated_spending', ['risk_factor', 'payer', 'year'], {'programme_cost': ('cost_id', 0, 1e300)},
    ) }}) as varied
    inner join ({{ constant_table(['perspective'], perspective_payers() | list) }}) as perspectives
        on {{ bears_cost('perspective', 'varied.payer') }}
    group by inputs_id, risk_factor, year, perspective
),

flows as (
    select
        run_id,
        runs.scenario_id,
        runs.kind,
        risk_factor,
        perspective,
        savings.basis,
        year,
        coalesce(spending.programme_cost, 0) as programme_cost,
        savings.disease_cost_saved,
        savings.added_years_cost,
        savings.cost_saved,
        savings.qalys_gained
    from savings
    inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
    left join spending using (inputs_id, risk_factor, year, perspective)
)

{{ discounted_flows('flows', ['programme_cost', 'disease_cost_saved', 'added_years_cost', 'cost_saved']) }}
