{% macro has_width(low, high) -%}
    ({{ high }} - {{ low }} > greatest(1e-9 * abs({{ high }}), 1e-6))
{%- endmacro %}

{#-
    rank(), lowest first, where values within a billionth of each other tie. To round them first would not do, since
    two equal results can round apart. The logarithm makes the distance relative for large values, and absolute near 0.
-#}
{% macro rank_with_ties(value, partition) -%}
    cast(1 + count(*) over (
        partition by {{ partition }} order by sign({{ value }}) * ln(1 + abs({{ value }})) nulls last
        range between unbounded preceding and 1e-9 preceding
    ) as integer)
{%- endmacro %}

{#- Draws that agree are no evidence. A result that they do not move has no probability, and if none moves there are no rows. -#}
{% macro intervals_over_draws(results, keys) %}
    {% set drawn = 'case when variation > 0 then result end' %}
    select {{ keys | join(', ') }}, base_result, mean, lower_95, upper_95, case when is_moved then share_paying end as probability_pays
    from (
        select *, bool_or(is_moved) over (partition by scenario_id) as is_any_moved
        from (
            select
                {{ keys | join(', ') }},
                max(case when variation = 0 then result end) as base_result,
                {{ mean_and_interval(drawn) }},
                {{ has_width('min(' ~ drawn ~ ')', 'max(' ~ drawn ~ ')') }} as is_moved,
                avg(case when variation > 0 then cast(cast({{ pays('measure', 'result') }} as integer) as double) end) as share_paying
            from {{ results }}
            where variation >= 0
            group by {{ keys | join(', ') }}
            having count({{ drawn }}) > 0 and count(case when variation = 0 then result end) > 0
        ) as summarised
    ) as judged
    where is_any_moved
{% endmacro %}

{% macro tornado(results, variations, keys) %}
    with beside_base as (
        select *, max(case when variation = 0 then result end) over (partition by {{ keys | join(', ') }}) as base_result
        from {{ results }}
        where variation <= 0 and result is not null
    ),

    at_limits as (
        select
            {{ keys | join(', ') }},
            parameter,
            max(base_result) as base_result,
            {% for side in ['lower', 'upper'] %}
                max(case when side = '{{ side }}' then drawn_value end) as {{ side }}_value,
                max(case when side = '{{ side }}' then result end) as result_at_{{ side }}{{ ',' if not loop.last }}
            {% endfor %}
        from beside_base
        inner join {{ variations }} as variations using (scenario_id, variation)
        group by {{ keys | join(', ') }}, parameter
    ),

    swings as (
        select *, abs(result_at_upper - result_at_lower) as swing from at_limits
    ),

    -- A swing keeps the rounding of the results that it is taken from.
    tiers as (
        select *, {{ rank_with_ties('-(swing + abs(base_result))', keys | join(', ')) }} as tier
        from swings
        where swing > 1e-11 * abs(base_result) + 1e-9
    )

    select
        {{ keys | join(', ') }},
        parameter,
        base_result,
        lower_value,
        result_at_lower,
        upper_value,
        result_at_upper,
        swing,
        cast(row_number() over (partition by {{ keys | join(', ') }} order by tier, parameter) as integer) as swing_rank
    from tiers
{% endmacro %}

{% macro varied_and_fixed(all_values, intervals, model_name, has_one_way=true) %}
    select
        scenario_id,
        all_values.parameter_table,
        intervals.parameter,
        coalesce(scenarios.draws > 0 and intervals.distribution is not null, false) as is_drawn,
        intervals.parameter is not null and {{ asks_one_way('scenarios') if has_one_way else 'false' }} as is_in_one_way,
        intervals.distribution,
        intervals.scale,
        intervals.lower_limit,
        intervals.upper_limit,
        intervals.source_id,
        cast(count(*) as integer) as value_count
    from {{ all_values }} as all_values
    inner join ({{ checked_scenarios(model_name) }}) as scenarios using (scenario_id)
    left join {{ intervals }} as intervals using (scenario_id, value_id)
    where {{ asks_variations('scenarios') }}
    group by all
{% endmacro %}

{% macro varied_counts(varied_parameters) %}
    with parameters as (
        {{ rows_to_summarise(varied_parameters) }}
    )

    select
        scenario_id,
        parameter_table,
        cast(count(case when is_drawn then 1 end) as integer) as drawn_parameters,
        cast(sum(case when is_drawn then value_count else 0 end) as integer) as drawn_values,
        cast(sum(case when is_in_one_way then value_count else 0 end) as integer) as one_way_values,
        cast(sum(case when is_drawn or is_in_one_way then 0 else value_count end) as integer) as fixed_values,
        {{ listed('case when is_drawn or is_in_one_way then source_id end') }} as interval_source
    from parameters
    group by scenario_id, parameter_table
{% endmacro %}
