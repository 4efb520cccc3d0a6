-- Each draw's values, and each one-way case's.
{{ build_after(['int_core__checked_scenarios']) }}
{{ variations(ref('int_life_table__intervals'), 'coalesce(shared_stream, parameter)') }}
