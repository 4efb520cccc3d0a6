-- Today's burden in the whole population, beside what other studies have found.
-- A published cost stands as it was printed, and again in the results' prices.
{{ config(tags=['outside_figures']) }}

with published as (
    select
        scenarios.scenario_id,
        published.*
    from {{ ref('published_projection_burden') }} as published
    inner join ({{ checked_scenarios('projection') }}) as scenarios using (population_id, parameter_set)
    where scenarios.scenario_id not in (select limited.scenario_id from {{ ref('scenario_areas') }} as limited)
),

compared as (
    select
        scenario_id,
        risk_factor,
        published.comparison,
        published.measure,
        published.published,
        published.currency,
        published.price_year,
        published.note,
        sum(case published.measure
            when 'attributable_deaths' then burden.attributable_deaths
            when 'attributable_medical_cost' then burden.attributable_medical_cost
        end) as computed
    from published
    inner join {{ ref('fct_projection_burden') }} as burden using (scenario_id, risk_factor)
    where burden.disease is distinct from published.without_disease
    group by all
),

priced as (
    {{ with_price_factor('compared') }}
),

versions as (
    select
        *,
        comparison as column_label,
        published as figure
    from priced

    union all

    select
        *,
        concat(comparison, ', at ', cast(result_price_year as string), ' prices') as column_label,
        published * price_factor as figure
    from priced
    where price_year != result_price_year and price_factor is not null
)

select
    scenario_id,
    'burden in the base year' as source_table,
    risk_factor as row_label,
    column_label,
    measure,
    figure as published,
    computed,
    'outside_evidence' as difference_class,
    note as cause
from versions
where computed is not null
