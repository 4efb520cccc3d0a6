-- Ages and scenario analyses that are left out, parameter sets that have been superseded, and costs of working life
-- that are counted past it.
with scenarios as (
    {{ followed_scenarios() }}
),

people as (
    select
        scenario_id,
        min(ages.first_age) as youngest,
        max(ages.last_age) as oldest
    from scenarios
    inner join {{ ref('stg_core__population_ages') }} as ages using (population_id)
    group by scenario_id
),

lineage as (
    select * from {{ ref('stg_core__parameter_lineage') }}
),

superseded as (
    select
        scenarios.scenario_id,
        scenarios.seed_line,
        later.supersedes,
        later.parameter_set as later_set
    from scenarios
    inner join lineage on scenarios.parameter_set = lineage.parameter_set
    inner join {{ ref('parameter_sets') }} as later on lineage.ancestor = later.supersedes
    left join lineage as held on scenarios.parameter_set = held.parameter_set and later.parameter_set = held.ancestor
    where held.ancestor is null
),

undoing as (
    select
        main_id as scenario_id,
        assumption,
        undone_disease,
        seed_line
    from {{ ref('stg_life_table__assumptions') }}
    where undone_disease is not null
)

select
{{ warning(
    'some_ages', 'population', none, 1,
    'The population holds only the ages {youngest} to {oldest}. Nobody who is younger or older today is followed.',
    'Befolkningen omfattar bara åldrarna {youngest}–{oldest}. Ingen som i dag är yngre eller äldre följs.',
) }}
from people
where youngest > 0 or oldest < 100

union all

select
{{ warning(
    'assumption_left_out', 'assumptions', 'seed_line', 1,
    "The scenario analysis {assumption} is not shown, since it would undo this set's own rates of {undone_disease}. "
    'Base a copy of it on this set, with those rates.',
    'Det alternativa antagandet {assumption} visas inte, eftersom det skulle ersätta uppsättningens egna tal för '
    '{undone_disease}. Låt en kopia av det bygga på den här uppsättningen, med de talen.',
) }}
from undoing

union all

select
{{ warning(
    'superseded_set', 'scenarios', 'seed_line', 1,
    'A reviewed version of {supersedes} exists. Use {later_set} for a budget.',
    'Det finns en granskad version av {supersedes}. Använd {later_set} i ett budgetunderlag.',
) }}
from superseded

{% for payer, seed_name, english, swedish in [
    ('sickness_insurance', 'scenarios', 'Sickness insurance is counted at every age, past working life too. Give the '
        ~ 'scenario a sickness_insurance_end_age.', 'Sjukförsäkring räknas i alla åldrar, även efter arbetslivet. Ange '
        ~ 'sickness_insurance_end_age för scenariot.'),
    ('production', 'disease_costs', 'Lost production is counted at every age, past working life too. Give its costs an '
        ~ 'age_group, such as 20-64.', 'Produktionsbortfall räknas i alla åldrar, även efter arbetslivet. Ange en '
        ~ 'age_group för kostnaderna, till exempel 20-64.'),
] %}
    union all

    select distinct {{ warning(payer ~ '_for_life', seed_name, none, 1, english, swedish) }}
    from {{ ref('stg_life_table__costs') }}
    where payer = '{{ payer }}' and disease is not null and age = {{ oldest_age() }} and annual_cost > 0
        and scenario_id in (select scenario_id from scenarios)
{% endfor %}
