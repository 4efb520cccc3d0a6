-- The interval of each uncertain value.
with cells as (
    select * from {{ ref('int_life_extension__values') }}
),

candidates as (
    select cells.*, {{ stated_interval('stated', []) }}
    from cells
    inner join {{ ref('life_extension_uncertainty') }} as stated on {{ interval_fits('stated', 'cells', []) }}
),

winners as (
    {{ winning_intervals('candidates') }}
)

select * from winners
