-- Inputs that are valid, and may not do what was meant.
with scenarios as (
    {{ selected_scenarios('programmes') }}
),

planned as (
    select
        staged.*,
        catalogue.label,
        coalesce(catalogue.label_sv, catalogue.label) as label_sv,
        levels.exposed_level - levels.unexposed_level as level_gap,
        coalesce(levels.unit, '') as unit
    from {{ ref('stg_life_table__programmes') }} as staged
    inner join scenarios on staged.scenario_id = scenarios.scenario_id
    inner join {{ ref('programmes') }} as catalogue on staged.programme = catalogue.programme
    left join {{ ref('exposure_levels') }} as levels on staged.level_line = levels.seed_line
),

youngest as (
    select
        scenarios.scenario_id,
        min(bands.first_age) as youngest_age
    from scenarios
    inner join {{ ref('stg_core__age_bands') }} as bands using (population_id)
    where bands.has_prevalence
    group by scenarios.scenario_id
),

enrolled as (
    select distinct
        scenario_id,
        programme
    from {{ ref('int_programmes__places') }}
    where places > 0
)

select * from {{ ref('int_life_table__cautions') }}
where scenario_id in (select scenario_id from scenarios)

union all

select
{{ warning(
    'unknown_cost', 'plans', 'plan_line', 1,
    "{label} has no known cost, so the plan's cost and its cost per QALY are not known. Give your own cost.",
    '{label_sv} saknar känd kostnad, så planens kostnad och kostnad per QALY är okända. Ange en egen kostnad.',
) }}
from planned
inner join enrolled using (scenario_id, programme)
where cost_per_participant is null

union all

select
{{ warning(
    'no_leaving_rate', 'exposure_levels', none, 'count(*)',
    'exposure_levels.csv has no row for {risk_factor}, so nobody is taken to leave it unaided. If people do, its '
    'programmes are overstated.',
    'exposure_levels.csv saknar en rad för {risk_factor}, så ingen antas sluta på egen hand. Om människor gör det är '
    'insatsernas effekt överskattad.',
) }}
from planned
where effect_type = 'share' and level_line is null
group by scenario_id, risk_factor

union all

select
{{ warning(
    'small_amount', 'programmes', 'seed_line', 1,
    '{label}: a fall of {effect} {unit} is very small. An amount is in units, and not in per cent.',
    '{label_sv}: en minskning med {effect} {unit} är mycket liten. Den anges i enheter, inte i procent.',
) }}
from planned
where effect_type = 'amount' and effect > 0 and effect < level_gap / 20

union all

select
{{ warning(
    'ages_without_prevalence', 'programmes', 'seed_line', 1,
    '{label} is for ages from {first_age}, but nobody under {youngest_age} is known to have the risk factor. Its '
    'participants are taken to be {youngest_age} or older.',
    '{label_sv} gäller från {first_age} års ålder, men det saknas uppgift om riskfaktorn under {youngest_age} år. '
    'Deltagarna antas vara {youngest_age} år eller äldre.',
) }}
from planned
inner join youngest using (scenario_id)
where first_age < youngest_age

union all

select
{{ warning(
    'amounts_not_restated', 'scenarios', 'scenarios.seed_line', 1,
    "This run is in {scenarios.price_year} prices. The threshold, and any budget and own costs, were given "
    'for {stored.price_year}, and are not restated.',
    'Körningen görs i {scenarios.price_year} års priser. Tröskelvärdet, och eventuell budget och egna kostnader, '
    'angavs för {stored.price_year} och räknas inte om.',
) }}
from scenarios
inner join {{ ref('scenarios') }} as stored using (scenario_id)
where scenarios.price_year != stored.price_year

union all

select
{{ warning(
    'few_draws', 'scenarios', 'seed_line', 1,
    "With only {draws} draw(s), the intervals and chances are rough. A plan's draws are quick: take 2000.",
    'Med bara {draws} dragning(ar) är intervall och chanser grova. En plans dragningar går fort: ta 2000.',
) }}
from scenarios
where draws between 1 and 199

union all

select
{{ warning(
    'idle_settings', 'scenarios', 'seed_line', 1,
    'A plan has no one-way analysis and no budget to repay, so one_way, one_way_range and budget do nothing. The '
    'budget that it fills is yearly_budget.',
    'En plan har ingen envägsanalys och ingen budget att tjäna in, så one_way, one_way_range och budget har ingen '
    'verkan. Budgeten som den fyller heter yearly_budget.',
) }}
from scenarios
where {{ asks_one_way('scenarios') }} or budget is not null
