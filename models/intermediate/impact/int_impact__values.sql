-- Every value that an uncertainty analysis may vary, in the unit that its seed states it in.
-- The model's own unit is that times the unit factor.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    {{ selected_scenarios('impact') }}
),

exposures as (
    select * from {{ ref('int_core__exposures') }}
    where is_targeted and scenario_id in (
            select scenarios.scenario_id from scenarios
            where {{ asks_variations('scenarios') }}
                or scenarios.scenario_id in (select scenario_id from {{ ref('impact_uncertainty') }})
        )
),

diseases as (
    select * from {{ ref('int_impact__diseases') }}
    inner join (
        select distinct
            scenario_id,
            risk_factor
        from exposures
    ) as targeted using (scenario_id, risk_factor)
),

cells as (
    select
        {{ impact_value('prevalence', 'current_prevalence') }},
        prevalence_line as stated_line
    from exposures

    union all

    select
        {{ impact_value('relative_risk', 'relative_risk') }},
        risk_line as stated_line
    from diseases
    where not wholly_attributable

    union all

    select
        {{ impact_value('incidence', 'incidence_rate * per_persons', '1 / per_persons') }},
        null as stated_line
    from (
        select distinct
            scenario_id,
            incidence_key
        from diseases
    ) as used
    inner join {{ ref('int_impact__incidence') }} using (incidence_key)
    inner join (
        select distinct
            scenario_id,
            area
        from exposures
    ) as areas using (scenario_id, area)

    union all

    select
        {{ impact_value('cost', 'annual_cost', 'price_factor') }},
        seed_line as stated_line
    from (
        select distinct
            scenario_id,
            disease,
            sex,
            age_group
        from diseases
    ) as used
    inner join {{ ref('stg_impact__costs') }} using (scenario_id, disease, sex, age_group)

    {% for name in ['qaly_weight', 'daly_weight'] %}
        union all

        select distinct
            {{ impact_value(name, name) }},
            null as stated_line
        from diseases
    {% endfor %}

    union all

    select
        {{ impact_value('programme_cost', 'annual_cost', 'price_factor') }},
        null as stated_line
    from {{ ref('int_core__programme_costs') }}
    where scenario_id in (select scenario_id from exposures)
)

select * from cells
