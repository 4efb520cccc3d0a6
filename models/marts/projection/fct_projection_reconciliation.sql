-- What a register counted in later years and what other studies have found, beside the model's figures.
{{ config(tags=['outside_figures']) }}
{% set compared %}
    (
        select * from {{ ref('int_projection__reconciliation') }}
        union all
        select * from {{ ref('int_projection__outside_evidence') }}
    ) as compared
{% endset %}
{{ reconciliation_mart(compared, 'projection') }}
