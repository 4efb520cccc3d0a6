-- Each disease that a risk factor affects, in each group where it occurs, with what a case costs.
-- A missing parameter stays empty, and is a fault.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

relative_risks as (
    {{ inherited_rows('relative_risks') }}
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

curves as (
    select distinct
        parameter_set,
        risk_factor,
        disease,
        curve_key
    from {{ ref('stg_impact__lag_curves') }}
),

exposed_groups as (
    select distinct
        scenario_id,
        risk_factor,
        sex,
        age_group
    from {{ ref('int_impact__exposures') }}
),

cells as (
    select
        exposed_groups.*,
        scenarios.parameter_set,
        scenarios.risk_lag,
        links.disease,
        {{ share_below_age('scenarios.sickness_insurance_end_age', 'age_groups.first_age', 'age_groups.last_age') }}
            as insured_share
    from exposed_groups
    inner join scenarios on exposed_groups.scenario_id = scenarios.scenario_id
    inner join (
        select distinct
            parameter_set,
            risk_factor,
            disease
        from relative_risks
    ) as links
        on scenarios.parameter_set = links.parameter_set and exposed_groups.risk_factor = links.risk_factor
    inner join {{ ref('diseases') }} as diseases
        on links.disease = diseases.disease and {{ applies_to('diseases', 'exposed_groups', ['sex']) }}
    inner join {{ ref('age_groups') }} as age_groups on exposed_groups.age_group = age_groups.age_group
)

select
    scenario_id,
    risk_factor,
    disease,
    sex,
    age_group,
    parameter_set,
    -- One number to join on, where tens of millions of rows would otherwise compare four texts.
    dense_rank() over (order by parameter_set, disease, sex, age_group) as incidence_key,
    cells.risk_lag,
    case when cells.risk_lag = 'curves' then coalesce(curves.curve_key, 0) else 0 end as curve_key,
    relative_risks.relative_risk,
    relative_risks.wholly_attributable,
    {% for payer in impact_payers() %}
        costs.{{ payer }}_cost,
    {% endfor %}
    cast(cells.insured_share as double) as insured_share,
    health_weights.qaly_weight,
    health_weights.daly_weight,
    costs.currency,
    costs.price_year
from cells
left join relative_risks using (parameter_set, risk_factor, disease, sex, age_group)
left join curves using (parameter_set, risk_factor, disease)
left join health_weights using (parameter_set, disease)
left join costs using (scenario_id, disease, sex, age_group)
