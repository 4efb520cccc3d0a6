-- Plans with no programmes, with what only a target can use, or with settings that cannot be followed.
{% set most_draws = 500000 %}

with counted as (
    select
        scenario_id,
        count(distinct programme) as programme_count,
        count(participants) as candidates
    from {{ ref('plans') }}
    group by scenario_id
),

scenarios as (
    select
        selected.*,
        coalesce(counted.programme_count, 0) as programme_count,
        counted.candidates,
        settings.currency,
        settings.threshold is null and settings.currency is not null as lacks_threshold,
        scenario_id not in (
            select costs.scenario_id from {{ ref('stg_life_table__costs') }} as costs
            where costs.payer = 'medical' and costs.disease is not null
        ) as lacks_savings
    from ({{ selected_scenarios('programmes') }}) as selected
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    left join counted using (scenario_id)
)

{% for name, condition, words in [
    ('scenario_id', 'programme_count = 0', '{scenario_id} has no row in plans.csv. Add one for each programme.'),
    ('first_year', 'first_year > 1',
        "A plan's results start in year 1. Write 1 here, and give a later start in plans.csv."),
    ('risk_lag', "risk_lag = 'linear'",
        "The linear lag counts from the base year, and not from a participant's change. Write curves or none."),
    ('threshold', 'lacks_threshold',
        'The costs are in {currency}, and the default threshold is in SEK. Write what a QALY is worth in {currency}.'),
    ('yearly_budget', 'yearly_budget is not null and candidates = 0',
        'No programme of {scenario_id} has participants. To fill a budget, give each the most that can be reached.'),
    ('yearly_budget', 'yearly_budget is not null and lacks_savings',
        '{parameter_set} has no medical costs of its diseases, so the programmes cannot be weighed. Add them.'),
    ('draws', 'draws * programme_count > ' ~ most_draws,
        '{draws} draws times {programme_count} programmes is over the limit of ' ~ '{:,}'.format(most_draws)
        ~ '. Take fewer draws.'),
] %}
    select {{ fault('scenarios', 'seed_line', name, message(words)) }}
    from scenarios
    where {{ condition }}

    union all
{% endfor %}

{% for seed_name, words in [
    ('targets', 'and cannot have targets too: the same people would count twice. Give them a scenario of their own.'),
    ('programme_costs', 'whose costs are per participant, in plans.csv. Remove its rows here.'),
    ('projection_uncertainty',
        'whose intervals are the limits in programmes.csv and relative_risks.csv. Remove its rows here.'),
] %}
    select {{ fault(seed_name, 'min(seed_line)', 'scenario_id', message('{scenario_id} is a plan, ' ~ words)) }}
    from {{ ref(seed_name) }}
    where scenario_id in (select selected.scenario_id from scenarios as selected)
    group by scenario_id

    {% if not loop.last %}union all{% endif %}
{% endfor %}
