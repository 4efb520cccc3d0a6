-- Each event's cases per person and year, in each area and band. A group with prevalence needs its own rate.
-- Any other band with none takes that of the nearest younger band, and below the youngest there are no cases.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

-- Each area has every sex that any of the scenario's areas has.
{% for name, column in [('areas', 'area'), ('sexes', 'sex')] %}
    {{ name }} as (
        select distinct
            scenario_id,
            {{ column }}
        from {{ ref('stg_life_table__cohorts') }}
    ),
{% endfor %}

cells as (
    select
        scenario_id,
        diseases.parameter_set,
        diseases.disease,
        areas.area,
        sexes.sex,
        bands.age_group,
        bands.first_age,
        bands.has_prevalence
    from {{ ref('stg_life_table__diseases') }} as diseases
    inner join areas using (scenario_id)
    inner join sexes using (scenario_id)
    inner join scenarios using (scenario_id)
    inner join {{ ref('stg_core__age_bands') }} as bands using (population_id)
    where not (diseases.is_chronic or diseases.deaths_only) and diseases.part_of is null
        and coalesce(diseases.only_sex, sexes.sex) = sexes.sex
),

rates as (
    select
        *,
        max(case when has_prevalence or incidence_rate is not null then first_age end)
            over (partition by scenario_id, disease, area, sex order by first_age) as rated_age
    from ({{ with_incidence('cells') }}) as stated
),

rated as (
    select * from rates
    where first_age = rated_age
)

select
    scenario_id,
    rates.parameter_set,
    disease,
    area,
    sex,
    rates.age_group,
    rates.first_age as band_age,
    rated.age_group as rated_group,
    case when rates.rated_age is null then 0 else rated.incidence_rate end as incidence_rate,
    rated.per_persons,
    rated.incidence_line,
    coalesce(rated.is_own_rate, false) as is_own_rate
from rates
left join rated using (scenario_id, disease, area, sex, rated_age)
