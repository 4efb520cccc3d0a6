-- The mathematics starts here, so it waits for the checks.
{{ build_after(['int_core__seed_faults', 'int_metabolic__parameter_faults', 'int_metabolic__profile_faults']) }}
{{ variations(ref('int_metabolic__intervals')) }}
