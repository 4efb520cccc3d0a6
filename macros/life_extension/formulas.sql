{#- g = HR ^ (-1 / shape) - 1, the relative gain in survival time under a Weibull model. Gandjour (2021), equation 8. -#}
{% macro survival_gain(hazard_ratio, shape) -%}
    (exp(least(-ln({{ hazard_ratio }}) / ({{ shape }}), 300)) - 1)
{%- endmacro %}

{#- HR' = (HR * h + r) / (h + r), where h = -ln(1 - d). Gandjour (2021), equation 12. -#}
{% macro discounted_hazard_ratio(hazard_ratio, death_probability, rate) -%}
    {% set hazard = '(-ln(1 - ' ~ death_probability ~ '))' %}
    case
        when coalesce({{ rate }}, 0) = 0 or {{ death_probability }} = 1 then {{ hazard_ratio }}
        else ({{ hazard_ratio }} * {{ hazard }} + {{ rate }}) / ({{ hazard }} + {{ rate }})
    end
{%- endmacro %}

{#- change = RMC * (1 + g) - 1, per unit of the cost without prevention. Gandjour (2021), equation 8 less equation 2. -#}
{% macro relative_cost_change(relative_cost, gain) -%}
    ({{ relative_cost }} * (1 + {{ gain }}) - 1)
{%- endmacro %}

{#- net = cost of the added life - savings + the programme's cost. Gandjour (2021), equations 13 to 16. -#}
{% macro net_cost(extension_cost, savings, programme_cost=0) -%}
    {{ extension_cost }} - {{ savings }} + {{ programme_cost }}
{%- endmacro %}

{#- indicator = 1 / (1 + change), which is HR ^ (1 / shape) / RMC. Gandjour (2021), equation 11. -#}
{% macro savings_indicator(cost_change) -%}
    (1 / nullif(1 + {{ cost_change }}, 0))
{%- endmacro %}

{#- shape = ln HR / ln RMC, at which one period breaks even. Gandjour (2021), equation 10. -#}
{% macro threshold_shape(hazard_ratio, relative_cost) -%}
    case
        when {{ relative_cost }} > 0 and ({{ hazard_ratio }} - 1) * ({{ relative_cost }} - 1) > 0
            then ln({{ hazard_ratio }}) / ln({{ relative_cost }})
    end
{%- endmacro %}

{#- The sign of the net cost. One within a billionth of the cost without prevention is none. docs/methods/life-extension.md -#}
{% macro cost_verdict(net_cost, baseline_cost) -%}
    case
        when abs({{ net_cost }}) <= 1e-9 * {{ baseline_cost }} then 'breaks_even'
        when {{ net_cost }} < 0 then 'saves'
        else 'costs_more'
    end
{%- endmacro %}
