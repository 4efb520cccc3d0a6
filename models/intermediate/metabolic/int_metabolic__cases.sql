-- Each evaluation of the model: the base case, a sensitivity analysis, a draw or a one-way case.
-- A variation shares with the base case what it does not change: the tables of risk, the baseline arm's
-- cohort, or both arms' cohorts.
with parameters as (
    select * from {{ ref('stg_metabolic__parameters') }}
),

reaches as (
    select
        scenario_id,
        intervals.parameter,
        max(parameters.reach) as reach
    from {{ ref('int_metabolic__intervals') }} as intervals
    inner join parameters using (scenario_id, value_id)
    group by scenario_id, intervals.parameter
),

-- An analysis shares nothing, so it reaches further than any one parameter.
cases as (
    select distinct
        scenario_id,
        analysis,
        0 as variation,
        4 as reach
    from parameters
    union all
    select
        scenario_id,
        'base' as analysis,
        variation,
        max(reach) as reach
    from {{ ref('int_metabolic__variations') }}
    left join reaches using (scenario_id, parameter)
    group by scenario_id, variation
),

numbered as (
    select
        *,
        analysis = 'base' and variation = 0 as is_base,
        cast(row_number() over (order by scenario_id, analysis, variation) as integer) as case_key
    from cases
)

select
    scenario_id,
    analysis,
    variation,
    is_base,
    {% for name, least_reach in [('analysis_key', 4), ('risk_key', 3), ('baseline_key', 2), ('cohort_key', 1)] %}
        case
            when reach >= {{ least_reach }} then case_key
            else max(case when is_base then case_key end) over (partition by scenario_id)
        end as {{ name }},
    {% endfor %}
    case_key
from numbered
