-- Tables of the RHS report that the model reproduces less well than the recorded baseline.
{{ config(tags=['baseline']) }}
{{ reconciliation_faults(ref('int_impact__reconciliation'), 'published_impact_baseline') }}
