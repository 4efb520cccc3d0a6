{% macro uncertain_parameters(intervals, stream='parameter') %}
    select distinct
        intervals.scenario_id,
        intervals.parameter_table,
        intervals.parameter,
        {{ stream }} as stream_name,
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

{% macro variations(intervals, stream='parameter') %}
    with parameters as (
        {{ uncertain_parameters(intervals, stream) }}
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

{% macro asks_one_way(scenarios) -%}
    ({{ scenarios }}.one_way or {{ scenarios }}.one_way_range is not null)
{%- endmacro %}

{% macro asks_variations(scenarios) -%}
    ({{ scenarios }}.draws > 0 or {{ asks_one_way(scenarios) }})
{%- endmacro %}
