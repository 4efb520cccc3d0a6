-- What a register counted in later years, beside what the model expected.
{{ config(tags=['later_counts']) }}
{{ reconciliation_mart(ref('int_projection__reconciliation'), 'projection') }}
