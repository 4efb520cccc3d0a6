{#- x = sum of coefficient * term. The metabolic report, tables 7, 9 to 12 and 18. -#}
{% macro linear_predictor(terms) -%}
    ({% for term, value in terms.items() %}{{ term }}_coefficient * {{ value }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}

{#- P = 1 - exp(-exp(-x / exp(a + b * x))), Anderson's Framingham model for one year. The report, tables 7 and 9. -#}
{% macro framingham_risk(location, scale_intercept, scale_slope) -%}
    {{ hazard_to_probability('exp(-' ~ location ~ ' / exp(' ~ scale_intercept ~ ' + ' ~ scale_slope ~ ' * ' ~ location ~ '))') }}
{%- endmacro %}

{#- P = 1 / (1 + exp(-x)) / years: the San Antonio risk, divided evenly over the study. The report, table 10. -#}
{% macro san_antonio_risk(log_odds, years) -%}
    (1 / (1 + exp(-{{ log_odds }})) / {{ years }})
{%- endmacro %}

{#- factor = lambda * rho * years ^ (rho - 1), for the years with diabetes. UKPDS, in the report's tables 11 and 12. -#}
{% macro weibull_factor(scale, shape, years) -%}
    {{ scale }} * {{ shape }} * power({{ years }}, {{ shape }} - 1)
{%- endmacro %}

{#- P = 1 - exp(-sum of exp(x) * factor) over a group's complications. The report, tables 11 and 12. -#}
{% macro complication_risk(group_name) -%}
    {% set hazards -%}
        {% for name in complications()[group_name] %}{{ name }}_hazard * {{ name }}_duration{{ ' + ' if not loop.last }}{% endfor %}
    {%- endset %}
    {{- hazard_to_probability(hazards) }}
{%- endmacro %}

{#- value = baseline + share of the effect * (programme - baseline). docs/methods/metabolic.md -#}
{% macro phased_value(value, baseline, effect_share, lowest) -%}
    greatest({{ value }} - (1 - {{ effect_share }}) * ({{ value }} - {{ baseline }}), {{ lowest }})
{%- endmacro %}

{#- P(move) = min(its risk, what the earlier moves leave), so that no state loses more than it has. docs/methods/metabolic.md -#}
{% macro cut_risk(risk, remainder) -%}
    {#- In DuckDB, least takes five times as long. -#}
    case when {{ risk }} > {{ remainder }} then {{ remainder }} else {{ risk }} end
{%- endmacro %}

{#- remainder = max(1 - sum of the risks, 0): those who make none of some moves. The report, table 6. -#}
{% macro remainder(risks) -%}
    {{ 'greatest(1 - ' ~ risks | join(' - ') ~ ', 0)' if risks else 1 }}
{%- endmacro %}

{#- P(move) = min(its risk, remainder of the earlier moves), for each move of some states. docs/methods/metabolic.md -#}
{% macro move_probabilities(states, ending='') -%}
    {% set columns = [] %}
    {% for state in states %}
        {% set earlier = [] %}
        {% for event, risk in metabolic_moves()[state].items() %}
            {% set probability = 'least(' ~ risk ~ ', ' ~ remainder(earlier) ~ ')' %}
            {% do columns.append(probability ~ ' as ' ~ state ~ '__' ~ event) if event.endswith(ending) %}
            {% do earlier.append(risk) %}
        {% endfor %}
    {% endfor %}
    {{- columns | join(', ') }}
{%- endmacro %}

{#- P(stay) = remainder of a state's moves. Of its deaths, which come first, it is P(survive). The report, table 6. -#}
{% macro staying(state, ending='') -%}
    {% set risks = [] %}
    {% for event, risk in metabolic_moves()[state].items() if event.endswith(ending) %}
        {% do risks.append(risk) %}
    {% endfor %}
    {{- remainder(risks) }}
{%- endmacro %}

{#- The event is the first move whose cumulative probability exceeds the lot. The report's microsimulation. -#}
{% macro drawn_event(state, lot) -%}
    {% set earlier = [] %}
    case
        {% for event in metabolic_moves()[state] %}
            {% do earlier.append(state ~ '__' ~ event) %}
            when {{ lot }} < {{ earlier | join(' + ') }} then '{{ event }}'
        {% endfor %}
    end
{%- endmacro %}

{#- value = price factor * (draw * multiplier, or else the stated value), held within its bounds. docs/methods/uncertainty.md -#}
{% macro case_value(parameters, drawn_value='null') -%}
    {% set value = 'coalesce(' ~ drawn_value ~ ' * ' ~ parameters ~ '.multiplier, ' ~ parameters ~ '.value)' -%}
    coalesce({{ parameters }}.price_factor, 1)
    * least(greatest({{ value }}, {{ parameters }}.lowest), {{ parameters }}.highest)
{%- endmacro %}

{#- worth = sign * value, times the cost factor for a disease's cost. docs/methods/metabolic.md -#}
{% macro reward_worth(rewards, cost_factor, drawn_value='null') -%}
    {{ rewards }}.sign * {{ case_value(rewards, drawn_value) }}
    * case when {{ rewards }}.is_disease_cost then {{ cost_factor }} else 1 end
{%- endmacro %}

{#- share = a profile's weight / its arm's, so that a sum of shares times values is the arm's mean. docs/methods/metabolic.md -#}
{% macro arm_share() -%}
    weight / nullif(sum(weight) over (partition by scenario_id, arm), 0)
{%- endmacro %}
