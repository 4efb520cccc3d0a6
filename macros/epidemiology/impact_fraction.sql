{#-
    PIF = reduction * (RR - 1) / (1 + p * (RR - 1)), the potential impact fraction of the RHS report.
    For a wholly attributable disease it is the limit as RR grows, reduction / p.
-#}
{% macro impact_fraction(prevalence, fall, relative_risk, wholly_attributable) -%}
    case
        when not {{ wholly_attributable }}
            then ({{ fall }}) * (({{ relative_risk }}) - 1) / (1 + {{ prevalence }} * (({{ relative_risk }}) - 1))
        when {{ prevalence }} > 0 then ({{ fall }}) / {{ prevalence }}
        when {{ prevalence }} = 0 then 0
    end
{%- endmacro %}

{#- RR(t) = 1 + (RR - 1) * min(t / 10, 1) with the linear lag. The RHS report's words, and not its printed RR * t / 10. -#}
{% macro lagged_relative_risk(relative_risk, risk_lag, year) -%}
    case
        when {{ risk_lag }} = 'linear' and {{ year }} < 10 then 1 + ({{ relative_risk }} - 1) * {{ year }} / 10
        else {{ relative_risk }}
    end
{%- endmacro %}

{#- PIF = 1 - product of (1 - PIF) over independent risk factors. docs/methods/impact.md -#}
{% macro joint_fraction(fraction) -%}
    case when max({{ fraction }}) >= 1 then 1 else 1 - exp(sum(ln(case when {{ fraction }} < 1 then 1 - {{ fraction }} end))) end
{%- endmacro %}
