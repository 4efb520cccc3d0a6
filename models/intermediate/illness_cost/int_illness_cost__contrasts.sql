-- Every estimate that a scenario calls for, as a level of one regression against its base level.
with diseases as (
    select * from {{ ref('stg_illness_cost__diseases') }}
)

select
    diseases.scenario_id,
    kinds.component,
    diseases.disease,
    '' as comorbidity,
    times.time_since_diagnosis,
    concat(kinds.kind, times.suffix) as regression,
    diseases.disease as first_disease,
    '' as other_disease,
    cast(times.level as integer) as level,
    0 as base_level
from diseases
cross join (
    {{ constant_table(
        ['component', 'kind'], [('disease_alone', 'alone'), ('disease_with_comorbidity', 'comorbid')],
    ) }}
) as kinds
cross join ({{ constant_table(
    ['time_since_diagnosis', 'suffix', 'level'],
    [('any', '', 1), ('first_year', '_by_time', 1), ('later', '_by_time', 2)],
) }}) as times
where
    (diseases.has_times or times.suffix = '')
    and (kinds.kind = 'alone' or diseases.scenario_id in (
        select listed.scenario_id from diseases as listed
        group by listed.scenario_id
        having count(*) > 1
    ))

union all

select
    diseases.scenario_id,
    'comorbidity' as component,
    diseases.disease,
    others.disease as comorbidity,
    'any' as time_since_diagnosis,
    'pair' as regression,
    least(diseases.disease, others.disease) as first_disease,
    greatest(diseases.disease, others.disease) as other_disease,
    3 as level,
    case when diseases.disease < others.disease then 1 else 2 end as base_level
from diseases
inner join diseases as others on diseases.scenario_id = others.scenario_id and diseases.disease != others.disease

union all

select
    scenario_id,
    component,
    '' as disease,
    '' as comorbidity,
    'any' as time_since_diagnosis,
    component as regression,
    '' as first_disease,
    '' as other_disease,
    1 as level,
    0 as base_level
from {{ ref('stg_illness_cost__inputs') }}
cross join ({{ constant_table(['component'], ['death_without_disease', 'death_with_disease']) }}) as components
where has_deaths
