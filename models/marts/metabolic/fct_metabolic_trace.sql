-- Where each profile's cohort stands at the end of each year.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

runs as (
    select * from {{ ref('int_metabolic__runs') }}
    where is_base and scenario_id in (select scenario_id from scenarios)
),

years as (
    select
        run_key,
        trace.year,
        {% for state in metabolic_moves() %}
            trace.in_{{ state }},
        {% endfor %}
        {{ disease_deaths() }} as disease_death,
        trace.other_death
    from {{ ref('int_metabolic__trace') }} as trace
    inner join runs using (run_key)

    union all

    select
        run_key,
        0 as year,
        {% for state in metabolic_moves() %}
            {{ 1 if state == 'risk' else 0 }} as in_{{ state }},
        {% endfor %}
        0 as disease_death,
        0 as other_death
    from runs
),

accumulated as (
    select
        *,
        sum(disease_death) over so_far as dead_of_disease,
        sum(other_death) over so_far as dead_of_other_causes
    from years
    window so_far as (partition by run_key order by year rows between unbounded preceding and current row)
)

select
    runs.scenario_id,
    runs.arm,
    runs.profile_id,
    accumulated.year,
    runs.start_age + accumulated.year as age,
    {% for state in metabolic_moves() %}
        accumulated.in_{{ state }},
    {% endfor %}
    accumulated.dead_of_disease,
    accumulated.dead_of_other_causes
from accumulated
inner join runs using (run_key)
