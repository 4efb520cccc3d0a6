-- Tables of the metabolic report that the model reproduces less well than the recorded baseline.
{{ config(tags=['baseline']) }}
{{ reconciliation_faults(ref('int_metabolic__reconciliation'), 'published_metabolic_baseline') }}
