-- The RHS report's tables 13 to 21 beside the model's figures, as long as the scenario stockholm
-- has the report's inputs. Relative risks are printed to one decimal, so the model also runs
-- with each 0.05 lower and higher, which bounds what rounding can explain.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

paths as (
    select
        *,
        fall_year as year,
        {{ interpolate('fall_year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall
    from {{ ref('int_impact__target_years') }}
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
            'relative_risk + shift', 'wholly_attributable',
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
),

-- A total cost is taken as its three payers' parts, since an inconsistency affects one of them.
parts as (
    {% for measure in impact_measures() if measure != 'total_cost_saved' %}
        select
            risk_factor,
            disease,
            year,
            shift,
            '{{ measure }}' as part,
            {{ measure }} as amount
        from yearly
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

published as (
    select * from {{ ref('published_impact_results') }}
),

disease_cells as (
    select
        published.source_table,
        published.risk_factor,
        published.disease,
        published.measure,
        published.horizon_year,
        coalesce(sum(case when parts.shift = 0 then parts.amount end), 0) as computed,
        {% for name, sign in [('lowest', '<'), ('highest', '>')] %}
            coalesce(sum(
                case when parts.shift {{ sign }} 0 then parts.amount * coalesce(known.implied / known.stated, 1) end
            ), 0) as {{ name }},
        {% endfor %}
        max(known.cause) as known_cause
    from published
    left join parts
        on published.risk_factor = parts.risk_factor
            and published.disease = parts.disease
            and published.horizon_year >= parts.year
            and (
                published.measure = parts.part or (published.measure = 'total_cost_saved' and parts.part like '%saved')
            )
    left join {{ ref('published_impact_inconsistencies') }} as known
        on parts.disease = known.disease
            and parts.part = known.measure
            and {{ applies_to('known', 'published', ['risk_factor', 'source_table', 'horizon_year']) }}
    where published.disease is not null
    group by published.source_table, published.risk_factor, published.disease, published.measure, published.horizon_year
),

classed_diseases as (
    select
        published.*,
        disease_cells.computed,
        disease_cells.lowest,
        disease_cells.highest,
        disease_cells.known_cause,
        {{ impact_difference_class('published', 'disease_cells') }} as difference_class
    from published
    inner join disease_cells using (source_table, risk_factor, disease, measure, horizon_year)
),

totals as (
    select
        source_table,
        risk_factor,
        measure,
        horizon_year,
        sum(computed) as computed,
        sum(lowest) as lowest,
        sum(highest) as highest,
        max(case when known_cause is not null then 'Sums cells with a known inconsistency' end) as known_cause,
        bool_or(difference_class = 'unexplained') as sums_unexplained
    from classed_diseases
    group by source_table, risk_factor, measure, horizon_year
),

classed as (
    select
        source_table,
        risk_factor,
        disease,
        measure,
        horizon_year,
        published,
        computed,
        known_cause,
        difference_class
    from classed_diseases
    union all
    select
        source_table,
        risk_factor,
        'total' as disease,
        measure,
        horizon_year,
        published.published,
        totals.computed,
        totals.known_cause,
        {{ impact_difference_class('published', 'totals', 'totals.sums_unexplained') }} as difference_class
    from published
    inner join totals using (source_table, risk_factor, measure, horizon_year)
    where published.disease is null
)

select
    as_published.scenario_id,
    concat('Table ', cast(classed.source_table as string)) as source_table,
    classed.disease as row_label,
    concat(classed.risk_factor, case when classed.horizon_year = 5 then ', year 5' else ', years 5-10' end)
        as column_label,
    classed.measure,
    classed.published,
    classed.computed,
    classed.difference_class,
    case classed.difference_class
        when 'within_rounding' then 'Relative risks are printed to one decimal'
        when 'known_inconsistency' then classed.known_cause
        when 'unexplained' then 'Neither rounding nor a known inconsistency accounts for it'
    end as cause
from classed
cross join as_published
