-- Which parameters the uncertainty analyses vary, and which they hold fixed.
{{ config(tags=['uncertainty']) }}
{{ varied_and_fixed(ref('int_life_table__values'), ref('int_life_table__intervals'), 'projection') }}
