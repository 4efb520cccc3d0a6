-- The model's figures for the RHS report's tables, as long as the scenario stockholm has the report's inputs.
-- Relative risks are printed to one decimal, so the model also runs with each 0.05 lower and higher, which bounds
-- what rounding can explain.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

paths as (
    select
        exposures.*,
        falls.year,
        {{ prevalence_fall('falls.fixed_fall', 'falls.proportional_share', 'exposures.current_prevalence') }}
            as prevalence_fall
    from {{ ref('int_core__exposures') }} as exposures
    inner join {{ ref('int_impact__falls') }} as falls using (scenario_id, target_area, risk_factor, sex, age_group)
    where scenario_id = 'stockholm'
),

published_inputs as (
    select * from {{ ref('published_impact_inputs') }}
),

input_comparison as (
    select
        paths.persons = published_inputs.persons
        and paths.current_prevalence = published_inputs.current_prevalence
        and abs(
            paths.current_prevalence - paths.prevalence_fall
            - {{ interpolate('paths.year', 5, 'prevalence_year_5', 10, 'prevalence_year_10') }}
        ) < 1e-12 as is_same
    from paths
    full join published_inputs using (risk_factor, sex, age_group)
),

as_published as (
    select scenario_id
    from scenarios
    where
        scenario_id = 'stockholm' and parameter_set = 'rhs_2012' and first_year = 5 and last_year = 10
        and risk_lag = 'none' and sickness_insurance_end_age is null and coalesce(price_year, 2012) = 2012
        and (select bool_and(coalesce(is_same, false)) from input_comparison)
),

cells as (
    {{ with_diseases('paths') }}
),

shifted_cells as (
    select
        cells.*,
        cast(shifts.shift as double) as shift
    from cells
    cross join ({{ constant_table(['shift'], ['-0.05', '0', '0.05']) }}) as shifts
),

fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction(
            'current_prevalence', 'prevalence_fall',
            'relative_risk + shift', 'wholly_attributable', 'former_excess_risk',
        ) }} as impact_fraction
    from shifted_cells
),

effects as (
    select *, {{ case_effects() }}
    from fractions
),

yearly as (
    select risk_factor, disease, year, shift, {{ sum_impact_measures() }}
    from effects
    group by risk_factor, disease, year, shift
)

-- A total cost is taken as its three payers' parts, since an inconsistency affects one of them.
{% for measure in impact_measures() if measure != 'total_cost_saved' %}
    select
        scenario_id,
        risk_factor,
        disease,
        year,
        shift,
        '{{ measure }}' as part,
        {{ measure }} as amount
    from yearly
    cross join as_published
    {% if not loop.last %}union all{% endif %}
{% endfor %}
