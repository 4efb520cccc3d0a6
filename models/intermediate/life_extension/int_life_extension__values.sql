-- Every value that a draw may vary: one for each parameter of each period, and the programme's cost.
with cells as (
    {{ measure_rows(ref('stg_life_extension__periods'), ['scenario_id', 'period'], life_extension_limits() | list) }}
)

select
    scenario_id,
    concat(measure, ' ', cast(period as string)) as value_id,
    measure as parameter_table,
    result as value
from cells
where measure != 'programme_cost' or period = 1
