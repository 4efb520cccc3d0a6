-- A stored result may have a disease that the seeds no longer do, so the members come from the facts.
{{ config(alias='dim_disease') }}

select
    members.disease_key,
    coalesce(diseases.label, members.disease_key) as label,
    coalesce(diseases.label_sv, members.disease_key) as label_sv,
    diseases.icd10_codes
from (select distinct disease_key from {{ ref('bi_cases') }}) as members
left join marts.dim_disease as diseases on members.disease_key = diseases.disease
