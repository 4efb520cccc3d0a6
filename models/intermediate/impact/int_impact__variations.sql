-- Each draw's values, and each one-way case's.
{{ config(tags=['uncertainty']) }}
{{ build_after(['int_core__checked_scenarios']) }}
{{ variations(ref('int_impact__intervals'), 'coalesce(shared_stream, parameter)') }}
