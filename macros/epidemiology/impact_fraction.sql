{#- p_former * (RR_former - 1): what the formerly exposed add to the mean risk. Without either input, nothing. docs/methods/projection.md -#}
{% macro former_excess_risk(former_prevalence, former_relative_risk) -%}
    coalesce({{ former_prevalence }} * ({{ former_relative_risk }} - 1), 0)
{%- endmacro %}

{#- mean risk = 1 + p * (RR - 1) + p_former * (RR_former - 1). docs/methods/projection.md -#}
{% macro mean_risk(prevalence, relative_risk, former_excess) -%}
    (1 + {{ prevalence }} * (({{ relative_risk }}) - 1) + {{ former_excess }})
{%- endmacro %}

{#-
    PIF = reduction * (RR - 1) / mean risk, the potential impact fraction of the RHS report.
    For a wholly attributable disease it is the limit as RR grows, reduction / p.
-#}
{% macro impact_fraction(prevalence, fall, relative_risk, wholly_attributable, former_excess) -%}
    case
        when not {{ wholly_attributable }}
            then ({{ fall }}) * (({{ relative_risk }}) - 1) / {{ mean_risk(prevalence, relative_risk, former_excess) }}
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
