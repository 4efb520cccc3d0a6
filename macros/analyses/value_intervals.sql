{#-
    A value's interval is from the uncertainty seed, or else a prevalence's own confidence limits, or else the range
    that the scenario gives its one-way analysis.
-#}
{% macro value_intervals(all_values, seed_name, filters) %}
    {% set columns = 'cells.scenario_id, cells.value_id, cells.parameter_table, cells.value, cells.unit_factor' %}
    with cells as (
        select * from {{ all_values }}
    ),

    limited as (
        select
            *,
            coalesce(scaled_to > 0 and prevalence > 0, false) as is_scaled
        from {{ ref('prevalence') }}
        where lower_limit is not null and upper_limit is not null
    ),

    {#- The survey's own figure behind each row. An age profile that was scaled to it is scaled back. #}
    figures as (
        select
            *,
            case when is_scaled then scaled_to else prevalence end as figure,
            case when is_scaled then prevalence / scaled_to else 1 end as age_factor,
            case when is_scaled then round(lower_limit * scaled_to / prevalence, 6) else lower_limit end as figure_lower,
            case when is_scaled then round(upper_limit * scaled_to / prevalence, 6) else upper_limit end as figure_upper
        from limited
    ),

    {#- Rows of one area with the same figures were one survey estimate, and are drawn once. #}
    surveyed as (
        select
            seed_line as prevalence_line,
            concat_ws(' ', 'prevalence', risk_factor, area, sex, case when not is_scaled then age_group end) as own_name,
            cast(min(seed_line) over alike as string) as draw_key,
            case when {{ fits_beta('figure', 'figure_lower', 'figure_upper') }} then 'beta' else 'uniform' end
                as distribution,
            figure,
            age_factor,
            least(figure_lower, figure) as lower_limit,
            greatest(figure_upper, figure) as upper_limit,
            min(source_id) over alike as source_id
        from figures
        window alike as (partition by population_id, risk_factor, area, figure, figure_lower, figure_upper)
    ),

    candidates as (
        select {{ columns }}, {{ stated_interval('stated', filters, 'stated.draw_name') }}
        from cells
        inner join {{ ref(seed_name) }} as stated on {{ interval_fits('stated', 'cells', filters) }}

        union all

        select
            cells.scenario_id,
            cells.value_id,
            cells.parameter_table,
            surveyed.figure,
            cells.unit_factor * surveyed.age_factor as unit_factor,
            own_name,
            draw_key,
            distribution,
            'absolute' as scale,
            lower_limit,
            upper_limit,
            -1 as specificity,
            source_id,
            null as seed_line
        from cells
        inner join surveyed using (prevalence_line)

        union all

        select
            {{ columns }},
            {{ one_way_range_interval("concat_ws(' ', parameter_table, risk_factor, disease, payer)", 'scenarios') }}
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
