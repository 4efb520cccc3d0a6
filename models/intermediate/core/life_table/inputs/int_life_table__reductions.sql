-- The reduction in prevalence that each run's targets ask for, as straight lines from target to target.
with lines as (
    select
        runs.run_id,
        area,
        sex,
        risk_factor,
        prevalence.band_age,
        prevalence.current_prevalence,
        {% for end in ['from', 'to'] %}
            segments.{{ end }}_year,
            runs.target_scale * prevalence.target_factor * {{ varied_reduction(
                'segments.' ~ end ~ '_fall', 'segments.' ~ end ~ '_share',
                'prevalence.current_prevalence', 'prevalence.stated_prevalence',
            ) }} as {{ end }}_reduction,
        {% endfor %}
        segments.is_last
    from {{ ref('int_life_table__prevalence') }} as prevalence
    inner join {{ ref('int_core__target_segments') }} as segments using (scenario_id, area, risk_factor, sex, age_group)
    inner join (
        select
            run_id,
            inputs_id,
            risk_factor as targeted,
            target_scale
        from {{ ref('int_life_table__runs') }}
    ) as runs on prevalence.inputs_id = runs.inputs_id and runs.targeted in ('joint', prevalence.risk_factor)
),

-- An area's own prevalence is an input only where a line would take it below 0 or above 1. Elsewhere it is left out,
-- so that areas with the same reductions have the same rows.
reductions as (
    select
        run_id,
        area,
        sex,
        risk_factor,
        band_age,
        from_year,
        from_reduction,
        to_year,
        to_reduction,
        is_last,
        case
            when from_reduction != {{ possible_reduction('from_reduction', 'current_prevalence') }}
                or to_reduction != {{ possible_reduction('to_reduction', 'current_prevalence') }}
                then current_prevalence
        end as bounding_prevalence
    from lines
)

{{ keyed_by_content('reductions', 'reductions') }}
