-- Each age that people have or reach, with its death rate, that rate's trend, and utility.
-- A missing one stays empty, and is a fault. A set with no trend at all has one of 0.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

youngest as (
    select
        scenario_id,
        sex,
        min(start_age) as youngest_age
    from {{ ref('stg_life_table__cohorts') }}
    group by scenario_id, sex
),

ages as (
    select
        youngest.*,
        scenarios.parameter_set,
        scenarios.population_id,
        {{ explode_numbers('youngest.youngest_age', oldest_age()) }} as age
    from youngest
    inner join scenarios on youngest.scenario_id = scenarios.scenario_id
),

death_rates as (
    {{ rows_by_age('death_rates') }}
),

trends as (
    {{ rows_by_age('death_rate_trends') }}
),

trended as (
    select distinct parameter_set from trends
),

utilities as (
    {{ rows_by_age('population_utilities') }}
)

select
    ages.scenario_id,
    ages.parameter_set,
    ages.sex,
    ages.age,
    -- The youngest start with the prevalence of their own age, and meet the rates of the next.
    ages.age > ages.youngest_age as is_reached,
    bands.age_group,
    bands.first_age as band_age,
    death_rates.death_rate,
    death_rates.first_age as death_first_age,
    death_rates.seed_line as death_line,
    death_rates.depth as death_depth,
    {% for name, column in [('annual_change', 'annual_change'), ('trend_years', 'years')] %}
        case when trended.parameter_set is null then 0 else trends.{{ column }} end as {{ name }},
    {% endfor %}
    trends.first_age as trend_first_age,
    trends.seed_line as trend_line,
    utilities.utility,
    utilities.first_age as utility_first_age,
    utilities.seed_line as utility_line
from ages
inner join {{ ref('stg_core__age_bands') }} as bands
    on ages.population_id = bands.population_id and ages.age between bands.first_age and bands.last_age
left join death_rates on death_rates.cause = 'all' and {{ holds_at_age('death_rates', 'ages') }}
left join trends on {{ holds_at_age('trends', 'ages') }}
left join trended on ages.parameter_set = trended.parameter_set
left join utilities on {{ holds_at_age('utilities', 'ages') }}
