-- Profiles that are missing, impossible, or not the same person in both arms.
with profiles as (
    select * from {{ ref('stg_metabolic__profiles') }}
)

select {{ fault('scenarios', 'seed_line', 'scenario_id', message(
    '{scenario_id} has no row in metabolic_profiles.csv. Add some, or use rhs import participants.'
)) }}
from ({{ selected_scenarios('metabolic') }}) as scenarios
where scenario_id not in (select scenario_id from profiles)

union all

select {{ fault('metabolic_profiles', 'seed_line', 'hdl', message(
    'HDL, {hdl}, is above total cholesterol, {cholesterol}, of which it is a part. The columns '
    'may be swapped.'
)) }}
from profiles
where hdl > cholesterol

union all

select {{ fault('metabolic_profiles', 'min(seed_line)', 'arm', message(
    '{profile_id} is in the {min(arm)} arm only. Add the other arm, or remove the participant.'
)) }}
from profiles
where is_programme
group by scenario_id, profile_id
having count(distinct arm) = 1

{% for name, column in [('start_age', 'age'), ('sex', 'sex'), ('weight', 'weight')] %}
    union all

    select {{ fault('metabolic_profiles', 'max(seed_line)', column, message(
        '{profile_id} has {min(' ~ name ~ ')} in one arm and {max(' ~ name ~ ')} in the other. '
        ~ 'The arms compare one person from one starting point: give both the baseline value.'
    )) }}
    from profiles
    group by scenario_id, profile_id
    having min({{ name }}) != max({{ name }})
{% endfor %}

union all

select distinct {{ fault('metabolic_profiles', 'profiles.seed_line', 'age', message(
    '{start_age} is not below the end age of the model, {value}.'
)) }}
from profiles
inner join {{ ref('stg_metabolic__parameters') }} as parameters using (scenario_id)
where parameters.value_id = 'settings end_age' and start_age >= value and start_age < 85

union all

select {{ fault('metabolic_programmes', 'seed_line', 'scenario_id', message(
    '{scenario_id} has a programme and no intervention arm. Add the arm to metabolic_profiles.csv.'
)) }}
from {{ ref('metabolic_programmes') }}
where scenario_id in (
        select scenario_id from profiles
        where not is_programme
    )
