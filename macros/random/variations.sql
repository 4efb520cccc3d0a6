{#-
    A draw is known by its name alone, so two draws must never have one. Values that share a draw take the name
    of the first of them, chosen only once the winners are known: a value that another row has won lends none.
-#}
{% macro winning_intervals(candidates) %}
    select
        *,
        min(own_name) over (partition by scenario_id, specificity, draw_key) as parameter,
        case when scale = 'relative' then 1 else value end as point
    from (
        select *, rank() over (partition by scenario_id, value_id order by specificity desc) as precedence
        from {{ candidates }}
    ) as ranked
    where precedence = 1
{% endmacro %}

{% macro uncertain_parameters(intervals) %}
    select distinct
        intervals.scenario_id,
        intervals.parameter_table,
        intervals.parameter,
        intervals.distribution,
        intervals.scale,
        intervals.point,
        intervals.lower_limit,
        intervals.upper_limit,
        intervals.source_id,
        scenarios.draws,
        scenarios.random_seed,
        {{ asks_one_way('scenarios') }} as one_way
    from {{ intervals }} as intervals
    inner join {{ ref('stg_core__scenarios') }} as scenarios on intervals.scenario_id = scenarios.scenario_id
{% endmacro %}

{% macro variations(intervals) %}
    with parameters as (
        {{ uncertain_parameters(intervals) }}
    ),

    drawn_parameters as (
        select * from parameters where distribution is not null and draws > 0
    )

    select scenario_id, draw as variation, parameter, cast(null as string) as side, drawn_value
    from ({{ draw_values('drawn_parameters') }}) as draws
    {% for side in ['lower', 'upper'] %}
        union all
        select
            scenario_id,
            cast({{ loop.index0 }} - 2 * row_number() over (partition by scenario_id order by parameter) as integer) as variation,
            parameter,
            '{{ side }}' as side,
            {{ side }}_limit as drawn_value
        from parameters
        where one_way
    {% endfor %}
{% endmacro %}

{% macro varied_value(stated, origin, multiplier, drawn_value, lowest=0, highest=1e300) -%}
    case
        when {{ drawn_value }} is null then {{ stated }}
        else least(greatest({{ origin }} + {{ multiplier }} * {{ drawn_value }}, {{ '%e' % lowest }}), {{ '%e' % highest }})
    end
{%- endmacro %}

{% macro varied_and_fixed(all_values, intervals, model_name) %}
    select
        scenario_id,
        all_values.parameter_table,
        intervals.parameter,
        coalesce(scenarios.draws > 0 and intervals.distribution is not null, false) as is_drawn,
        intervals.parameter is not null and scenarios.model != 'life_extension' and {{ asks_one_way('scenarios') }} as is_in_one_way,
        intervals.distribution,
        intervals.scale,
        intervals.lower_limit,
        intervals.upper_limit,
        intervals.source_id,
        cast(count(*) as integer) as value_count
    from {{ all_values }} as all_values
    inner join ({{ checked_scenarios(model_name) }}) as scenarios using (scenario_id)
    left join {{ intervals }} as intervals using (scenario_id, value_id)
    where scenarios.draws > 0 or {{ asks_one_way('scenarios') }}
    group by all
{% endmacro %}

{% macro tornado(results, variations, keys) %}
    select
        *,
        abs(result_at_upper - result_at_lower) as swing,
        cast(row_number() over (
            partition by {{ keys | join(', ') }} order by round(abs(result_at_upper - result_at_lower), 6) desc, parameter
        ) as integer) as swing_rank
    from (
        select
            {{ keys | join(', ') }},
            parameter,
            max(base_result) as base_result,
            {% for side in ['lower', 'upper'] %}
                max(case when side = '{{ side }}' then drawn_value end) as {{ side }}_value,
                max(case when side = '{{ side }}' then result end) as result_at_{{ side }}{{ ',' if not loop.last }}
            {% endfor %}
        from (
            select *, max(case when variation = 0 then result end) over (partition by {{ keys | join(', ') }}) as base_result
            from {{ results }}
            where variation <= 0 and result is not null
        ) as results
        inner join {{ variations }} as variations using (scenario_id, variation)
        group by {{ keys | join(', ') }}, parameter
    ) as sides
    where abs(result_at_upper - result_at_lower) > 1e-11 * abs(base_result) + 1e-9
{% endmacro %}

{% macro asks_one_way(scenarios) -%}
    ({{ scenarios }}.one_way or {{ scenarios }}.one_way_range is not null)
{%- endmacro %}

{% macro one_way_range_interval(parameter, scenarios) -%}
    concat({{ parameter }}, ' (range)') as own_name,
    {{ parameter }} as draw_key,
    cast(null as string) as distribution,
    'relative' as scale,
    1 - {{ scenarios }}.one_way_range as lower_limit,
    1 + {{ scenarios }}.one_way_range as upper_limit,
    -2 as specificity,
    'illustrative' as source_id,
    cast(null as integer) as seed_line
{%- endmacro %}

{% macro stated_interval(stated, columns, own_name='null') -%}
    coalesce({{ own_name }}, concat_ws(' ', {{ stated }}.parameter_table{% for name in columns %}, {{ stated }}.{{ name }}{% endfor %})) as own_name,
    cast({{ stated }}.seed_line as string) as draw_key,
    {{ stated }}.distribution,
    {{ stated }}.scale,
    {{ stated }}.lower_limit,
    {{ stated }}.upper_limit,
    {{ specificity(stated, columns) if columns else 0 }} as specificity,
    {{ stated }}.source_id,
    {{ stated }}.seed_line
{%- endmacro %}

{% macro interval_fits(stated, cells, columns) -%}
    {{ cells }}.scenario_id = {{ stated }}.scenario_id and {{ cells }}.parameter_table = {{ stated }}.parameter_table
    {% for name in columns %}and ({{ stated }}.{{ name }} is null or {{ cells }}.{{ name }} = {{ stated }}.{{ name }}) {% endfor %}
{%- endmacro %}

{% macro measure_rows(relation, keys, measures) %}
    {% set rows = [] %}
    {% for measure in measures %}
        {% do rows.append({'measure': text_literal(measure), 'result': 'cast(' ~ measure ~ ' as double)'}) %}
    {% endfor %}
    {{ stack_rows(relation, keys, rows) }}
{% endmacro %}

{% macro intervals_over_draws(results, keys) %}
    select
        {{ keys | join(', ') }},
        max(case when variation = 0 then result end) as base_result,
        {{ mean_and_interval('case when variation > 0 then result end') }},
        avg(case when variation > 0 then cast(cast({{ pays('measure', 'result') }} as integer) as double) end) as probability_pays
    from {{ results }}
    where variation >= 0
    group by {{ keys | join(', ') }}
    having count(case when variation > 0 then result end) > 0 and count(case when variation = 0 then result end) > 0
{% endmacro %}
