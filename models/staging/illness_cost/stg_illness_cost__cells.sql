-- The only model that reads people. It leaves counts, sums and sums of squares, which are all that the
-- estimates depend on. Of a person's diseases the two latest diagnosed count.
{{ config(post_hook="{{ record_broken_lines(this) }}") }}
{{ build_after(['int_core__seed_faults', 'int_illness_cost__faults']) }}
{% set scenarios = claims_scenarios() %}
{% set sums = 'persons, payers, cost_sum, cost_squares' %}
{% set no_keys = 'cast(null as string), cast(null as string)' %}

with
{% for scenario in scenarios %}
    {% set file = loop.index %}
    {% set labels = claims_labels(scenario) %}
    {% set diseases = scenario.diseases | groupby('disease') | list %}
    people_{{ file }} as (
        select {{ labels }}, {{ claims_number(scenario, scenario.cost_column) }} as person_cost
        from {{ scenario.claims.relation }}
    ),

    -- Grouped by the cells as they are written, so that each label is read once and not for every person.
    alike_{{ file }} as (
        select
            {{ labels }},
            case when count(person_cost) = count(*) then min(person_cost) end as person_cost,
            count(*) as persons,
            count(case when person_cost > 0 then 1 end) as payers,
            sum(greatest(person_cost, 0)) as cost_sum,
            sum(greatest(person_cost, 0) * greatest(person_cost, 0)) as cost_squares
        from people_{{ file }}
        {% if scenario.negative_costs == 'drop' %}
            where person_cost is null or person_cost >= 0
        {% endif %}
        group by {{ labels }}
    ),

    labelled_{{ file }} as (
        select
            ({{ claims_rules(scenario) | map(attribute=1) | join(') or (') }}) as is_faulty,
            {{ claims_sex(scenario) }} as sex,
            floor({{ claims_number(scenario, scenario.age_column) }}) as age,
            {{ claims_flag(scenario, scenario.death_column) if scenario.death_column else 'false' }} as died,
            {% for disease, rows in diseases %}
                {{ diagnosis_key(scenario, disease, rows) }} as key_{{ loop.index }},
            {% endfor %}
            {{ sums }}
        from alike_{{ file }}
    ),

    latest_{{ file }} as (
        select *, least({{ no_keys }}{% for _ in diseases %}, key_{{ loop.index }}{% endfor %}) as main_key
        from labelled_{{ file }}
    ),

    ranked_{{ file }} as (
        select
            *,
            least({{ no_keys }}{% for _ in diseases %}, nullif(key_{{ loop.index }}, main_key){% endfor %})
                as second_key
        from latest_{{ file }}
    ),
{% endfor %}

groups_of_people as (
    -- The columns' types, for a build that has no file to read.
    select
        {% for name in [
            'scenario_id', 'is_faulty', 'sex', 'age', 'died',
            'main_disease', 'main_time', 'second_disease', 'second_time',
        ] %}
            {% set data_type = {'is_faulty': 'boolean', 'died': 'boolean', 'age': 'double'}.get(name, 'string') %}
            cast(null as {{ data_type }}) as {{ name }},
        {% endfor %}
        cast(0 as double) as persons,
        cast(0 as double) as payers,
        cast(0 as double) as cost_sum,
        cast(0 as double) as cost_squares
    from {{ ref('stg_illness_cost__inputs') }}
    where false
    {% for scenario in scenarios %}
        union all
        select
            {{ text_literal(scenario.scenario_id) }} as scenario_id,
            is_faulty,
            sex,
            age,
            died,
            {% for rank in ['main', 'second'] %}
                substring({{ rank }}_key, 7) as {{ rank }}_disease,
                case when {{ rank }}_key < '001000' then 'first_year' when {{ rank }}_key < '999999' then 'later' end
                    as {{ rank }}_time,
            {% endfor %}
            {{ sums }}
        from ranked_{{ loop.index }}
    {% endfor %}
)

select
    people.scenario_id,
    people.is_faulty,
    people.sex,
    ages.age_group,
    people.died,
    people.main_disease,
    people.main_time,
    people.second_disease,
    people.second_time,
    sum(people.persons) as persons,
    sum(people.payers) as payers,
    sum(people.cost_sum) as cost_sum,
    sum(people.cost_squares) as cost_squares,
    cast(null as integer) as broken_line
from groups_of_people as people
left join {{ ref('stg_illness_cost__ages') }} as ages
    on people.scenario_id = ages.scenario_id and people.age between ages.first_age and ages.last_age
group by all
