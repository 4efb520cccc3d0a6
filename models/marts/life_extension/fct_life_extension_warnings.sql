-- Intervals that are valid, and give other draws than they seem to.
{{ config(tags=['uncertainty']) }}
{{ build_after(['int_core__checked_scenarios']) }}
{{ skew_warnings(ref('int_life_extension__intervals'), 'life_extension_uncertainty') }}
union all
{{ idle_draws_warning(ref('int_life_extension__intervals'), 'life_extension') }}
