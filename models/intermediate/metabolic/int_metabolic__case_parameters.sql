-- The values that each case needs for its cohorts and its programme, with money in the scenario's price year.
-- What states and events are worth is in int_metabolic__rewards.
with cases as (
    select * from {{ ref('int_metabolic__cases') }}
),

parameters as (
    select
        parameters.*,
        intervals.parameter,
        intervals.scale
    from {{ ref('stg_metabolic__parameters') }} as parameters
    left join {{ ref('int_metabolic__intervals') }} as intervals using (scenario_id, value_id)
),

needed as (
    select
        parameters.*,
        cases.case_key,
        cases.variation
    from cases
    inner join parameters using (scenario_id, analysis)
    where parameters.parameter_table in ('settings', 'programme')

    union all

    select
        parameters.*,
        cases.case_key,
        cases.variation
    from cases
    inner join parameters using (scenario_id, analysis)
    where parameters.parameter_table in ('equations', 'death_risks', 'chd_shares') and cases.case_key = cases.risk_key
)

select
    needed.case_key,
    needed.parameter_table,
    needed.name,
    needed.part,
    needed.sex,
    needed.age,
    {{ case_value('needed', 'variations.drawn_value') }} as value
from needed
left join {{ ref('int_metabolic__variations') }} as variations using (scenario_id, variation, parameter)
