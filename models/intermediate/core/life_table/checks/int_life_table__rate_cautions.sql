-- Rates that seem to skip an age, and diseases that together kill more people than die.
with scenarios as (
    {{ followed_scenarios() }}
),

-- A row among evenly spaced ones that is followed by a longer step.
steps as (
    {% for seed_name in ['death_rates', 'chronic_diseases'] %}
        select
            '{{ seed_name }}' as table_name,
            parameter_set,
            seed_line,
            first_age,
            first_age - lag(first_age) over in_order as step_before,
            (lead(first_age) over in_order) - first_age as step,
            (lead(first_age, 2) over in_order) - lead(first_age) over in_order as step_after
        from ({{ inherited_series(seed_name) }}) as inherited
        window in_order as (partition by {{ series_key(seed_name) }} order by first_age)
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

deaths_by_age as (
    select
        scenario_id,
        sex,
        age,
        coalesce(max(case when own.is_chronic then own.first_age end), 0) as rated_from,
        sum({{ implied_deaths('own') }}) as summed_deaths,
        max(ages.death_rate) as all_deaths
    from {{ ref('stg_life_table__disease_ages') }} as own
    inner join {{ ref('stg_life_table__ages') }} as ages using (scenario_id, sex, age)
    where ages.is_reached and scenario_id in (select scenario_id from scenarios)
    group by scenario_id, sex, age
),

-- A band's rate is its mean, and at its first age may well exceed that age's own deaths. So five ages count together.
deaths as (
    select
        scenario_id,
        age,
        avg(summed_deaths) over five_ages as summed_deaths,
        avg(all_deaths) over five_ages as all_deaths
    from deaths_by_age
    window five_ages as (partition by scenario_id, sex, rated_from, floor((age - rated_from) / 5))
)

select
{{ warning(
    'deaths_above_all', 'death_rates', none, 'count(distinct age)',
    "Together the diseases' deaths exceed all deaths at {count(distinct age)} age(s), from {min(age)}. Some deaths "
    'then count twice, and the years of life are overstated. Check the rates by cause, or lower death_share.',
    'Tillsammans är dödsfallen i sjukdomarna fler än alla dödsfall i {count(distinct age)} åldrar, från {min(age)} år. '
    'Vissa dödsfall räknas då två gånger, och levnadsåren överskattas. Kontrollera talen per orsak eller sänk '
    'death_share.',
) }}
from deaths
where {{ exceeds_all_deaths('summed_deaths', 'all_deaths') }}
group by scenario_id

{% for seed_name in ['death_rates', 'chronic_diseases'] %}
    union all

    select
    {{ warning(
        'skipped_age', seed_name, 'min(steps.seed_line)', 'count(*)',
        seed_name ~ '.csv seems to skip age {min(first_age + step_before)}. The row before it holds there too.',
        seed_name ~ '.csv tycks hoppa över åldern {min(first_age + step_before)}. Raden före gäller även där.',
    ) }}
    from scenarios
    inner join steps using (parameter_set)
    where table_name = '{{ seed_name }}' and step_before = step_after and step > step_before
        and step % step_before = 0
    group by scenario_id
{% endfor %}
