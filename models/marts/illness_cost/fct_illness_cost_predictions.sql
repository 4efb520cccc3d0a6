-- Equation 1, for every profile of up to two diseases: residual + main disease + comorbidity + death.
-- In the year of death a person incurs half of the first three. A part that is not shown leaves the total empty.
{% set group = 'scenario_id, sex, age_group' %}

with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

estimates as (
    select * from {{ ref('fct_illness_cost') }}
    where scenario_id in (select scenario_id from scenarios)
),

profiles as (
    select
        {{ group }},
        disease,
        comorbidity,
        time_since_diagnosis,
        0 as main_disease_cost,
        0 as comorbidity_cost
    from estimates
    where component = 'residual'

    union all

    select
        {{ group }},
        disease,
        comorbidity,
        time_since_diagnosis,
        estimate as main_disease_cost,
        0 as comorbidity_cost
    from estimates
    where component = 'disease_alone'

    union all

    select
        {{ group }},
        disease,
        earlier.comorbidity,
        latest.time_since_diagnosis,
        latest.estimate as main_disease_cost,
        earlier.estimate as comorbidity_cost
    from estimates as latest
    inner join estimates as earlier using (scenario_id, sex, age_group, disease)
    where latest.component = 'disease_with_comorbidity' and earlier.component = 'comorbidity'
),

fates as (
    select
        {{ group }},
        false as dies,
        has_disease = 'yes' as has_disease,
        0 as death_cost
    from estimates
    cross join ({{ constant_table(['has_disease'], ['yes', 'no']) }}) as answers
    where component = 'residual'

    union all

    select
        {{ group }},
        true as dies,
        component = 'death_with_disease' as has_disease,
        estimate as death_cost
    from estimates
    where component like 'death%'
)

select
    scenario_id,
    profiles.disease,
    profiles.comorbidity,
    profiles.time_since_diagnosis,
    fates.dies,
    sex,
    age_group,
    residuals.estimate as residual_cost,
    profiles.main_disease_cost,
    profiles.comorbidity_cost,
    fates.death_cost,
    (residuals.estimate + profiles.main_disease_cost + profiles.comorbidity_cost)
    / case when fates.dies then 2 else 1 end
    + fates.death_cost as predicted_cost,
    residuals.currency,
    residuals.price_year
from profiles
inner join fates using (scenario_id, sex, age_group)
inner join estimates as residuals using (scenario_id, sex, age_group)
where residuals.component = 'residual' and fates.has_disease = (profiles.disease is not null)
