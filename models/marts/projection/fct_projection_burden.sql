-- What each risk factor causes in the base year, among those who have it and those who had it, with no lag.
-- One with no target is left out if it lacks a relative risk for some group.
with risks as (
    select
        *,
        age_group as exposure_group,
        bool_and(wholly_attributable is not null) over (partition by scenario_id, risk_factor) as is_complete
    from {{ ref('int_core__risks') }}
    where scenario_id in (select scenario_id from ({{ checked_scenarios('projection') }}) as scenarios)
),

cells as (
    select
        illness.*,
        risks.risk_factor,
        risks.relative_risk,
        risks.wholly_attributable,
        risks.former_excess_risk,
        risks.former_line,
        exposures.current_prevalence,
        {{ rated_prevalence('exposures', 'illness.is_own_rate') }} as rated_prevalence
    from {{ ref('int_projection__todays_illness') }} as illness
    inner join risks using (scenario_id, disease, sex, exposure_group)
    inner join {{ ref('int_core__exposures') }} as exposures
        on illness.scenario_id = exposures.scenario_id and illness.area = exposures.area and illness.sex = exposures.sex
            and risks.risk_factor = exposures.risk_factor and risks.age_group = exposures.age_group
    where risks.is_complete
),

-- The exposed's share is the potential impact fraction of a reduction to nothing.
shares as (
    select
        *,
        'current' as exposure,
        {{ impact_fraction(
            'rated_prevalence', 'current_prevalence', 'relative_risk', 'wholly_attributable', 'former_excess_risk',
        ) }} as share
    from cells

    union all

    select
        *,
        'former' as exposure,
        former_excess_risk / {{ mean_risk('rated_prevalence', 'relative_risk', 'former_excess_risk') }} as share
    from cells
    where former_line is not null
)

select
    scenario_id,
    shares.area,
    shares.risk_factor,
    shares.exposure,
    shares.disease,
    shares.sex,
    shares.age_group,
    shares.share * shares.new_cases as attributable_cases,
    shares.share * shares.ill as attributable_ill,
    shares.share * shares.deaths as attributable_deaths,
    {% for name in case_year_amounts() %}
        shares.share * shares.{{ name }} as attributable_{{ name }},
    {% endfor %}
    units.currency,
    units.price_year
from shares
inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
