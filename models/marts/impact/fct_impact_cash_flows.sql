-- Spending and savings year by year, for scenarios with a programme cost or a discount rate.
-- Years before the scenario's first year of results count no savings.
{{ config(tags=['returns']) }}

with scenarios as (
    select * from ({{ checked_scenarios('impact') }}) as checked
    where {{ asks_returns('checked') }}
),

effects as (
    {% for name, risk_factor in [('int_impact__group_effects', 'risk_factor'), ('fct_impact_joint', "'joint'")] %}
        select scenario_id, {{ risk_factor }} as risk_factor, year, {{ sum_impact_measures() }}
        from {{ ref(name) }}
        where scenario_id in (select scenario_id from scenarios)
        group by all
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

spending as (
    select
        scenario_id,
        risk_factor,
        payer,
        year,
        sum(programme_cost) as programme_cost
    from {{ ref('int_core__spending') }}
    group by scenario_id, risk_factor, payer, year
),

payers as (
    select
        scenario_id,
        risk_factor,
        payer
    from effects
    cross join ({{ constant_table(['payer'], impact_payers() | list) }}) as savers
    union
    select
        scenario_id,
        risk_factor,
        payer
    from spending
),

years as (
    select
        scenario_id,
        {{ explode_numbers(0, 'last_year') }} as year
    from scenarios
),

flows as (
    select
        scenario_id,
        risk_factor,
        payer,
        year,
        coalesce(spending.programme_cost, 0) as programme_cost,
        coalesce(case payer
            {% for payer, name in impact_payers().items() %}
                when '{{ payer }}' then {{ name }}
            {% endfor %}
        end, 0) as cost_saved,
        coalesce(effects.qalys_gained, 0) as qalys_gained
    from payers
    inner join years using (scenario_id)
    left join spending using (scenario_id, risk_factor, payer, year)
    left join effects using (scenario_id, risk_factor, year)
)

select
    scenario_id,
    risk_factor,
    payer,
    year,
    programme_cost,
    cost_saved,
    discounted_programme_cost,
    discounted_cost_saved,
    discounted_qalys,
    currency,
    price_year
from ({{ discounted_flows('flows', ['programme_cost', 'cost_saved']) }}) as discounted
inner join {{ ref('int_impact__money_units') }} using (scenario_id)
