{#- cost = medical + municipal + sickness insurance * the share of the group that is of insured age. The RHS report. -#}
{% macro cost_of_a_case() -%}
    (medical_cost + municipal_cost + sickness_insurance_cost * insured_share)
{%- endmacro %}

{#- saved = avoided * sickness insurance * the share of the group that is of insured age. docs/methods/impact.md -#}
{% macro sickness_insurance_saved(cases) -%}
    {{ cost_saved(cases, 'sickness_insurance_cost') }} * insured_share
{%- endmacro %}

{#- A figure matches when it is within 0.1% and half the last printed digit of the report's. docs/methods/sources.md -#}
{% macro impact_difference_class(published, computed, is_unexplained='false') -%}
    {% set slack = '(' ~ published ~ '.print_unit / 2 + abs(' ~ published ~ '.published) / 1000)' %}
    case
        when abs({{ computed }}.computed - {{ published }}.published) <= {{ slack }} then 'matches'
        when {{ is_unexplained }}
            or {{ published }}.published not between {{ computed }}.lowest - {{ slack }} and {{ computed }}.highest + {{ slack }}
            then 'unexplained'
        when {{ computed }}.known_cause is not null then 'known_inconsistency'
        else 'within_rounding'
    end
{%- endmacro %}
