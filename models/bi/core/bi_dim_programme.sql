-- The programmes of each plan, and one member for the scenarios that have targets instead.
{{ config(alias='dim_programme') }}
{% set texts = ['programme', 'marked_label', 'marked_label_sv', 'assumed', 'assumed_sv'] %}

select
    {{ programme_key() }} as programme_key,
    programme,
    marked_label as label,
    marked_label_sv as label_sv,
    assumed,
    assumed_sv
from ({{ bi_rows('programmes', {}.fromkeys(texts, 'string')) }}) as planned

union all

select
    '(targets)' as programme_key,
    null as programme,
    'All the targets together' as label,
    'Alla mål tillsammans' as label_sv,
    null as assumed,
    null as assumed_sv
