-- All that the life table's inputs give cause to warn of.
{{ config(materialized='view') }}

{{ unused_row_warnings(ref('int_life_table__unused_rows'), 'part_of') }}

{% for name in ['int_core__', 'int_life_table__disease_', 'int_life_table__rate_', 'int_life_table__scenario_'] %}
    union all

    select * from {{ ref(name ~ 'cautions') }}
{% endfor %}
