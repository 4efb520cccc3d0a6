{#- x = sum of coefficient * term. The metabolic report, tables 7, 9 to 12 and 18. -#}
{% macro linear_predictor(equation, terms) -%}
    ({% for term, value in terms.items() %}{{ equation }}__{{ term }} * {{ value }}{{ ' + ' if not loop.last }}{% endfor %})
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

{#- value = baseline + share of the effect * (programme - baseline). docs/metabolic.md -#}
{% macro phased_value(value, baseline, effect_share, lowest) -%}
    greatest({{ value }} - (1 - {{ effect_share }}) * ({{ value }} - {{ baseline }}), {{ lowest }})
{%- endmacro %}

{#- P(move) = min(its risk, 1 - the earlier moves' risks), so that no state loses more than it has. docs/metabolic.md -#}
{% macro move_probabilities(states) -%}
    {% for state in states %}
        {% set earlier = [] %}
        {% for event, risk in metabolic_moves()[state].items() %}
            least({{ risk }}, {{ 'greatest(1 - ' ~ earlier | join(' - ') ~ ', 0)' if earlier else 1 }}) as {{ state }}__{{ event }}{{ ',' if not loop.last }}
            {% do earlier.append(risk) %}
        {% endfor %}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{#- P(stay) = 1 - sum of P(move). The report, table 6. -#}
{% macro staying(state) -%}
    greatest(1{% for event in metabolic_moves()[state] %} - {{ state }}__{{ event }}{% endfor %}, 0)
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

{#- worth = value * discounted amount: at the costs' rate for a cost item, and else at health's. docs/metabolic.md -#}
{% macro reward_value(rewards, amounts, value) -%}
    {{ value }} * case when {{ rewards }}.cost_item is null then {{ amounts }}.for_health else {{ amounts }}.for_costs end
{%- endmacro %}

{#- life-years = sum of the living. Years lost = sum of deaths of disease * years left to the set age. docs/metabolic.md -#}
{% macro life_years(weight='1') -%}
    sum({{ weight }} * {{ reward_bases()['alive'] }}) as life_years,
    sum({{ weight }} * {{ disease_deaths() }} * years_lost_at_death) as life_years_lost
{%- endmacro %}

{#- share = a profile's weight / its arm's, so that a sum of shares times values is the arm's mean. docs/metabolic.md -#}
{% macro arm_share() -%}
    weight / nullif(sum(weight) over (partition by scenario_id, arm), 0)
{%- endmacro %}
