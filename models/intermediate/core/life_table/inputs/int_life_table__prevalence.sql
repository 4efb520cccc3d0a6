-- Today's prevalence of each targeted risk factor: as stated, and as each run's inputs have it.
{{ config(meta={'joins_as_written': true}) }}
{% set group = ['risk_factor', 'sex', 'age_group'] %}

with stated as (
    select
        exposures.*,
        age_groups.first_age as band_age,
        exposures.current_prevalence as stated_prevalence,
        1e0 as target_factor
    from {{ ref('int_core__exposures') }} as exposures
    inner join {{ ref('age_groups') }} as age_groups on exposures.age_group = age_groups.age_group
    where exposures.is_targeted
),

varied as (
    {{ with_varied_values('stated', ['scenario_id', 'area', 'band_age', 'stated_prevalence'] + group, {
        'current_prevalence': (run_value_id('prevalence', group + ['area']), 0, 1),
        'overall_prevalence': (
            'case when overall_prevalence is not null then ' ~ run_value_id('prevalence', group) ~ ' end', 0, 1,
        ),
        'target_factor': (run_value_id('target', ['risk_factor']), -1e9, 1e9),
    }) }}
)

select * from varied
