-- Each draw's values, and each one-way case's.
{{ build_after(['int_core__checked_scenarios']) }}
{{ variations(ref('int_projection__intervals'), 'coalesce(shared_stream, parameter)') }}
