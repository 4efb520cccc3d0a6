{#-
    A value's interval is from the uncertainty seed, or else the limits in its own row, or else the range
    that the scenario gives its one-way analysis.
-#}
{% macro value_intervals(all_values, seed_name, filters) %}
    {% set columns = 'cells.scenario_id, cells.value_id, cells.parameter_table, cells.value, cells.unit_factor' %}
    with cells as (
        select * from {{ all_values }}
    ),

    own_limits as (
        select * from ({{ limits_of_prevalence() }}) as surveyed
        union all
        {{ limits_of_risks() }}
        union all
        {{ limits_of_costs() }}
    ),

    candidates as (
        select {{ columns }}, {{ stated_interval('stated', filters, 'stated.draw_name') }}, cast(null as string) as shared_stream
        from cells
        inner join {{ ref(seed_name) }} as stated on {{ interval_fits('stated', 'cells', filters) }}

        union all

        select
            cells.scenario_id,
            cells.value_id,
            cells.parameter_table,
            own_limits.figure,
            cells.unit_factor * own_limits.age_factor as unit_factor,
            case
                when shared_stream is null or min(draw_key) over stream = max(draw_key) over stream then own_name
                else concat_ws(' ', own_name, cells.sex, cells.age_group)
            end as own_name,
            draw_key,
            distribution,
            'absolute' as scale,
            lower_limit,
            upper_limit,
            -1 as specificity,
            source_id,
            null as seed_line,
            shared_stream
        from cells
        inner join own_limits on cells.parameter_table = own_limits.parameter_table and cells.stated_line = own_limits.stated_line
        window stream as (partition by cells.scenario_id, shared_stream)

        union all

        select
            {{ columns }},
            {{ one_way_range_interval("concat_ws(' ', parameter_table, risk_factor, disease, payer)", 'scenarios') }},
            null as shared_stream
        from cells
        inner join {{ ref('stg_core__scenarios') }} as scenarios on cells.scenario_id = scenarios.scenario_id
        where scenarios.one_way_range is not null and cells.value != 0
    ),

    winners as (
        {{ winning_intervals('candidates') }}
    )

    {#- A varied value is its origin plus the drawn value times its multiplier. #}
    select
        *,
        case when scale = 'relative' and parameter_table = 'relative_risk' then 1 else 0 end as origin,
        unit_factor * case
            when scale = 'absolute' then 1
            when parameter_table = 'relative_risk' then value - 1
            else value
        end as multiplier
    from winners
{% endmacro %}

{#- A programme may have several spans of years for one payer, each on its own line. -#}
{% macro programme_value_id() -%}
    concat('programme_cost|', cast(seed_line as string))
{%- endmacro %}
