-- Each disease that a risk factor affects, in each group where it occurs, with what a case costs.
-- A missing parameter stays empty, and is a fault.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

health_weights as (
    {{ inherited_rows('health_weights') }}
),

costs as (
    select
        scenario_id,
        disease,
        sex,
        age_group,
        {% for payer in impact_payers() %}
            max(case when payer = '{{ payer }}' then annual_cost * price_factor end) as {{ payer }}_cost,
        {% endfor %}
        max(currency) as currency,
        max(result_price_year) as price_year
    from {{ ref('stg_impact__costs') }}
    group by scenario_id, disease, sex, age_group
),

cells as (
    select
        risks.*,
        {{ share_below_age('scenarios.sickness_insurance_end_age', 'age_groups.first_age', 'age_groups.last_age') }}
            as insured_share
    from {{ ref('int_core__risks') }} as risks
    inner join scenarios on risks.scenario_id = scenarios.scenario_id
    inner join {{ ref('age_groups') }} as age_groups on risks.age_group = age_groups.age_group
)

select
    scenario_id,
    cells.risk_factor,
    disease,
    sex,
    age_group,
    parameter_set,
    -- One number to join on, where tens of millions of rows would otherwise compare four texts.
    dense_rank() over (order by parameter_set, disease, sex, age_group) as incidence_key,
    cells.risk_lag,
    cells.curve_key,
    cells.relative_risk,
    cells.wholly_attributable,
    cells.former_excess_risk,
    cells.risk_line,
    {% for payer in impact_payers() %}
        costs.{{ payer }}_cost,
    {% endfor %}
    cast(cells.insured_share as double) as insured_share,
    health_weights.qaly_weight,
    health_weights.daly_weight,
    health_weights.seed_line as weight_line,
    costs.currency,
    costs.price_year
from cells
left join health_weights using (parameter_set, disease)
left join costs using (scenario_id, disease, sex, age_group)
