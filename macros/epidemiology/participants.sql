{#- exp(-g k): the share who still have the risk factor after k years, when people leave it at the rate g. docs/methods/programmes.md -#}
{% macro still_exposed(leaving_rate, year) -%}
    exp(-{{ leaving_rate }} * {{ year }})
{%- endmacro %}

{#- left = 1 - exp(-g k) (1 - persistence), where the persistence is 0 without the programme. docs/methods/programmes.md -#}
{% macro share_who_left(still_exposed, persistence) -%}
    (1 - {{ still_exposed }} * (1 - {{ persistence }}))
{%- endmacro %}

{#- x = an amount / (exposed level - unexposed level). docs/methods/programmes.md -#}
{% macro as_excess(amount, level_gap) -%}
    ({{ amount }}) / nullif({{ level_gap }}, 0)
{%- endmacro %}

{#- u = utility gain * persistence * exp(-g k). Who would have left unaided gains nothing more. docs/methods/programmes.md -#}
{% macro direct_utility(utility_gain, persistence, still_exposed) -%}
    coalesce({{ utility_gain }}, 0) * {{ persistence }} * {{ still_exposed }}
{%- endmacro %}

{#-
    multiple = risk / mean risk, where risk = 1 + (RR - 1) x, or for an amount RR ^ x up to x = 1. docs/methods/programmes.md
    For a wholly attributable disease it is x / p. The straight line ends at 0, which a protective factor may reach.
-#}
{% macro personal_multiple(excess, is_log_linear, prevalence, relative_risk, wholly_attributable, former_excess) -%}
    case
        when {{ wholly_attributable }} then coalesce({{ excess }} / nullif({{ prevalence }}, 0), 1)
        else case
            when {{ is_log_linear }} and {{ excess }} <= 1 then power({{ relative_risk }}, {{ excess }})
            else greatest(1 + ({{ relative_risk }} - 1) * {{ excess }}, 0)
        end / {{ mean_risk(prevalence, relative_risk, former_excess) }}
    end
{%- endmacro %}

{#- sqrt(upper / lower): a log-normal risk's 95% limits are the risk times and over this. docs/methods/uncertainty.md -#}
{% macro risk_spread(lower_limit, upper_limit) -%}
    coalesce(sqrt({{ upper_limit }} / nullif({{ lower_limit }}, 0)), 1)
{%- endmacro %}
