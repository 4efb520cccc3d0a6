-- The rows of each scenario's parameter sets that no step of the life table used, in it or in a scenario analysis.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

diseases as (
    select * from {{ ref('stg_life_table__diseases') }}
),

counted as (
    select * from diseases
    where part_of is null
),

-- With no target, a relative risk still makes its disease one of those that are followed.
risks as (
    select
        scenario_id,
        stated.seed_line
    from counted
    inner join ({{ inherited_rows('relative_risks') }}) as stated using (parameter_set, disease)
    left join ({{ scenario_risk_factors('scenarios') }}) as targeted using (scenario_id, risk_factor)
    where targeted.scenario_id is null
),

acting_risks as (
    select risks.* from {{ ref('int_core__risks') }} as risks
    inner join counted using (scenario_id, disease)
),

curves as (
    select
        acting_risks.scenario_id,
        curves.seed_line
    from acting_risks
    inner join {{ ref('stg_core__lag_curves') }} as curves using (parameter_set, curve_key)
    where acting_risks.is_targeted
),

lines as (
    {% set rates, costs = ref('stg_life_table__disease_ages'), ref('stg_life_table__costs') %}
    {{ used_lines([
        ('relative_risks', 'seed_line', 'risks'),
        ('relative_risks', 'risk_line', 'acting_risks'),
        ('former_exposure', 'former_line', 'acting_risks'),
        ('lag_curves', 'seed_line', 'curves'),
        ('exposure_levels', 'level_line', ref('stg_life_table__programmes')),
        ('health_weights', 'weight_line', 'counted'),
        ('incidence', 'incidence_line', ref('int_life_table__incidence')),
        ('chronic_diseases', 'seed_line', rates ~ ' where is_chronic'),
        ('death_rates', 'seed_line', rates ~ ' where not is_chronic'),
        ('death_rates', 'death_line', ref('stg_life_table__ages')),
        ('death_rate_trends', 'trend_line', ref('stg_life_table__ages')),
        ('population_utilities', 'utility_line', ref('stg_life_table__ages')),
        ('disease_costs', 'seed_line', costs ~ ' where disease is not null'),
        ('other_costs', 'seed_line', costs ~ ' where disease is null'),
    ]) }}
),

used as (
    select
        scenarios.main_id as scenario_id,
        lines.seed,
        lines.seed_line
    from lines
    inner join scenarios on lines.scenario_id = scenarios.scenario_id
)

select
    scenario_id,
    unused.parameter_set,
    unused.is_own,
    unused.seed,
    unused.seed_line,
    disease,
    diseases.part_of,
    case
        when diseases.part_of is not null then 'inside'
        when diseases.deaths_only and unused.seed in ('incidence', 'disease_costs', 'health_weights') then 'no_cases'
        when diseases.is_chronic and unused.seed in ('incidence', 'death_rates') then 'chronic'
        when diseases.is_chronic and unused.seed != 'lag_curves' then 'unneeded'
        else unused.reason
    end as reason
from ({{ unused_rows('used') }}) as unused
left join diseases using (scenario_id, disease)
where scenario_id in (select main_id from scenarios)
