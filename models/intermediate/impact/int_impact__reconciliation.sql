-- The RHS report's tables 13 to 21 beside the model's figures, each difference with its class.
with parts as (
    select * from {{ ref('int_impact__published_effects') }}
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
cross join (select distinct scenario_id from parts) as as_published
