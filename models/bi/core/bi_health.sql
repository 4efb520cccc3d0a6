-- Health gained. Every row of one scenario may be summed.
{{ config(alias='health') }}
{% set columns = dict(
    bi_group_columns(), programme='string', life_years_gained='double', qalys_gained='double', deaths_postponed='double',
) %}

select
    {{ bi_group_keys() }},
    {{ programme_key() }} as programme_key,
    life_years_gained,
    qalys_gained,
    deaths_postponed
from ({{ bi_rows('health', columns) }}) as health
