{#- P = 1 - exp(-hazard), for a hazard that is constant through the year. The exponential distribution. -#}
{% macro hazard_to_probability(hazard) -%}
    (1 - exp(-({{ hazard }})))
{%- endmacro %}

{#- S = product over the years so far of (1 - d) ^ HR. With HR = 1 it is w in Gandjour (2021). -#}
{% macro survival(death_probability, hazard_ratio, window) -%}
    case
        when max({{ death_probability }}) over {{ window }} = 1 then 0
        else exp(sum({{ hazard_ratio }} * ln(nullif(1 - {{ death_probability }}, 0))) over {{ window }})
    end
{%- endmacro %}
