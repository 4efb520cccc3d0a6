{% macro projection_value_filters() %}
    {{ return(['risk_factor', 'disease', 'payer', 'area', 'sex', 'age_group', 'first_age']) }}
{% endmacro %}

{#- A cost's row may be for any ages, so it is known by its line. -#}
{% macro projection_value_id(table, keys=[]) -%}
    {% if table == 'programme_cost' %}
        {{ return(programme_value_id()) }}
    {% endif %}
    {% set keys = ['seed_line', 'sex'] if table.endswith('cost') else keys %}
    concat_ws('|', '{{ table }}'{% for key in keys %}, cast({{ key }} as string){% endfor %})
{%- endmacro %}

{% macro projection_values(relation, table, value, keys, condition='true', unit_factor='1', prevalence_line='null') %}
    select distinct
        scenario_id,
        {{ projection_value_id(table, keys) }} as value_id,
        '{{ table }}' as parameter_table,
        {% for name in projection_value_filters() %}
            cast({{ name if name in keys else 'null' }} as {{ 'integer' if name == 'first_age' else 'string' }}) as {{ name }},
        {% endfor %}
        cast({{ value }} as double) as value,
        cast({{ unit_factor }} as double) as unit_factor,
        cast({{ prevalence_line }} as integer) as prevalence_line
    from {{ relation }} as stated
    where {{ value }} is not null and {{ condition }} and scenario_id in (select scenario_id from scenarios)
{% endmacro %}

{% macro rows_by_age(seed_name) %}
    select
        *,
        coalesce(lead(first_age) over (partition by {{ series_key(seed_name) }} order by first_age) - 1, 120) as last_age
    from ({{ inherited_series(seed_name) }}) as series
{% endmacro %}

{% macro holds_at_age(rates, cells) -%}
    {{ cells }}.parameter_set = {{ rates }}.parameter_set and {{ cells }}.sex = {{ rates }}.sex
    and {{ cells }}.age between {{ rates }}.first_age and {{ rates }}.last_age
{%- endmacro %}

{% macro costs_by_payer(keys, condition) %}
    select
        {{ keys | join(', ') }}
        {%- for payer in projection_payers() %},
            max(case when payer = '{{ payer }}' then annual_cost * coalesce(price_factor, 1) end) as {{ payer }}_cost,
            max(case when payer = '{{ payer }}' and seed_line is not null then
                case when disease is null then {{ projection_value_id('other_cost') }} else {{ projection_value_id('cost') }} end
            end) as {{ payer }}_cost_id
        {%- endfor %}
    from {{ ref('stg_projection__costs') }}
    where {{ condition }}
    group by {{ keys | join(', ') }}
{% endmacro %}

{% macro varied_costs() %}
    {% set varied = {} %}
    {% for payer in projection_payers() %}
        {% do varied.update({payer ~ '_cost': (payer ~ '_cost_id', 0, 1e300)}) %}
    {% endfor %}
    {{ return(varied) }}
{% endmacro %}

{% macro code_number(letter, category, digits, filler) -%}
    (ascii({{ letter }}) - ascii('A')) * 10000
    + cast({{ category }} || rpad(coalesce({{ digits }}, ''), 2, '{{ filler }}') as integer)
{%- endmacro %}
