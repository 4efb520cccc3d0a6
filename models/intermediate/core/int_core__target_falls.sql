-- How far the targets move prevalence, and how far they could if all were scaled by one factor.
-- Only targets that shape a reported year count. A group aims for the one of them that lies furthest from today.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

segments as (
    select
        segments.*,
        scenarios.last_year
    from {{ ref('int_core__target_segments') }} as segments
    inner join scenarios on segments.scenario_id = scenarios.scenario_id
    -- People who age reach groups that hold nobody today.
    where segments.from_year < scenarios.last_year and (segments.persons > 0 or scenarios.follows_people)
),

aims as (
    select
        scenario_id,
        area,
        risk_factor,
        sex,
        age_group,
        max(persons) as persons,
        max(current_prevalence) as current_prevalence,
        case when max(to_fall) >= -min(to_fall) then max(to_fall) else min(to_fall) end as aimed_fall,
        min(case when to_fall != 0 then from_year + 1 end) as start_year,
        max(case when to_fall != from_fall then to_year end) as target_year,
        bool_or({{ turns_back('from_fall', 'to_fall') }}) as turns_back,
        max(case
            when is_last or to_year >= last_year
                then {{ interpolate('last_year', 'from_year', 'from_fall', 'to_year', 'to_fall') }}
        end) as last_year_fall,
        max({{ scale_limit('lowest', 'current_prevalence', 'to_fall') }}) as lowest_scale,
        min({{ scale_limit('highest', 'current_prevalence', 'to_fall') }}) as highest_scale
    from segments
    group by scenario_id, area, risk_factor, sex, age_group
),

age_groups as (
    select
        age_group,
        concat(cast(first_age as string), '-', cast(last_age as string)) as ages
    from {{ ref('age_groups') }}
),

means as (
    select
        scenario_id,
        area,
        risk_factor,
        sum(case when aimed_fall != 0 then persons end) as persons,
        sum(case when aimed_fall != 0 then persons * current_prevalence end) as exposed,
        sum(persons * aimed_fall) as persons_moved,
        100 * sum(persons * aimed_fall) as summed_fall,
        100 * sum(persons * last_year_fall) as summed_last_year_fall,
        max(aimed_fall) - min(aimed_fall) < 1e-12 as is_uniform,
        max(aimed_fall / nullif(current_prevalence, 0)) - min(aimed_fall / nullif(current_prevalence, 0)) < 1e-12
            as is_proportional,
        min(start_year) as start_year,
        max(target_year) as target_year,
        bool_or(turns_back) as turns_back,
        {% for sex in ['female', 'male'] %}
            {{ listed("case when aimed_fall != 0 and sex = '" ~ sex ~ "' then ages end") }} as {{ sex }}_ages,
        {% endfor %}
        max(lowest_scale) as lowest_scale,
        min(highest_scale) as highest_scale
    from aims
    inner join age_groups using (age_group)
    group by scenario_id, risk_factor, rollup(area)
)

select
    scenario_id,
    area,
    risk_factor,
    persons,
    is_uniform,
    target_year,
    summed_fall / persons as target_fall,
    summed_last_year_fall / persons as last_year_fall,
    summed_fall / persons * case when summed_fall > 0 then highest_scale else lowest_scale end as largest_fall,
    exposed / persons as prevalence_today,
    persons_moved,
    case when is_proportional then persons_moved / nullif(exposed, 0) end as relative_fall,
    start_year,
    turns_back,
    nullif(female_ages, '') as female_ages,
    nullif(male_ages, '') as male_ages
from means
where persons > 0
