-- How many values of each kind the uncertainty analyses vary, and how many they hold fixed.
{{ config(tags=['uncertainty']) }}
{{ varied_counts('fct_projection_varied_parameters') }}
