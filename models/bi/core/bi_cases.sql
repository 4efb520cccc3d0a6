-- Cases avoided. Every row of one scenario may be summed.
{{ config(alias='cases') }}

select
    {{ bi_group_keys() }},
    disease as disease_key,
    cases_avoided
from ({{ bi_rows('cases', dict(bi_group_columns(), disease='string', cases_avoided='double')) }}) as avoided
