-- The new cases, the people ill, the deaths and the costs of each disease in the base year, whatever caused them.
-- Those who are past the last age group with a prevalence keep a band of their own, and take that group's exposure.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

bands as (
    select
        scenarios.scenario_id,
        bands.age_group,
        max_by(bands.age_group, case when bands.has_prevalence then bands.first_age end) over population as last_group,
        bands.first_age > max(case when bands.has_prevalence then bands.last_age end) over population as is_past
    from scenarios
    inner join {{ ref('stg_core__age_bands') }} as bands on scenarios.population_id = bands.population_id
    window population as (partition by scenarios.scenario_id)
),

costs as (
    {{ costs_by_payer(['scenario_id', 'disease', 'sex', 'age'], 'disease is not null') }}
),

cohorts as (
    select
        *,
        start_age as age
    from {{ ref('stg_life_table__cohorts') }}
),

rates as (
    select
        scenario_id,
        area,
        disease,
        sex,
        age,
        age_group,
        case when bands.is_past then bands.last_group else age_group end as exposure_group,
        cohorts.persons,
        coalesce(events.is_own_rate, false) as is_own_rate,
        -- A chronic disease has no event's rate, and an event's incidence and prevalence here are 0.
        diseases.incidence * (1 - diseases.prevalence) + coalesce(events.incidence_rate, 0) as new_cases,
        diseases.prevalence + coalesce(events.incidence_rate, 0) as ill,
        {{ implied_deaths('diseases') }} as deaths
    from cohorts
    inner join {{ ref('stg_life_table__disease_ages') }} as diseases using (scenario_id, sex, age)
    inner join bands using (scenario_id, age_group)
    left join {{ ref('int_life_table__incidence') }} as events using (scenario_id, disease, area, sex, age_group)
)

select
    scenario_id,
    rates.area,
    disease,
    sex,
    rates.age_group,
    rates.exposure_group,
    rates.is_own_rate,
    {{ sums(['new_cases', 'ill', 'deaths'], 'rates.persons') }},
    {{ sums(case_year_amounts(), 'rates.persons * rates.ill') }}
from rates
left join costs using (scenario_id, disease, sex, age)
group by all
