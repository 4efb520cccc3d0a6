-- Whose money an amount is.
{{ config(alias='dim_payer') }}
-- depends_on: {{ ref('dim_scenario') }}

{{ constant_table(['payer_key', 'label', 'label_sv'], [
    ('medical', 'The region', 'Regionen'),
    ('municipal', 'The municipalities', 'Kommunerna'),
    ('sickness_insurance', 'Sickness insurance (a transfer)', 'Sjukförsäkringen (en transferering)'),
    ('other', 'Another payer', 'Annan betalare'),
]) }}
