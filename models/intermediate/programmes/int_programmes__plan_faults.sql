-- Rows of a plan that contradict each other, enrol people who do not exist, or cannot be weighed against a budget.
with settings as (
    select * from {{ ref('int_programmes__settings') }}
),

plans as (
    select * from {{ ref('plans') }}
    where scenario_id in (select scenario_id from settings)
),

planned as (
    select
        staged.*,
        settings.yearly_budget
    from {{ ref('stg_life_table__programmes') }} as staged
    inner join settings on staged.scenario_id = settings.scenario_id
),

-- Each programme, and each group of alternatives, with its members.
members as (
    {% for name in ['programme', 'alternatives'] %}
        select
            scenario_id,
            '{{ name }}' as kind,
            {{ name }} as group_name,
            programme
        from planned
        where {{ name }} is not null
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

{% set group = 'scenario_id, kind, group_name' %}
exposed as (
    select
        {{ group }},
        max(case kind when 'programme' then reach.persons_exposed else reach.alternatives_exposed end)
            as persons_exposed
    from members
    inner join {{ ref('int_programmes__reach') }} as reach using (scenario_id, programme)
    where reach.area is null
    group by {{ group }}
),

-- With a budget, alternatives together take no more than the largest of them may.
enrolled as (
    select {{ group }}, risk_factor, sum(places) as places, count(*) as years, max(seed_line) as seed_line
    from (
        select
            {{ group }},
            planned.risk_factor,
            case when planned.yearly_budget is null then sum(places.places) else max(places.places) end as places,
            max(places.seed_line) as seed_line
        from members
        inner join planned using (scenario_id, programme)
        inner join {{ ref('int_programmes__places') }} as places using (scenario_id, programme)
        group by {{ group }}, planned.risk_factor, planned.yearly_budget, places.year
    ) as yearly
    group by {{ group }}, risk_factor
),

too_many as (
    select
        *,
        row_number() over (partition by seed_line order by kind desc) as nearness
    from enrolled
    inner join exposed using ({{ group }})
    where places > persons_exposed * (1 + 1e-9)
)

select {{ fault('plans', 'seed_line', 'participants', message(
    "{case when kind = 'alternatives' then 'The alternatives ' end}{group_name} would enrol "
    '{cast(round(places) as bigint)} people over {years} year(s), and only {cast(floor(persons_exposed) as bigint)} of '
    'those ages have the risk factor {risk_factor}. Participants are per year: give fewer, or fewer years.'
)) }}
from too_many
where nearness = 1

union all

select {{ fault('plans', 'planned.plan_line', 'programme', message(
    '{programme} is for ages {first_age} to {last_age}, and nobody of those ages has the risk factor {risk_factor} in '
    '{scenario_id}. Check its ages, and the prevalence.'
)) }}
from planned
inner join members using (scenario_id, programme)
left join exposed using ({{ group }})
where kind = 'programme' and exposed.persons_exposed is null

union all

select {{ fault('plans', 'seed_line', 'last_year', message('{last_year} is before the first year, {first_year}.')) }}
from plans
where last_year < first_year

union all

select {{ fault('plans', 'max(seed_line)', 'first_year', message(
    'Line {min(seed_line)} also gives {programme} participants in year {min(year)}. Let one end before the other '
    'begins.'
)) }}
from (
    select
        *,
        count(*) over (partition by scenario_id, programme, year) as copies
    from {{ ref('int_programmes__places') }}
) as counted
where copies > 1
group by scenario_id, programme

{% for name, words in [('cost_per_participant', 'cost'), ('success_rate', 'success rate')] %}
    union all

    select {{ fault('plans', 'max(seed_line)', name, message(
        '{programme} has one ' ~ words ~ ' in a plan, and line {min(seed_line)} gives it another. Write the same in all '
        ~ 'its rows.'
    )) }}
    from plans
    group by scenario_id, programme
    having count(distinct coalesce({{ name }}, -1)) > 1
{% endfor %}

union all

select {{ fault('plans', 'planned.plan_line', 'success_rate', message(
    "The effect of {programme} is a fall in everybody's level, so it has no success rate. Leave this empty, or add a "
    'programme of your own.'
)) }}
from planned
where own_rate is not null and effect_type = 'amount'

{% for name, condition, words in [
    ('cost_per_participant', 'planned.cost_per_participant is null',
        '{programme} has no known cost, so it cannot be a candidate for the budget. Give your own cost, or leave it '
        ~ 'out.'),
    ('programme', "planned.payer != 'medical'",
        "The budget is the region's, and the payer of {programme} is {payer}. Leave it out, or plan without a budget."),
] %}
    union all

    select {{ fault('plans', 'plans.seed_line', name, message(words)) }}
    from plans
    inner join planned using (scenario_id, programme)
    where planned.yearly_budget is not null and plans.participants is not null and {{ condition }}
{% endfor %}
