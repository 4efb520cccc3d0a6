{% macro costs_by_payer(keys, condition) %}
    select
        {{ keys | join(', ') }}
        {%- for payer in payer_savings() %},
            max(case when payer = '{{ payer }}' then annual_cost * coalesce(price_factor, 1) end) as {{ payer }}_cost,
            max(case when payer = '{{ payer }}' and seed_line is not null then
                case when disease is null then {{ run_value_id('other_cost') }} else {{ run_value_id('cost') }} end
            end) as {{ payer }}_cost_id
        {%- endfor %}
    from {{ ref('stg_life_table__costs') }}
    where {{ condition }}
    group by {{ keys | join(', ') }}
{% endmacro %}

{% macro varied_costs() %}
    {% set varied = {} %}
    {% for payer in payer_savings() %}
        {% do varied.update({payer ~ '_cost': (payer ~ '_cost_id', 0, 1e300)}) %}
    {% endfor %}
    {{ return(varied) }}
{% endmacro %}
