-- The sexes, and a member for figures that are not divided by sex.
{{ config(alias='dim_sex') }}
-- depends_on: {{ ref('dim_scenario') }}

{{ constant_table(['sex_key', 'label', 'label_sv'], [
    ('female', 'Women', 'Kvinnor'),
    ('male', 'Men', 'Män'),
    ('(all)', 'Not divided by sex', 'Inte fördelat på kön'),
]) }}
