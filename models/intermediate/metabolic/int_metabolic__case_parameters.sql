-- The values that each case needs for its cohorts and its programme, with money in the scenario's price year.
-- What states and events are worth is in int_metabolic__rewards.
with needs as (
    select
        cases.case_key,
        cases.scenario_id,
        cases.analysis,
        cases.variation,
        kinds.parameter_table
    from {{ ref('int_metabolic__cases') }} as cases
    cross join (
        {{ constant_table(['parameter_table'], ['settings', 'programme', 'equations', 'death_risks', 'chd_shares']) }}
    ) as kinds
    where kinds.parameter_table in ('settings', 'programme') or cases.case_key = cases.risk_key
),

parameters as (
    select
        parameters.*,
        intervals.parameter,
        intervals.multiplier
    from {{ ref('stg_metabolic__parameters') }} as parameters
    left join {{ ref('int_metabolic__intervals') }} as intervals using (scenario_id, value_id)
)

select
    needs.case_key,
    parameter_table,
    parameters.name,
    parameters.part,
    parameters.sex,
    parameters.age,
    {{ case_value('parameters', 'variations.drawn_value') }} as value
from needs
inner join parameters using (scenario_id, analysis, parameter_table)
left join {{ ref('int_metabolic__variations') }} as variations using (scenario_id, variation, parameter)
