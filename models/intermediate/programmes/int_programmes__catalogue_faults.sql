-- Programmes and exposure levels that cannot be, and what a plan's parameter set lacks for its programmes.
with catalogue as (
    select * from {{ ref('programmes') }}
),

planned as (
    select
        staged.*,
        scenarios.parameter_set,
        levels.exposed_level,
        levels.unexposed_level
    from {{ ref('stg_life_table__programmes') }} as staged
    inner join ({{ run_scenarios('programmes') }}) as scenarios on staged.scenario_id = scenarios.scenario_id
    left join {{ ref('exposure_levels') }} as levels on staged.level_line = levels.seed_line
),

faults as (
    {{ limit_faults('catalogue', 'programmes', 'effect') }}

    {% for name, condition, words in [
        ('effect', "effect_type = 'share' and effect > 1",
            '{effect} is more than everybody. A share is a fraction: write 12 per cent as 0.12.'),
        ('upper_limit', "effect_type = 'share' and effect <= 1 and (upper_limit > 1 or lower_limit < -1)",
            'The limits of a share are fractions too: write 12 per cent as 0.12.'),
        ('starting_level', "effect_type = 'share' and starting_level is not null",
            'A share has no starting level. Leave it empty, or write amount as the effect_type.'),
        ('last_age', 'last_age < first_age', '{last_age} is below the first age, {first_age}.'),
        ('currency', 'cost_per_participant is not null and currency is null', 'A cost needs its currency, such as SEK.'),
        ('price_year', 'cost_per_participant is not null and price_year is null', 'A cost needs the year of its prices.'),
    ] %}
        union all

        select {{ fault('programmes', 'seed_line', name, message(words)) }}
        from catalogue
        where {{ condition }}
    {% endfor %}

    union all

    select {{ fault('programmes', 'max(seed_line)', 'alternatives', message(
        'Alternatives are for the same people, but {alternatives} holds programmes for both {min(risk_factor)} and '
        '{max(risk_factor)}. Give them different names.'
    )) }}
    from catalogue
    where alternatives is not null
    group by alternatives
    having min(risk_factor) != max(risk_factor)

    union all

    select {{ fault('exposure_levels', 'seed_line', 'exposed_level', message(
        'It must be above the unexposed level. Give both levels, or neither.'
    )) }}
    from {{ ref('exposure_levels') }}
    where coalesce(exposed_level, unexposed_level) is not null and not coalesce(exposed_level > unexposed_level, false)

    union all

    select {{ fault('programmes', 'seed_line', 'effect_type', message(
        'The effect of {programme} is an amount, and {parameter_set} has no levels of {risk_factor} to take it from. '
        'Give the effect as a share who succeed, or add the levels to exposure_levels.csv.'
    )) }}
    from planned
    where effect_type = 'amount' and coalesce(exposed_level, unexposed_level) is null

    union all

    select {{ fault('programmes', 'seed_line', 'starting_level', message(
        '{starting_level} is not above the level of people without {risk_factor}, {unexposed_level}, so {programme} '
        'could do nothing. Check its unit.'
    )) }}
    from planned
    where starting_level <= unexposed_level

    union all

    select {{ fault('programmes', 'seed_line', 'effect', message(
        '{effect} is more than the whole starting level, {coalesce(starting_level, exposed_level)}. Give the fall in '
        'the unit of exposure_levels.csv.'
    )) }}
    from planned
    where effect_type = 'amount' and effect >= coalesce(starting_level, exposed_level) and unexposed_level > 0

    union all

    select {{ fault('plans', 'planned.plan_line', 'programme', message(
        '{programme} is for {risk_factor}, and the parameter set {parameter_set} has no relative risks for that. Add '
        'them to relative_risks.csv.'
    )) }}
    from planned
    left join ({{ inherited_rows('relative_risks') }}) as risks using (parameter_set, risk_factor)
    where risks.disease is null
)

{{ said_once('faults') }}
