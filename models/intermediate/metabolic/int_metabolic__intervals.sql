-- The interval of each uncertain value: from metabolic_uncertainty.csv, or else the cost's own,
-- or else the range that the scenario gives its one-way analysis.
{% set filters = ['name', 'part', 'cost_item', 'sex'] %}

with parameters as (
    select * from {{ ref('stg_metabolic__parameters') }}
    where analysis = 'base' and not (parameter_table = 'programme' and name = 'threshold')
),

candidates as (
    select
        parameters.scenario_id,
        parameters.value_id,
        parameters.parameter_table,
        parameters.value,
        {{ stated_interval('stated', filters) }}
    from parameters
    inner join {{ ref('metabolic_uncertainty') }} as stated on {{ interval_fits('stated', 'parameters', filters) }}

    union all

    -- An interval that stands in several rows of one state was printed once, and is drawn once.
    select
        scenario_id,
        value_id,
        parameter_table,
        value,
        value_id as own_name,
        min(value_id) over (partition by scenario_id, name, cost_item, value, lower_limit, upper_limit) as draw_key,
        'uniform' as distribution,
        'absolute' as scale,
        lower_limit,
        upper_limit,
        -1 as specificity,
        min(source_id) over (partition by scenario_id, name, cost_item, value, lower_limit, upper_limit) as source_id,
        cast(null as integer) as seed_line
    from parameters
    where lower_limit is not null and upper_limit is not null

    union all

    select
        scenario_id,
        parameters.value_id,
        parameters.parameter_table,
        parameters.value,
        {{ one_way_range_interval("concat_ws(' ', parameter_table, name, part, cost_item)", 'scenarios') }}
    from parameters
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
    where
        scenarios.one_way_range is not null
        and parameters.value != 0
        and (
            parameters.parameter_table not in ('equations', 'chd_shares', 'settings')
            or parameters.name = 'effect_share'
        )
),

winners as (
    {{ winning_intervals('candidates') }}
)

select
    *,
    case when scale = 'relative' then value else 1 end as multiplier
from winners
