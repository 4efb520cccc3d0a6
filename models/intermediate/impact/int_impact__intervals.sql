-- The interval of each uncertain value.
{{ config(tags=['uncertainty']) }}
{{ value_intervals(
    ref('int_impact__values'), 'impact_uncertainty', ['risk_factor', 'disease', 'payer', 'area', 'sex', 'age_group'],
) }}
