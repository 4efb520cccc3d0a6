-- What is counted of each disease in the parameter set. A cost is that of a case, so with no cases there is none.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

rates as (
    select
        scenario_id,
        disease,
        bool_or(incidence > 0 or prevalence > 0) as has_chronic_cases,
        bool_or(death_rate > 0 or case_fatality * death_share > 0) as has_deaths
    from {{ ref('stg_life_table__disease_ages') }}
    group by scenario_id, disease
),

events as (
    select
        scenario_id,
        disease,
        bool_or(incidence_rate > 0) as has_events
    from {{ ref('int_life_table__incidence') }}
    group by scenario_id, disease
),

cases as (
    select
        scenario_id,
        disease,
        rates.has_deaths,
        rates.has_chronic_cases or coalesce(events.has_events, false) as has_cases
    from rates
    left join events using (scenario_id, disease)
),

costs as (
    select
        scenario_id,
        {% for payer in payer_savings() %}
            bool_or(payer = '{{ payer }}') as has_{{ payer }}_cost,
        {% endfor %}
        disease
    from {{ ref('stg_life_table__costs') }}
    group by scenario_id, disease
)

select
    scenario_id,
    disease,
    case
        when part_of is not null then 'left_out'
        when deaths_only then 'deaths_only'
        when is_chronic then 'chronic'
        else 'event'
    end as counted_as,
    {% for name in payer_savings() %}
        case when part_of is null then coalesce(has_cases and has_{{ name }}_cost, false) end as has_{{ name }}_cost,
    {% endfor %}
    has_deaths,
    part_of,
    has_cases
from {{ ref('stg_life_table__diseases') }}
left join cases using (scenario_id, disease)
left join costs using (scenario_id, disease)
where scenario_id in (select scenario_id from scenarios)
