{#- The limits that stand beside a value in its own seed. All three have the same columns. -#}
{% macro limits_of_prevalence() %}
    with limited as (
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
    )

    {#- Rows of one area with the same figures were one survey estimate, and are drawn once. #}
    select
        'prevalence' as parameter_table,
        seed_line as stated_line,
        concat_ws(' ', 'prevalence', risk_factor, area, sex, case when not is_scaled then age_group end) as own_name,
        cast(min(seed_line) over alike as string) as draw_key,
        case when {{ fits_beta('figure', 'figure_lower', 'figure_upper') }} then 'beta' else 'uniform' end
            as distribution,
        figure,
        age_factor,
        least(figure_lower, figure) as lower_limit,
        greatest(figure_upper, figure) as upper_limit,
        min(source_id) over alike as source_id,
        cast(null as string) as shared_stream
    from figures
    window alike as (partition by population_id, risk_factor, area, figure, figure_lower, figure_upper)
{% endmacro %}

{% macro risk_stream(risk_factor, disease) -%}
    concat_ws(' ', 'relative_risk', {{ risk_factor }}, {{ disease }})
{%- endmacro %}

{#- One risk is one draw. Where its rows differ in their figures, each is a parameter, and they share their random numbers. -#}
{% macro limits_of_risks() %}
    {% set name = risk_stream('risk_factor', 'disease') %}
    select
        'relative_risk' as parameter_table,
        seed_line as stated_line,
        {{ name }} as own_name,
        {{ json_text(['risk_factor', 'disease', 'relative_risk', 'lower_limit', 'upper_limit', 'source_id']) }} as draw_key,
        'log_normal' as distribution,
        relative_risk as figure,
        1 as age_factor,
        lower_limit,
        upper_limit,
        source_id,
        {{ name }} as shared_stream
    from {{ ref('relative_risks') }}
    where lower_limit is not null
{% endmacro %}

{% macro limits_of_costs() %}
    select
        'cost' as parameter_table,
        seed_line as stated_line,
        concat_ws(' ', 'cost', disease, payer, sex, age_group) as own_name,
        concat('cost|', cast(seed_line as string)) as draw_key,
        case when annual_cost > 0 then 'gamma' else 'uniform' end as distribution,
        annual_cost as figure,
        1 as age_factor,
        lower_limit,
        upper_limit,
        source_id,
        cast(null as string) as shared_stream
    from {{ ref('disease_costs') }}
    where lower_limit is not null
{% endmacro %}
