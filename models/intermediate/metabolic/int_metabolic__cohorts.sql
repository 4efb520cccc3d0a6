-- The settings of each cohort, side by side.
with cohorts as (
    select * from {{ ref('int_metabolic__cases') }}
    where case_key = cohort_key
)

select
    cohorts.cohort_key,
    cohorts.baseline_key,
    cohorts.risk_key,
    cohorts.analysis_key,
    cohorts.is_base,
    {% for name in setting_limits() if name not in reward_settings() %}
        max(case when parameters.name = '{{ name }}' then parameters.value end) as {{ name }},
    {% endfor %}
    cohorts.scenario_id
from cohorts
inner join {{ ref('int_metabolic__case_parameters') }} as parameters using (case_key)
where parameters.parameter_table = 'settings'
group by all
