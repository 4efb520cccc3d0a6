{#- Curve 0 is the RHS report's ten years, for diseases with no rows. With no curves, it is a full effect in the first year. -#}
{% macro lag_points(scenarios) %}
    select scenarios.scenario_id, curves.risk_factor, curves.curve_key, curves.years, curves.share
    from {{ scenarios }} as scenarios
    inner join {{ ref('stg_core__lag_curves') }} as curves on scenarios.parameter_set = curves.parameter_set
    where scenarios.risk_lag = 'curves'
    union all
    select scenarios.scenario_id, risk_factors.risk_factor, 0, case when scenarios.risk_lag = 'curves' then 10 else 1 end, 1
    from {{ scenarios }} as scenarios
    cross join {{ ref('risk_factors') }} as risk_factors
{% endmacro %}

{#- A curve runs in straight lines from (0, 0) through its points, and is flat after the last. -#}
{% macro added_shares(points, keys) %}
    {% set curve = keys | join(', ') %}
    with segments as (
        select
            {{ curve }},
            years as to_years,
            share as to_share,
            lag(years, 1, 0) over in_order as from_years,
            lag(share, 1, 0) over in_order as from_share,
            lead(years) over in_order is null as is_last
        from {{ points }}
        window in_order as (partition by {{ curve }} order by years)
    ),

    shares as (
        select {{ curve }}, years, {{ interpolate('years', 'from_years', 'from_share', 'to_years', 'to_share') }} as share
        from segments
        inner join ({{ whole_numbers('years', 1, 120) }}) as elapsed
            on years > from_years and (years <= to_years or is_last)
    )

    select {{ curve }}, years, share - lag(share, 1, 0) over (partition by {{ curve }} order by years) as added_share
    from shares
{% endmacro %}
