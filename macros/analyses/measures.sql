{% macro sums(measures, weight=none, window=none) -%}
    {% for name in measures -%}
        sum({{ weight ~ ' * ' if weight }}{{ name }}){{ ' over ' ~ window if window }} as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{% macro measure_rows(relation, keys, measures) %}
    {% set rows = [] %}
    {% for measure in measures %}
        {% do rows.append({'measure': text_literal(measure), 'result': 'cast(' ~ measure ~ ' as double)'}) %}
    {% endfor %}
    {{ stack_rows(relation, keys, rows) }}
{% endmacro %}
