-- A chronic disease in each cohort, year by year: at the baseline's incidence and at the scenario's, side by side.
-- With draws there are too many rows to keep, so it is a view that int_projection__burdens sums.
{{ config(materialized='view') }}
{% set cohort = 'run_key, rate_key, is_detailed, start_age, last_year, disease_key' %}
{% set arms = ['baseline', 'scenario'] %}

with recursive years as (
    -- Prevalence starts at that of the cohort's own age.
    select
        {{ cohort }},
        0 as year,
        {% for arm in arms %}
            rates.prevalence as {{ arm }}_prevalence,
            0e0 as {{ arm }}_ill,
            0e0 as {{ arm }}_incidence,
        {% endfor %}
        {% for payer in projection_payers() %}
            rates.{{ payer }}_cost,
        {% endfor %}
        rates.daly_weight,
        0e0 as added_death_rate
    from {{ ref('int_projection__disease_rates') }} as rates
    inner join {{ ref('int_projection__cohorts') }} as cohorts using (rate_key)
    where rates.is_chronic and rates.age = cohorts.start_age

    union all

    select * from (
        with rates as (
            select
                years.run_key,
                years.is_detailed,
                years.start_age,
                years.last_year,
                years.year + 1 as year,
                years.baseline_prevalence,
                years.scenario_prevalence,
                rates.*,
                rates.incidence as baseline_incidence,
                {{ lowered_rate('rates.incidence', 'coalesce(fractions.impact_fraction, 0)') }} as scenario_incidence
            from years
            inner join {{ ref('int_projection__disease_rates') }} as rates
                on years.rate_key = rates.rate_key and years.disease_key = rates.disease_key
                    and years.start_age + years.year + 1 = rates.age and rates.is_chronic
            left join {{ ref('int_projection__fractions') }} as fractions
                on years.run_key = fractions.run_key and years.disease_key = fractions.disease_key
                    and rates.band_age = fractions.band_age and years.year + 1 = fractions.year
            where years.year < years.last_year
        ),

        -- The year's equations in closed form. The baseline's factors came with the rates.
        roots as (
            select
                *,
                {{ disease_root('scenario_incidence', 'remission', 'case_fatality') }} as root
            from rates
        ),

        decays as (
            select
                *,
                {{ disease_decay('scenario_incidence', 'remission', 'case_fatality', 'root') }} as decay,
                exp(-root) as root_decay
            from roots
        ),

        factors as (
            select
                *,
                {{ move_factor('decay', 'root', 'root_decay') }} as scenario_move,
                {{ stay_factor('decay', 'root_decay') }} as scenario_stay
            from decays
        ),

        -- Of those alive at the start, the shares that the disease leaves ill and well.
        ends as (
            select
                {% for arm in arms %}
                    {% set gap = exit_gap(arm ~ '_move', arm ~ '_incidence', 'remission', 'case_fatality') %}
                    {{ ill_at_end(arm ~ '_prevalence', arm ~ '_incidence', arm ~ '_move', arm ~ '_stay', gap) }}
                        as {{ arm }}_sick,
                    {{ well_at_end(arm ~ '_prevalence', 'remission', arm ~ '_move', arm ~ '_stay', gap) }}
                        as {{ arm }}_well,
                {% endfor %}
                *
            from factors
        )

        select
            {{ cohort }},
            year,
            {% for arm in arms %}
                {{ next_prevalence(arm ~ '_sick', arm ~ '_well') }} as {{ arm }}_prevalence,
                {{ mean_prevalence(arm ~ '_prevalence', arm ~ '_sick', arm ~ '_well') }} as {{ arm }}_ill,
                {{ arm }}_incidence,
            {% endfor %}
            {% for payer in projection_payers() %}
                {{ payer }}_cost,
            {% endfor %}
            daly_weight,
            {{ added_chronic_deaths('death_share', 'baseline_sick + baseline_well', 'scenario_sick + scenario_well') }}
                as added_death_rate
        from ends
    ) as next_year
)

select
    run_key,
    is_detailed,
    start_age,
    year,
    disease_key,
    baseline_prevalence,
    {% for arm in arms %}
        {{ arm }}_ill,
        {{ onset_rate(arm ~ '_incidence', arm ~ '_ill') }} as {{ arm }}_cases,
    {% endfor %}
    {% for payer in projection_payers() %}
        {{ payer }}_cost,
    {% endfor %}
    daly_weight,
    added_death_rate
from years
where year > 0
