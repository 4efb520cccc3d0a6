{% macro run_value_filters() %}
    {{ return(['risk_factor', 'disease', 'payer', 'area', 'sex', 'age_group', 'first_age']) }}
{% endmacro %}

{#- A cost's row may be for any ages, so it is known by its line. -#}
{% macro run_value_id(table, keys=[]) -%}
    {% if table == 'programme_cost' %}
        {{ return(programme_value_id()) }}
    {% endif %}
    {% set keys = ['seed_line', 'sex'] if table.endswith('cost') else keys %}
    concat_ws('|', '{{ table }}'{% for key in keys %}, cast({{ key }} as string){% endfor %})
{%- endmacro %}

{% macro run_values(relation, table, value, keys, condition='true', unit_factor='1', line='null') %}
    select distinct
        scenario_id,
        {{ run_value_id(table, keys) }} as value_id,
        '{{ table }}' as parameter_table,
        {% for name in run_value_filters() %}
            cast({{ name if name in keys else 'null' }} as {{ 'integer' if name == 'first_age' else 'string' }}) as {{ name }},
        {% endfor %}
        cast({{ value }} as double) as value,
        cast({{ unit_factor }} as double) as unit_factor,
        cast({{ line }} as integer) as stated_line
    from {{ relation }} as stated
    where {{ value }} is not null and {{ condition }} and scenario_id in (select scenario_id from scenarios)
{% endmacro %}
