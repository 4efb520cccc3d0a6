-- The gate before the marts. It depends on every table of faults, so dbt skips it,
-- and with it every mart, when the test of one of them fails.
{{ config(post_hook="{{ mark_unfinished(this) }}") }}
{{ stop_on_faults([
    ref('int_core__seed_faults'),
    ref('int_core__faults'),
    ref('int_impact__faults'),
    ref('int_impact__reconciliation_faults'),
    ref('int_impact__uncertainty_faults'),
    ref('int_impact__programme_faults'),
    ref('int_metabolic__faults'),
    ref('int_metabolic__reconciliation_faults'),
    ref('int_life_extension__faults'),
    ref('int_life_extension__reconciliation_faults'),
    ref('int_illness_cost__faults'),
    ref('int_illness_cost__claims_faults'),
]) }}
{{ refuse_unfinished_scenarios() }}

select * from {{ ref('stg_core__scenarios') }}
where is_selected
