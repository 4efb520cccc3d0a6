-- Each run's spending and savings in each year, from each perspective.
-- The savings are net of whatever unrelated future costs are counted, and the basis says which those are.
-- A payer bears its own part of a programme. The public purse and society bear all of it.
{% set members = [] %}
{% for perspective, payers in perspective_payers().items() %}
    {% for payer in payers %}
        {% do members.append((perspective, payer)) %}
    {% endfor %}
{% endfor %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

totals as (
    select run_id, year, {{ sums(gained_measures()) }}
    from {{ ref('int_projection__totals') }}
    group by run_id, year
),

savings as (
    select
        run_id,
        year,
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
    from ({{ by_payer('totals', ['run_id', 'year', 'qalys_gained']) }}) as payers
    inner join ({{ constant_table(['perspective', 'payer'], members) }}) as members using (payer)
    group by run_id, year, perspective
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
        on perspective in (varied.payer, 'public', 'society')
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
        {{ net_cost_saved('disease_cost_saved', 'coalesce(added_years_cost, 0)') }} as cost_saved,
        savings.qalys_gained
    from savings
    inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
    left join spending using (inputs_id, risk_factor, year, perspective)
)

{{ discounted_flows('flows', ['programme_cost', 'disease_cost_saved', 'added_years_cost', 'cost_saved']) }}
