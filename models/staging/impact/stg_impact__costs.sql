-- The cost of a case in each group. The nearest parameter set wins, and within it the more specific row.
with costs as (
    select * from ({{ inherited_rows('disease_costs') }}) as inherited
    where payer in ({{ text_literals(impact_payers()) }})
),

population_groups as (
    select distinct
        scenario_id,
        parameter_set,
        sex,
        age_group
    from {{ ref('stg_core__groups') }}
    where scenario_id in (select scenario_id from ({{ selected_scenarios('impact') }}) as scenarios)
),

candidates as (
    select
        population_groups.scenario_id,
        costs.disease,
        costs.payer,
        population_groups.sex,
        population_groups.age_group,
        costs.annual_cost,
        costs.currency,
        costs.price_year,
        costs.seed_line,
        rank() over (
            partition by
                population_groups.scenario_id,
                costs.disease,
                costs.payer,
                population_groups.sex,
                population_groups.age_group
            order by costs.depth asc, {{ specificity('costs', ['sex', 'age_group']) }} desc
        ) as precedence
    from population_groups
    inner join costs
        on population_groups.parameter_set = costs.parameter_set
            and {{ applies_to('costs', 'population_groups', ['sex', 'age_group']) }}
),

winners as (
    select * from candidates
    where precedence = 1
)

{{ with_price_factor('winners') }}
