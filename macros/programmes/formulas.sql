{#- SEK 500,000 for a QALY, which Swedish evaluations commonly use. Lindholm et al. (2018). -#}
{% macro default_threshold(currency) -%}
    case when {{ currency }} = 'SEK' then 5e5 end
{%- endmacro %}

{#- net cost = cost / (1 + rate) - savings + costs in added years, for one participant in year 1. docs/methods/programmes.md -#}
{% macro participant_net_cost(cost, cost_saved, settings) -%}
    ({{ cost }} * {{ discount_factor(settings ~ '.cost_discount_rate', 1) }} - {{ cost_saved }})
{%- endmacro %}

{#- highest price = (threshold * QALYs + savings - costs in added years) (1 + rate). docs/methods/programmes.md -#}
{% macro highest_price(qalys, cost_saved, settings) -%}
    {{ net_monetary_benefit('(-' ~ cost_saved ~ ')', qalys, settings ~ '.threshold') }}
        / {{ discount_factor(settings ~ '.cost_discount_rate', 1) }}
{%- endmacro %}

{#-
    max(net cost, 0) / QALYs: 0 where money is saved, and endless where no health is gained.
    Unlike the plain ratio, it runs from the best result to the worst, so it can be sorted. docs/methods/programmes.md
-#}
{% macro sortable_cost_per_qaly(net_cost, qalys) -%}
    case
        when {{ net_cost }} is null then null
        when {{ qalys }} > 1e-12 then greatest({{ net_cost }}, 0) / {{ qalys }}
        else 1e250
    end
{%- endmacro %}

{#- An endless cost per QALY is stored as empty. -#}
{% macro unless_endless(cost_per_qaly) -%}
    case when {{ cost_per_qaly }} < 1e200 then {{ cost_per_qaly }} end
{%- endmacro %}

{#- draw = stated + the effect's shift + (drawn effect / stated effect) * the sum of the risks' shifts. docs/methods/programmes.md -#}
{% macro assembled_draw(stated, effect_shift, effect_change, risks_shift) -%}
    {{ stated }} + coalesce({{ effect_shift }}, 0) + (1 + coalesce({{ effect_change }}, 0)) * coalesce({{ risks_shift }}, 0)
{%- endmacro %}
