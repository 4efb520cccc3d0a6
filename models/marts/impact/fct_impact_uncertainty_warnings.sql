-- Intervals that are valid, and give other draws than they seem to.
{{ config(tags=['uncertainty']) }}
{{ build_after(['int_core__checked_scenarios']) }}

with intervals as (
    select
        *,
        parameter_table = 'prevalence' and value = 0 and lower_limit < upper_limit as is_on_nobody
    from {{ ref('int_impact__intervals') }}
),

others as (
    select * from intervals
    where not is_on_nobody
)

{{ skew_warnings('others', 'impact_uncertainty', 'prevalence') }}

{% for seed_name, condition in [('impact_uncertainty', 'is not null'), ('prevalence', 'is null')] %}
    union all

    select
    {{ warning(
        'interval_on_zero', seed_name, 'seed_line', 'count(*)',
        'A prevalence of zero has an interval in {count(*)} group(s), as in "{min(parameter)}". Relative limits '
        'cannot move it, and others can only raise it, so that the draws do not centre on the point result. Give '
        'a prevalence above zero, or no interval.',
        'En prevalens på noll har ett intervall i {count(*)} grupp(er), som i "{min(parameter)}". Relativa gränser '
        'kan inte flytta den, och andra kan bara höja den, så att dragningarna inte samlas kring punktskattningen. '
        'Ange en prevalens över noll, eller inget intervall.',
    ) }}
    from intervals
    where is_on_nobody and seed_line {{ condition }}
    group by scenario_id, seed_line
{% endfor %}
