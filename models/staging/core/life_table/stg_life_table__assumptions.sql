-- Each selected scenario's scenario analyses. A row of chronic_diseases.csv holds five values, and an assumption
-- repeats those that it does not change. Over a set with newer rates it would bring back the old, and is left out.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

series as (
    select distinct
        parameter_set,
        disease,
        sex
    from {{ ref('chronic_diseases') }}
),

lineage as (
    select * from {{ ref('stg_core__parameter_lineage') }}
),

undone as (
    select
        lineage.parameter_set,
        min(assumed.disease) as undone_disease
    from lineage
    inner join {{ ref('parameter_sets') }} as sets on lineage.assumption = sets.parameter_set
    inner join lineage as base on lineage.parameter_set = base.parameter_set and sets.based_on = base.ancestor
    inner join series as own on lineage.ancestor = own.parameter_set
    inner join series as assumed
        on lineage.assumption = assumed.parameter_set and own.disease = assumed.disease and own.sex = assumed.sex
    where lineage.depth between 1 and base.depth - 1
    group by lineage.parameter_set
)

select
    scenarios.scenario_id,
    scenarios.main_id,
    scenarios.assumption,
    assumptions.label,
    coalesce(assumptions.label_sv, assumptions.label) as label_sv,
    assumptions.seed_line,
    undone.undone_disease
from scenarios
inner join {{ ref('assumptions') }} as assumptions on scenarios.assumption = assumptions.parameter_set
left join undone on scenarios.parameter_set = undone.parameter_set
