-- Ages and sexes that lack a rate, and diseases that kill more people than die.
with ages as (
    select * from {{ ref('stg_life_table__ages') }}
),

disease_ages as (
    select * from {{ ref('stg_life_table__disease_ages') }}
),

-- Each rate that is needed, and whether it is there. An event needs deaths only if it has some, or has no cases.
needs as (
    {% for seed_name, name, what in [
        ('death_rates', 'death_rate', 'death rate from all causes'), ('population_utilities', 'utility', 'utility'),
        ('death_rate_trends', 'annual_change', 'trend in death rates'),
    ] %}
        select
            '{{ seed_name }}' as seed,
            parameter_set,
            '' as series,
            '{{ what }}' as what,
            sex,
            age
        from ages
        where is_reached and {{ name }} is null
        union all
    {% endfor %}

    select
        case when is_chronic then 'chronic_diseases' else 'death_rates' end as seed,
        parameter_set,
        disease as series,
        concat(case when is_chronic then 'rates of ' else 'death rate from ' end, disease) as what,
        sex,
        age
    from (
        select
            *,
            count(seed_line) over (partition by scenario_id, disease) as rated_ages
        from disease_ages
    ) as counted
    where occurs and seed_line is null and (is_chronic or (is_reached and (deaths_only or rated_ages > 0)))

    union all

    select
        'other_costs' as seed,
        scenarios.parameter_set,
        costs.payer as series,
        concat('other ', costs.payer, ' cost') as what,
        costs.sex,
        costs.age
    from {{ ref('stg_life_table__costs') }} as costs
    inner join {{ ref('stg_core__scenarios') }} as scenarios on costs.scenario_id = scenarios.scenario_id
    where costs.disease is null and costs.annual_cost is null
),

-- The row that the missing ages should stand before.
first_rows as (
    {% for seed_name, series in [
        ('death_rates', "case when cause = 'all' then '' else cause end"),
        ('population_utilities', "''"),
        ('death_rate_trends', "''"),
        ('chronic_diseases', 'disease'),
        ('other_costs', 'payer'),
    ] %}
        select
            '{{ seed_name }}' as seed,
            parameter_set,
            {{ series }} as series,
            sex,
            min_by(seed_line, first_age) as first_line
        from ({{ inherited_series(seed_name) }}) as inherited
        group by all
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

-- At young ages "other causes" are nearly all deaths. Newer rates from all causes may well lie below the inherited
-- ones of such a cause, which is left to the warning deaths_above_all.
deaths as (
    select
        disease_ages.*,
        {{ implied_deaths('disease_ages') }} as own_deaths,
        ages.death_rate as all_deaths
    from disease_ages
    inner join ages using (scenario_id, sex, age)
    where ages.is_reached and not (disease_ages.deaths_only and disease_ages.has_older_deaths)
),

faults as (
    select
        seed,
        first_line as seed_line,
        case when first_line is null then 'sex' else 'first_age' end as column_name,
        {{ joined_text(message(
            '{parameter_set} has no {what} for {sex}, ages {min(age)} to {max(age)}. Add a row with first_age {min(age)} '
            'or less. The nearest set with rows for that sex must give all its ages.'
        )) }} as message
    from needs
    left join first_rows using (seed, parameter_set, series, sex)
    group by seed, parameter_set, what, sex, first_line

    {% for seed_name, name, condition, what in [
        ('death_rates', 'death_rate', 'not is_chronic', 'The death rate from {disease}'),
        ('chronic_diseases', 'case_fatality', 'is_chronic', 'Prevalence times case fatality of {disease}'),
    ] %}
        union all

        select {{ fault(seed_name, 'seed_line', name, message(
            what ~ ' is {round(min_by(own_deaths, age), 6)} for {sex}, age {min(age)}, and deaths from all causes are only '
            ~ '{round(min_by(all_deaths, age), 6)}. Check both. Rates are per person and year: write 250 per 100,000 as '
            ~ '0.0025.'
        )) }}
        from deaths
        where {{ condition }} and {{ exceeds_all_deaths('own_deaths', 'all_deaths') }}
        group by parameter_set, disease, sex, seed_line
    {% endfor %}
)

{{ said_once('faults') }}
