{% macro draw_values(parameters) %}
    select * from (
        with streams as (
            select
                parameters.*,
                numbers.draw,
                {{ interval_deviation('parameters.lower_limit', 'parameters.upper_limit') }} as deviation,
                concat_ws('|', cast(parameters.random_seed as string), parameters.stream_name, cast(numbers.draw as string)) as stream
            from {{ parameters }} as parameters
            inner join ({{ draw_numbers(parameters) }}) as numbers on parameters.scenario_id = numbers.scenario_id
        ),

        {#- A gamma draw takes one standard gamma number, and a beta draw is the first of two over their sum. #}
        shapes as (
            select
                scenario_id, parameter, draw, 1 as side, concat(stream, '|a') as stream,
                case distribution
                    when 'gamma' then {{ gamma_shape('point', 'deviation') }}
                    else point * {{ beta_size('point', 'deviation') }}
                end as shape
            from streams
            where distribution in ('gamma', 'beta') and deviation > 0
            union all
            select
                scenario_id, parameter, draw, 2 as side, concat(stream, '|b') as stream,
                (1 - point) * {{ beta_size('point', 'deviation') }} as shape
            from streams
            where distribution = 'beta' and deviation > 0
        ),

        {#- All of five attempts fail less than once in a million, and then the mean stands in. #}
        attempts as (
            select shapes.*, attempt, {{ random_digits(['stream', 'attempt']) }} as digits
            from shapes
            cross join ({{ whole_numbers('attempt', 1, 5) }}) as numbers
        ),

        normals as (
            select *, {{ standard_normal('digits') }} as normal, {{ gamma_base('shape') }} as base from attempts
        ),

        proposals as (
            select *, {{ gamma_root('base', 'normal') }} as root from normals
        ),

        first_accepted as (
            select
                scenario_id, parameter, draw, side,
                coalesce(min_by(
                    {{ standard_gamma('shape', 'base', 'root', uniform('digits', 3)) }},
                    case when {{ is_gamma_accepted('base', 'root', 'normal', uniform('digits', 2)) }} then attempt end
                ), min(shape)) as gamma
            from proposals
            group by scenario_id, parameter, draw, side
        ),

        gammas as (
            select scenario_id, parameter, draw, max(case when side = 1 then gamma end) as first_gamma, sum(gamma) as both_gammas
            from first_accepted
            group by scenario_id, parameter, draw
        ),

        lots as (
            select *, {{ random_digits(['stream']) }} as digits from streams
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
        from lots
        left join gammas using (scenario_id, parameter, draw)
    ) as drawn
{% endmacro %}

{% macro draw_numbers(scenarios) %}
    select scenario_id, {{ explode_numbers(1, 'draws') }} as draw
    from (select distinct scenario_id, draws from {{ scenarios }} where draws > 0) as asked
{% endmacro %}
