-- Intervals that are valid, and give other draws than they seem to.
{{ config(tags=['uncertainty']) }}
{{ build_after(['int_core__checked_scenarios']) }}
{{ interval_warnings(ref('int_impact__intervals'), 'impact_uncertainty') }}
union all
{{ idle_draws_warning(ref('int_impact__intervals'), 'impact') }}
