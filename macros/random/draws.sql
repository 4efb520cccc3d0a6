{% macro interval_deviation(lower_limit, upper_limit) -%}
    (({{ upper_limit }} - {{ lower_limit }}) / (2 * 1.959963984540054e0))
{%- endmacro %}

{% macro fits_beta(point, lower_limit, upper_limit) -%}
    (power({{ interval_deviation(lower_limit, upper_limit) }}, 2) < {{ point }} * (1 - {{ point }}))
{%- endmacro %}

{#-
    The draws have the stated value and the limits' width. This is how far the middle of the limits lies from the
    middle of the draws' own, as a share of that width. A uniform draw keeps its limits, and misses the value instead.
    For a skewed distribution that middle is mean + deviation * skewness * (z^2 - 1) / 6 (Cornish and Fisher).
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

{% macro draw_values(parameters) %}
    select * from (
        with streams as (
            select
                parameters.*,
                numbers.draw,
                {{ interval_deviation('parameters.lower_limit', 'parameters.upper_limit') }} as deviation,
                concat_ws('|', cast(parameters.random_seed as string), parameters.parameter, cast(numbers.draw as string)) as stream
            from {{ parameters }} as parameters
            inner join ({{ draw_numbers(parameters) }}) as numbers on parameters.scenario_id = numbers.scenario_id
        ),

        shapes as (
            select scenario_id, parameter, draw, 1 as side, concat(stream, '|a') as stream,
                case distribution
                    when 'gamma' then power(point / deviation, 2)
                    else point * (point * (1 - point) / power(deviation, 2) - 1)
                end as shape
            from streams
            where distribution in ('gamma', 'beta') and deviation > 0
            union all
            select scenario_id, parameter, draw, 2 as side, concat(stream, '|b') as stream,
                (1 - point) * (point * (1 - point) / power(deviation, 2) - 1) as shape
            from streams
            where distribution = 'beta' and deviation > 0
        ),

        gammas as (
            select scenario_id, parameter, draw, max(case when side = 1 then gamma end) as first_gamma, sum(gamma) as both_gammas
            from ({{ standard_gamma('shapes', ['scenario_id', 'parameter', 'draw', 'side']) }}) as sides
            group by scenario_id, parameter, draw
        )

        select
            scenario_id,
            parameter,
            draw,
            case
                when deviation = 0 then point
                when distribution = 'uniform' then lower_limit + (upper_limit - lower_limit) * {{ uniform('digits') }}
                when distribution = 'normal' then point + deviation * {{ standard_normal('digits') }}
                when distribution = 'log_normal'
                    then point * exp({{ interval_deviation('ln(lower_limit)', 'ln(upper_limit)') }} * {{ standard_normal('digits') }})
                when distribution = 'gamma' then first_gamma * power(deviation, 2) / point
                when distribution = 'beta' then coalesce(first_gamma / nullif(both_gammas, 0), point)
            end as drawn_value
        from (select *, {{ random_digits(['stream']) }} as digits from streams) as hashed
        left join gammas using (scenario_id, parameter, draw)
    ) as drawn
{% endmacro %}

{% macro draw_numbers(scenarios) %}
    select scenario_id, {{ explode_numbers(1, 'draws') }} as draw
    from (select distinct scenario_id, draws from {{ scenarios }} where draws > 0) as asked
{% endmacro %}

{% macro mean_and_interval(measure) -%}
    avg({{ measure }}) as mean,
    {{ quantile(measure, 0.025) }} as lower_95,
    {{ quantile(measure, 0.975) }} as upper_95
{%- endmacro %}
