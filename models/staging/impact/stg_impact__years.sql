-- The years that each scenario reports, and with lag curves the earlier ones that act on them.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

spans as (
    select
        scenario_id,
        case when risk_lag = 'curves' then least(first_year, 1) else first_year end as from_year,
        last_year
    from scenarios
    where first_year <= last_year and last_year <= 30 and first_year >= 0
)

select
    scenario_id,
    {{ explode_numbers('from_year', 'last_year') }} as year
from spans
