{#- The tables that a life table is worked out from, each with the columns that say whose rows they are. -#}
{% macro life_table_inputs() %}
    {{ return({
        'population_rates': ['inputs_id', 'sex'],
        'disease_rates': ['inputs_id', 'sex'],
        'event_rates': ['inputs_id', 'area', 'sex'],
        'risks': ['inputs_id', 'area', 'sex'],
        'lags': ['inputs_id'],
        'reductions': ['run_id', 'area', 'sex'],
        'changes': ['run_id'],
    }) }}
{% endmacro %}

{% macro life_table_keys() -%}
    {{ life_table_inputs() | join('_key, ') }}_key
{%- endmacro %}

{#-
    Owners get the same key when their rows are equal in every other column, so a new column needs no mention anywhere.
    The method finds an input by this key alone: one that is missing from life_table_inputs cannot be joined.
    With RHS_SHARE_LIFE_TABLES=false the owners count as content, and each has a key of its own.
-#}
{% macro keyed_by_content(rows, name) %}
    {% set owners = life_table_inputs()[name] %}
    {% set ignored = [] if env_var('RHS_SHARE_LIFE_TABLES', 'true') | lower == 'false' else owners %}
    select {{ rows }}.*, contents.{{ name }}_key, contents.is_first_copy
    from {{ rows }}
    inner join (
        select
            {{ owners | join(', ') }},
            cast(dense_rank() over (order by content) as integer) as {{ name }}_key,
            row_number() over (partition by content order by {{ owners | join(', ') }}) = 1 as is_first_copy
        from (select {{ owners | join(', ') }}, {{ hash_of_rows(rows, ignored) }} as content from {{ rows }} group by all) as hashed
    ) as contents using ({{ owners | join(', ') }})
{% endmacro %}

{% macro with_varied_values(cells, columns, varied) %}
    {% set inputs %}
        (select distinct inputs_id, staged_id as scenario_id, variation from {{ ref('int_life_table__runs') }})
    {% endset %}
    {{ with_variations(cells, inputs, columns, varied, 'life_table', 'inputs_id') }}
{% endmacro %}
