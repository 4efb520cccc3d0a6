-- What an amount is spent on, or saved on.
{{ config(alias='dim_kind') }}
-- depends_on: {{ ref('dim_scenario') }}

{{ constant_table(['kind_key', 'label', 'label_sv'], [
    ('programme', 'The programmes', 'Insatserna'),
    ('diseases', 'The diseases', 'Sjukdomarna'),
    ('added_years', 'Other care in the added years', 'Annan vård och omsorg under de vunna åren'),
]) }}
