-- Each counted disease's rates at each age. They are 0 in the sex that cannot have it.
-- A chronic disease's missing rates stay empty, and are a fault. An event needs no death rate.
with cells as (
    select
        ages.*,
        diseases.disease,
        diseases.disease_key,
        diseases.is_chronic,
        diseases.deaths_only,
        diseases.daly_weight,
        coalesce(diseases.only_sex, ages.sex) = ages.sex as occurs
    from {{ ref('stg_life_table__ages') }} as ages
    inner join {{ ref('stg_life_table__diseases') }} as diseases on ages.scenario_id = diseases.scenario_id
    where diseases.part_of is null
),

chronic as (
    {{ rows_by_age('chronic_diseases') }}
),

deaths as (
    {{ rows_by_age('death_rates') }}
)

select
    cells.scenario_id,
    cells.parameter_set,
    cells.disease,
    cells.disease_key,
    cells.sex,
    cells.age,
    cells.is_reached,
    cells.age_group,
    cells.band_age,
    cells.is_chronic,
    cells.deaths_only,
    cells.occurs,
    cells.daly_weight,
    cells.annual_change,
    cells.trend_years,
    {% for name in ['incidence', 'prevalence', 'remission', 'case_fatality', 'death_share'] %}
        case when cells.is_chronic and cells.occurs then chronic.{{ name }} else 0 end as {{ name }},
    {% endfor %}
    coalesce(deaths.death_rate, 0) as death_rate,
    coalesce(deaths.depth > cells.death_depth, false) as has_older_deaths,
    coalesce(chronic.first_age, deaths.first_age) as first_age,
    coalesce(chronic.seed_line, deaths.seed_line) as seed_line
from cells
left join chronic on cells.occurs and cells.disease = chronic.disease and {{ holds_at_age('chronic', 'cells') }}
left join deaths
    on cells.occurs and not cells.is_chronic and cells.disease = deaths.cause and {{ holds_at_age('deaths', 'cells') }}
