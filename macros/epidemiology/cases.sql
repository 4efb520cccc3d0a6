{#- cases = persons * incidence. The RHS report. -#}
{% macro new_cases(persons, incidence_rate) -%}
    {{ persons }} * {{ incidence_rate }}
{%- endmacro %}

{#- avoided = cases * PIF. The RHS report. -#}
{% macro cases_avoided(baseline_cases, impact_fraction) -%}
    {{ baseline_cases }} * {{ impact_fraction }}
{%- endmacro %}

{#- QALYs = avoided * (1 - QALY weight): a year in full health for a year with the disease. The RHS report. -#}
{% macro qalys_gained(cases, qaly_weight) -%}
    {{ cases }} * (1 - {{ qaly_weight }})
{%- endmacro %}

{#- DALYs = avoided * DALY weight. The RHS report. -#}
{% macro dalys_averted(cases, daly_weight) -%}
    {{ cases }} * {{ daly_weight }}
{%- endmacro %}

{#- share = (age - first) / (last - first + 1), held from 0 to 1: people are spread evenly over a group. docs/methods/impact.md -#}
{% macro share_below_age(age, first_age, last_age) -%}
    case
        when {{ age }} is null or {{ age }} > {{ last_age }} then 1
        when {{ age }} <= {{ first_age }} then 0
        else ({{ age }} - {{ first_age }}) / ({{ last_age }} - {{ first_age }} + 1)
    end
{%- endmacro %}

{#- rate = amount * 100,000 / the people that the model covers. docs/reference/marts.md -#}
{% macro per_100k(amount, persons) -%}
    {{ amount }} * 100000 / nullif({{ persons }}, 0)
{%- endmacro %}
