-- The life tables to work out, each for as long and in as much detail as any of its runs needs.
-- They have keys to their inputs, and no scenario, run, area or sex. So nothing else can reach the method.
select
    arms.life_table_id,
    arms.population_table_id,
    {{ life_table_keys() }},
    max(runs.last_year) as last_year,
    bool_or(runs.is_detailed) as is_by_disease
from {{ ref('int_life_table__arms') }} as arms
inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
group by all
