{#- varied has, for each column to vary, its value's id and its lowest and highest value. key is a column of numbers. -#}
{% macro with_variations(cells, numbers, columns, varied, model_name, key='variation') %}
    with intervals as (
        select *, dense_rank() over (order by scenario_id, parameter) as parameter_key
        from {{ ref('int_' ~ model_name ~ '__intervals') }}
    ),

    drawn as (
        select names.parameter_key, variations.variation, variations.drawn_value
        from {{ ref('int_' ~ model_name ~ '__variations') }} as variations
        inner join (select distinct scenario_id, parameter, parameter_key from intervals) as names using (scenario_id, parameter)
    ),

    keyed as (
        select
            stated.*
            {%- for name in varied %},
                of_{{ name }}.parameter_key as {{ name }}_key,
                of_{{ name }}.origin as {{ name }}_origin,
                of_{{ name }}.multiplier as {{ name }}_multiplier
            {%- endfor %}
        from {{ cells }} as stated
        {% for name, (value_id, lowest, highest) in varied.items() %}
            left join intervals as of_{{ name }}
                on stated.scenario_id = of_{{ name }}.scenario_id and of_{{ name }}.value_id = {{ value_id }}
        {% endfor %}
    )

    select
        numbers.{{ key }},
        {% for name in columns %}keyed.{{ name }}, {% endfor %}
        {% for name, (value_id, lowest, highest) in varied.items() %}
            {{ varied_value('keyed.' ~ name, name ~ '_origin', name ~ '_multiplier', name ~ '_draw.drawn_value', lowest, highest) }}
                as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from keyed
    inner join {{ numbers }} as numbers on keyed.scenario_id = numbers.scenario_id
    {% for name in varied %}
        left join drawn as {{ name }}_draw
            on keyed.{{ name }}_key = {{ name }}_draw.parameter_key and numbers.variation = {{ name }}_draw.variation
    {% endfor %}
{% endmacro %}

{% macro variation_numbers(scenarios, variations) %}
    select scenario_id, 0 as variation from {{ scenarios }}
    union all
    {{ draw_numbers(scenarios) }}
    union all
    select scenario_id, variation from {{ variations }} where variation < 0
{% endmacro %}
