{#- sd = (upper - lower) / (2 * 1.96), for a 95% interval. docs/methods/uncertainty.md -#}
{% macro interval_deviation(lower_limit, upper_limit) -%}
    (({{ upper_limit }} - {{ lower_limit }}) / (2 * 1.959963984540054e0))
{%- endmacro %}

{#- shape = (mean / sd) ^ 2, by the method of moments. docs/methods/uncertainty.md -#}
{% macro gamma_shape(mean, deviation) -%}
    power({{ mean }} / {{ deviation }}, 2)
{%- endmacro %}

{#- alpha + beta = mean * (1 - mean) / sd^2 - 1, by the method of moments. docs/methods/uncertainty.md -#}
{% macro beta_size(mean, deviation) -%}
    ({{ mean }} * (1 - {{ mean }}) / power({{ deviation }}, 2) - 1)
{%- endmacro %}

{#- A beta distribution exists when sd^2 < mean * (1 - mean). docs/methods/uncertainty.md -#}
{% macro fits_beta(point, lower_limit, upper_limit) -%}
    (power({{ interval_deviation(lower_limit, upper_limit) }}, 2) < {{ point }} * (1 - {{ point }}))
{%- endmacro %}

{#-
    shift = (middle of the limits - middle of the draws' own) / width. A uniform draw misses the value instead.
    For a skewed distribution that middle is mean + sd * skewness * (z^2 - 1) / 6. Cornish and Fisher (1938).
-#}
{% macro interval_shift(distribution, point, lower_limit, upper_limit) -%}
    {% set variance = 'power(' ~ interval_deviation(lower_limit, upper_limit) ~ ', 2)' %}
    case
        when {{ upper_limit }} <= {{ lower_limit }} then 0
        when {{ distribution }} != 'log_normal' then (
            ({{ lower_limit }} + {{ upper_limit }}) / 2 - {{ point }} - (1.96e0 * 1.96e0 - 1) / 6 * case {{ distribution }}
                when 'gamma' then 2 * {{ variance }} / {{ point }}
                when 'beta' then 2 * {{ variance }} * (1 - 2 * {{ point }}) / ({{ point }} * (1 - {{ point }}) + {{ variance }})
                else 0
            end
        ) / ({{ upper_limit }} - {{ lower_limit }})
        else (ln({{ lower_limit }} * {{ upper_limit }}) / 2 - ln({{ point }})) / ln({{ upper_limit }} / {{ lower_limit }})
    end
{%- endmacro %}

{#- value = origin + multiplier * draw, held within its bounds. docs/methods/uncertainty.md -#}
{% macro varied_value(stated, origin, multiplier, drawn_value, lowest=0, highest=1e300) -%}
    case
        when {{ drawn_value }} is null then {{ stated }}
        else least(greatest({{ origin }} + {{ multiplier }} * {{ drawn_value }}, {{ '%e' % lowest }}), {{ '%e' % highest }})
    end
{%- endmacro %}

{#- The 2.5th and 97.5th percentiles. docs/methods/uncertainty.md -#}
{% macro interval_95(measure, lower_name, upper_name) -%}
    percentile_cont(0.025) within group (order by {{ measure }}) as {{ lower_name }},
    percentile_cont(0.975) within group (order by {{ measure }}) as {{ upper_name }}
{%- endmacro %}

{#- The mean, and those percentiles. docs/methods/uncertainty.md -#}
{% macro mean_and_interval(measure) -%}
    avg({{ measure }}) as mean,
    {{ interval_95(measure, 'lower_95', 'upper_95') }}
{%- endmacro %}
