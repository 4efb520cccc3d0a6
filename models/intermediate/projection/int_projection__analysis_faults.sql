-- Sensitivity analyses that are faulty or too large.
{% set most_years = 1000000 %}

with scenarios as (
    {{ selected_scenarios('projection') }}
),

-- Areas with the same inputs share their life tables, and count as one. One with an interval of its own does not.
different_areas as (
    select distinct
        scenario_id,
        areas.reductions_digest,
        areas.prevalence_digest,
        case when areas.has_own_rates or stated.seed_line is not null then area end as own_area
    from {{ ref('int_projection__areas') }} as areas
    left join {{ ref('projection_uncertainty') }} as stated using (scenario_id, area)
),

counts as (
    {% for name, relation, counted, condition in [
        ('areas', 'different_areas', '*', 'true'),
        ('target_sets', ref('int_life_table__target_sets'), '*', 'is_varied'),
        ('parameters', ref('int_life_table__intervals'), 'distinct parameter', 'true'),
    ] %}
        select
            scenario_id,
            '{{ name }}' as kind,
            count({{ counted }}) as amount
        from {{ relation }}
        where {{ condition }}
        group by scenario_id
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

sizes as (
    select
        scenario_id,
        scenarios.seed_line,
        scenarios.last_year,
        scenarios.draws * (1 - 1 / scenarios.draw_age_step) as saved_by_sampling,
        max(case when kind = 'areas' then amount end) as areas,
        max(case when kind = 'target_sets' then amount end) as target_sets,
        scenarios.draws
        + 2 * max(case when kind = 'parameters' and {{ asks_one_way('scenarios') }} then amount else 0 end)
            as variations
    from scenarios
    inner join counts using (scenario_id)
    group by scenario_id, scenarios.seed_line, scenarios.last_year, scenarios.draws, scenarios.draw_age_step
)

select {{ fault('scenarios', 'seed_line', 'draws', message(
    '{variations} draws and one-way cases, times {target_sets} set(s) of targets, {areas} area(s) with different '
    'inputs and {last_year} years, is over the limit of ' ~ '{:,}'.format(most_years)
    ~ ', in which a draw counts as 1 / draw_age_step. Take fewer of them, or one area at a time.'
)) }}
from sizes
where (variations - saved_by_sampling) * target_sets * areas * last_year > {{ most_years }}

union all

{{ uncertainty_faults(ref('int_life_table__intervals'), 'projection_uncertainty', 'projection') }}
