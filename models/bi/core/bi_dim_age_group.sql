-- A stored result may have an age group that the seeds no longer do, so the members come from the facts.
{{ config(alias='dim_age_group') }}

select
    age_group_key,
    case age_group_key when '(all)' then 'Not divided by age' else concat(age_group_key, ' years') end as label,
    case age_group_key when '(all)' then 'Inte fördelat på ålder' else concat(age_group_key, ' år') end as label_sv,
    cast(coalesce(nullif(regexp_extract(age_group_key, '[0-9]+', 0), ''), '999') as integer) as sort_order
from (
    select age_group_key from {{ ref('bi_health') }}
    union
    select age_group_key from {{ ref('bi_cases') }}
    union
    select '(all)' as age_group_key
) as members
