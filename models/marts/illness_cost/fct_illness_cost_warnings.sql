-- How many people in the claims no estimate rests on. Fewer than the smallest cell are not counted out.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

outside as (
    select
        scenario_id,
        scenarios.minimum_cell_size,
        case when sum(cells.persons) >= scenarios.minimum_cell_size then cast(sum(cells.persons) as bigint) end
            as persons
    from {{ ref('stg_illness_cost__cells') }} as cells
    inner join scenarios using (scenario_id)
    where cells.age_group is null
    group by scenario_id, scenarios.minimum_cell_size
),

worded as (
    select
        *,
        coalesce(cast(persons as string), concat('Fewer than ', cast(minimum_cell_size as string))) as how_many,
        coalesce(cast(persons as string), concat('Färre än ', cast(minimum_cell_size as string))) as how_many_sv
    from outside
)

select
{{ warning(
    'outside_age_groups', 'illness_cost_ages', none, 'persons',
    '{how_many} people in the claims are outside every age group, and are in no estimate. To count them, give the '
    'scenario age groups that hold them.',
    '{how_many_sv} personer i underlaget är utanför alla åldersgrupper och ingår inte i någon skattning. Ge '
    'scenariot åldersgrupper som omfattar dem om de ska räknas.',
) }}
from worded
