-- Spending and savings in each year from each perspective, in every variation and trial.
-- The savings are net of whatever costs of added years are counted, and the basis says which those are.
-- A payer bears its own part of a programme. The public purse and society bear all of it.
{% set effect = ['scenario_id', 'risk_factor', 'variation', 'fall_scale', 'year'] %}
{% set members = [] %}
{% for perspective, payers in projection_perspectives().items() %}
    {% for payer in payers %}
        {% do members.append((perspective, payer)) %}
    {% endfor %}
{% endfor %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_projection__variations')) }}
),

totals as (
    select {{ effect | join(', ') }}, {{ sums(projection_measures()) }}
    from {{ ref('int_projection__totals') }}
    group by {{ effect | join(', ') }}
),

savings as (
    select
        {{ effect | join(', ') }},
        perspective,
        sum(disease_cost_saved) as disease_cost_saved,
        sum(added_years_cost) as added_years_cost,
        case
            when count({{ net_cost_saved('payers.disease_cost_saved', 'payers.added_years_cost') }}) = count(*)
                then 'net'
            when count(payers.added_years_cost) > 0 then 'partly_net'
            else 'before_added_years'
        end as basis,
        max(qalys_gained) as qalys_gained
    from ({{ by_payer('totals', effect + ['qalys_gained']) }}) as payers
    inner join ({{ constant_table(['perspective', 'payer'], members) }}) as members using (payer)
    group by {{ effect | join(', ') }}, perspective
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
        scenario_id,
        risk_factor,
        variation,
        year,
        perspective,
        sum(programme_cost) as programme_cost
    from ({{ with_variations(
        'stated_spending', 'numbers', ['scenario_id', 'risk_factor', 'payer', 'year'],
        {'programme_cost': ('cost_id', 0, 1e300)}, 'projection',
    ) }}) as varied
    inner join ({{ constant_table(['perspective'], projection_perspectives() | list) }}) as perspectives
        on perspective in (varied.payer, 'public', 'society')
    group by scenario_id, risk_factor, variation, year, perspective
),

flows as (
    select
        *,
        coalesce(spending.programme_cost, 0) as spent,
        {{ net_cost_saved('disease_cost_saved', 'coalesce(added_years_cost, 0)') }} as cost_saved,
        {{ discount_factor('scenarios.cost_discount_rate', 'year') }} as cost_discount,
        {{ discount_factor('scenarios.health_discount_rate', 'year') }} as health_discount
    from savings
    left join spending using (scenario_id, risk_factor, variation, year, perspective)
    inner join scenarios using (scenario_id)
)

select
    {{ effect | join(', ') }},
    perspective,
    basis,
    spent as programme_cost,
    disease_cost_saved,
    added_years_cost,
    spent * cost_discount as discounted_programme_cost,
    disease_cost_saved * cost_discount as discounted_disease_cost_saved,
    added_years_cost * cost_discount as discounted_added_years_cost,
    cost_saved * cost_discount as discounted_cost_saved,
    qalys_gained * health_discount as discounted_qalys
from flows
