-- What a case of each disease costs in a year at each age, and with no disease what other care does.
-- A payer with no rows is not counted, and has none here. An age or sex that its rows miss stays empty, and is a fault.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

inherited as (
    {{ inherited_rows('disease_costs') }}
),

case_costs as (
    {{ with_band_ages('inherited') }}
),

other_costs as (
    {{ rows_by_age('other_costs') }}
),

other_payers as (
    select distinct
        parameter_set,
        payer
    from other_costs
),

cells as (
    select
        ages.scenario_id,
        parameter_set,
        disease,
        payers.payer,
        ages.sex,
        ages.age,
        ages.is_reached,
        ages.occurs and (
            payers.payer != 'sickness_insurance' or ages.age < coalesce(scenarios.sickness_insurance_end_age, 999)
        ) as is_paid
    from {{ ref('stg_life_table__disease_ages') }} as ages
    inner join scenarios using (scenario_id, parameter_set)
    inner join (
        select distinct
            parameter_set,
            disease,
            payer
        from case_costs
    ) as payers using (parameter_set, disease)
    where not ages.deaths_only
),

candidates as (
    select
        cells.*,
        case_costs.age_group,
        case_costs.annual_cost,
        case_costs.currency,
        case_costs.price_year,
        case_costs.seed_line,
        case_costs.depth,
        {{ specificity('case_costs', ['sex', 'age_group']) }} as specificity,
        greatest(coalesce(case_costs.first_age - cells.age, 0), coalesce(cells.age - case_costs.last_age, 0), 0)
            as distance,
        cells.age between min(case_costs.first_age) over cell and max(case_costs.last_age) over cell as is_between
    from cells
    left join case_costs
        on cells.parameter_set = case_costs.parameter_set and cells.disease = case_costs.disease
            and cells.payer = case_costs.payer and {{ applies_to('case_costs', 'cells', ['sex']) }}
    window cell as (partition by cells.scenario_id, cells.disease, cells.payer, cells.sex, cells.age)
),

-- Among the rows that hold the age, the nearest set wins, and within it the more specific row.
ranked as (
    select
        *,
        rank() over (
            partition by scenario_id, disease, payer, sex, age order by distance asc, depth asc, specificity desc
        ) as precedence,
        not is_paid or (payer = 'production' and distance > 0) as is_free
    from candidates
),

-- The youngest group's cost holds below it, and the oldest's above. Work is lost only at the ages that a row names.
costs as (
    select distinct
        scenario_id,
        disease,
        payer,
        sex,
        age,
        is_reached,
        case when not is_free then age_group end as age_group,
        cast(null as integer) as first_age,
        case when is_free then 0 when distance = 0 or not is_between then annual_cost end as annual_cost,
        case when not is_free then currency end as currency,
        case when not is_free then price_year end as price_year,
        case when not is_free then seed_line end as seed_line
    from ranked
    where precedence = 1

    union all

    select
        ages.scenario_id,
        null as disease,
        payers.payer,
        ages.sex,
        ages.age,
        ages.is_reached,
        null as age_group,
        other_costs.first_age,
        other_costs.annual_cost,
        other_costs.currency,
        other_costs.price_year,
        other_costs.seed_line
    from {{ ref('stg_life_table__ages') }} as ages
    inner join other_payers as payers on ages.parameter_set = payers.parameter_set
    left join other_costs on payers.payer = other_costs.payer and {{ holds_at_age('other_costs', 'ages') }}
    where ages.is_reached
)

{{ with_price_factor('costs') }}
