{% macro impact_fraction(prevalence, fall, relative_risk, wholly_attributable) -%}
    case
        when not {{ wholly_attributable }}
            then ({{ fall }}) * (({{ relative_risk }}) - 1) / (1 + {{ prevalence }} * (({{ relative_risk }}) - 1))
        when {{ prevalence }} > 0 then ({{ fall }}) / {{ prevalence }}
        when {{ prevalence }} = 0 then 0
    end
{%- endmacro %}

{% macro lagged_relative_risk(relative_risk, risk_lag, year) -%}
    case
        when {{ risk_lag }} = 'linear' and {{ year }} < 10 then 1 + ({{ relative_risk }} - 1) * {{ year }} / 10
        else {{ relative_risk }}
    end
{%- endmacro %}

{% macro prevalence_fall(prevalence, change_type, value) -%}
    case {{ change_type }}
        when 'level' then {{ prevalence }} - {{ value }}
        when 'absolute' then 0 - {{ value }}
        when 'relative' then 0 - {{ value }} * {{ prevalence }}
    end
{%- endmacro %}

{% macro varied_fall(path, prevalence, stated_prevalence) -%}
    ({{ path }}.prevalence_fall + {{ path }}.proportional_share * ({{ prevalence }} - {{ stated_prevalence }}))
{%- endmacro %}

{% macro possible_fall(fall, prevalence) -%}
    least(greatest({{ fall }}, {{ prevalence }} - 1), {{ prevalence }})
{%- endmacro %}

{% macro interpolate(x, from_x, from_y, to_x, to_y) -%}
    case
        when {{ x }} >= {{ to_x }} then {{ to_y }}
        when {{ x }} <= {{ from_x }} then {{ from_y }}
        else {{ from_y }} + ({{ to_y }} - {{ from_y }}) * ({{ x }} - {{ from_x }}) / ({{ to_x }} - {{ from_x }})
    end
{%- endmacro %}

{% macro share_below_age(age, first_age, last_age) -%}
    case
        when {{ age }} is null or {{ age }} > {{ last_age }} then 1
        when {{ age }} <= {{ first_age }} then 0
        else ({{ age }} - {{ first_age }}) / ({{ last_age }} - {{ first_age }} + 1)
    end
{%- endmacro %}

{% macro joint_fraction(fraction) -%}
    case when max({{ fraction }}) >= 1 then 1 else 1 - exp(sum(ln(case when {{ fraction }} < 1 then 1 - {{ fraction }} end))) end
{%- endmacro %}
