-- The interval of each uncertain value.
{{ value_intervals(ref('int_projection__values'), 'projection_uncertainty', projection_value_filters()) }}
