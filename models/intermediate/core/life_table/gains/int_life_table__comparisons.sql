-- The life table of each run, area and sex, beside that of its comparator.
-- Areas in which both are the same have one comparison.
select
    runs.run_id,
    runs.scenario_id,
    runs.kind,
    runs.is_sampled,
    own.area,
    own.sex,
    own.life_table_id,
    other.life_table_id as comparator_table_id,
    cast(dense_rank() over (order by runs.run_id, own.sex, own.life_table_id, other.life_table_id) as integer)
        as comparison_id
from {{ ref('int_life_table__runs') }} as runs
inner join {{ ref('int_life_table__arms') }} as own on runs.run_id = own.run_id
inner join {{ ref('int_life_table__arms') }} as other
    on runs.comparator_id = other.run_id and own.area = other.area and own.sex = other.sex
