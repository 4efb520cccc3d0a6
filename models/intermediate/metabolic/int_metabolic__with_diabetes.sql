-- The Markov cycle in the states with diabetes: alone, and with macrovascular, microvascular or both complications.
-- These depend on the years since onset, so those who fall ill in each year are followed apart, and summed at the end.
-- Each step of the recursion is one calendar year, which keeps a run's rows together in memory.
-- The newest group therefore has two successors: itself a year on, and those who fall ill that year.
{% set states = metabolic_states(true) %}
{% set events = metabolic_events(states) %}
{% set hazards = complications().values() | sum(start=[]) %}

with recursive risks as (
    select
        run_key,
        year,
        {% for name in hazards %}
            risks.{{ name }}_hazard,
        {% endfor %}
        risks.all_death_risk,
        risks.not_cvd_death_risk,
        risks.macro_death_risk,
        before_diabetes.diabetes_onset
    from {{ ref('int_metabolic__risks') }} as risks
    inner join {{ ref('int_metabolic__before_diabetes') }} as before_diabetes using (run_key, year)
),

successors as (
    select
        *,
        diabetes_years - 1 as earlier_years,
        diabetes_years as later_years
    from {{ ref('int_metabolic__durations') }}
    union all
    select
        *,
        0 as earlier_years,
        0 as later_years
    from {{ ref('int_metabolic__durations') }}
    where diabetes_years = 1
),

onset_groups as (
    -- Nobody starts with diabetes.
    select
        run_key,
        risk_key,
        0 as year,
        0 as diabetes_years,
        {% for name in events %}
            0e0 as {{ name }},
        {% endfor %}
        0e0 as in_diabetes,
        0e0 as in_macro,
        0e0 as in_micro,
        0e0 as in_both
    from {{ ref('int_metabolic__runs') }}

    union all

    select * from (
        with last_year as (
            select
                onset_groups.run_key,
                onset_groups.risk_key,
                risks.year,
                successors.later_years as diabetes_years,
                {% for state in states %}
                    onset_groups.in_{{ state }} * least(successors.later_years, 1) as in_{{ state }},
                {% endfor %}
                risks.diabetes_onset * (1 - least(successors.later_years, 1)) as newly_ill,
                risks.all_death_risk,
                risks.not_cvd_death_risk,
                risks.macro_death_risk,
                {{ complication_risk('macro') }} as macro_risk,
                {{ complication_risk('micro') }} as micro_risk
            from onset_groups
            inner join risks on onset_groups.run_key = risks.run_key and onset_groups.year + 1 = risks.year
            inner join successors
                on onset_groups.risk_key = successors.risk_key
                    and onset_groups.diabetes_years = successors.earlier_years
        ),

        moves as (
            select *, {{ move_probabilities(states) }}
            from last_year
        ),

        -- Those who get a complication or die: each state's share times the probability of the move.
        flows as (
            select
                *,
                in_diabetes * diabetes__macro_onset as macro_onset,
                in_diabetes * diabetes__micro_onset as micro_onset,
                in_macro * macro__both_onset + in_micro * micro__both_onset as both_onset,
                in_macro * macro__macro_death as macro_death,
                in_both * both__both_death as both_death,
                in_diabetes * diabetes__other_death + in_macro * macro__other_death
                + in_micro * micro__other_death + in_both * both__other_death as other_death
            from moves
        )

        -- Each state keeps those who make no move, and gains those who move into it.
        select
            run_key,
            risk_key,
            year,
            diabetes_years,
            {{ events | join(', ') }},
            in_diabetes * {{ staying('diabetes') }} + newly_ill as in_diabetes,
            in_macro * {{ staying('macro') }} + macro_onset as in_macro,
            in_micro * {{ staying('micro') }} + micro_onset as in_micro,
            in_both * {{ staying('both') }} + both_onset as in_both
        from flows
    ) as next_year
)

select
    run_key,
    {% for state in states %}
        sum(in_{{ state }}) as in_{{ state }},
    {% endfor %}
    {% for event in events %}
        sum({{ event }}) as {{ event }},
    {% endfor %}
    year
from onset_groups
group by run_key, year
