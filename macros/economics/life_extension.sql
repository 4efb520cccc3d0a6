{% macro survival_gain(hazard_ratio, shape) -%}
    (exp(least(-ln({{ hazard_ratio }}) / ({{ shape }}), 300)) - 1)
{%- endmacro %}

{% macro discounted_hazard_ratio(hazard_ratio, death_probability, rate) -%}
    {% set hazard = '(-ln(1 - ' ~ death_probability ~ '))' %}
    case
        when coalesce({{ rate }}, 0) = 0 or {{ death_probability }} = 1 then {{ hazard_ratio }}
        else ({{ hazard_ratio }} * {{ hazard }} + {{ rate }}) / ({{ hazard }} + {{ rate }})
    end
{%- endmacro %}

{#- The product over the years so far of (1 - d) ^ HR. -#}
{% macro survival(death_probability, hazard_ratio, window) -%}
    case
        when max({{ death_probability }}) over {{ window }} = 1 then 0
        else exp(sum({{ hazard_ratio }} * ln(nullif(1 - {{ death_probability }}, 0))) over {{ window }})
    end
{%- endmacro %}

{% macro relative_cost_change(relative_cost, gain) -%}
    ({{ relative_cost }} * (1 + {{ gain }}) - 1)
{%- endmacro %}

{% macro savings_indicator(cost_change) -%}
    (1 / nullif(1 + {{ cost_change }}, 0))
{%- endmacro %}

{% macro threshold_shape(hazard_ratio, relative_cost) -%}
    case
        when {{ relative_cost }} > 0 and ({{ hazard_ratio }} - 1) * ({{ relative_cost }} - 1) > 0
            then ln({{ hazard_ratio }}) / ln({{ relative_cost }})
    end
{%- endmacro %}

{% macro cost_verdict(net_cost, baseline_cost) -%}
    case
        when abs({{ net_cost }}) <= 1e-9 * {{ baseline_cost }} then 'breaks_even'
        when {{ net_cost }} < 0 then 'saves'
        else 'costs_more'
    end
{%- endmacro %}

{% macro life_extension_limits() %}
    {{ return({
        'death_probability': (0, 1),
        'annual_cost': (0, 1e300),
        'relative_morbidity_cost': (0, 10),
        'hazard_ratio': (0.01, 100),
        'weibull_shape': (0.05, 100),
        'programme_cost': (0, 1e300),
    }) }}
{% endmacro %}

{% macro life_extension_values() %}
    select scenario_id, concat(measure, ' ', cast(period as string)) as value_id, measure as parameter_table, result as value
    from ({{ measure_rows(ref('stg_life_extension__periods'), ['scenario_id', 'period'], life_extension_limits() | list) }}) as cells
    where measure != 'programme_cost' or period = 1
{% endmacro %}
