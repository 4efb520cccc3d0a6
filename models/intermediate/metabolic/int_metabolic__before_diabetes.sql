-- The Markov cycle in the states without diabetes: at risk, and after an infarction, IHD, heart failure or a stroke.
-- in_ is the share of the cohort in a state at the end of a year. state__event is the probability of a move.
{% set states = metabolic_states(false) %}
{% set events = metabolic_events(states) %}

with recursive moves as (
    select run_key, year, {{ move_probabilities(states) }}
    from {{ ref('int_metabolic__risks') }}
),

cohort as (
    -- Everybody starts at risk.
    select
        run_key,
        0 as year,
        {% for name in events %}
            0e0 as {{ name }},
        {% endfor %}
        1e0 as in_risk,
        0e0 as in_ami,
        0e0 as in_ihd,
        0e0 as in_chf,
        0e0 as in_stroke
    from {{ ref('int_metabolic__runs') }}

    union all

    select * from (
        with last_year as (
            select
                moves.*,
                cohort.in_{{ states | join(', cohort.in_') }}
            from cohort
            inner join moves on cohort.run_key = moves.run_key and cohort.year + 1 = moves.year
        ),

        -- Those who fall ill or die: each state's share times the probability of the move.
        flows as (
            select
                *,
                in_risk * risk__ami_onset as ami_onset,
                in_risk * risk__ihd_onset as ihd_onset,
                in_risk * risk__chf_onset as chf_onset,
                in_risk * risk__stroke_onset as stroke_onset,
                in_risk * risk__diabetes_onset as diabetes_onset,
                in_risk * risk__risk_death as risk_death,
                in_risk * risk__ami_acute_death as ami_acute_death,
                in_risk * risk__stroke_acute_death as stroke_acute_death,
                in_ami * ami__ami_death as ami_death,
                in_ihd * ihd__ihd_death as ihd_death,
                in_chf * chf__chf_death as chf_death,
                in_stroke * stroke__stroke_death as stroke_death,
                in_risk * risk__other_death + in_ami * ami__other_death + in_ihd * ihd__other_death
                + in_chf * chf__other_death + in_stroke * stroke__other_death as other_death
            from last_year
        )

        -- Each state keeps those who make no move, and gains those who fall ill.
        select
            run_key,
            year,
            {{ events | join(', ') }},
            in_risk * {{ staying('risk') }} as in_risk,
            in_ami * {{ staying('ami') }} + ami_onset as in_ami,
            in_ihd * {{ staying('ihd') }} + ihd_onset as in_ihd,
            in_chf * {{ staying('chf') }} + chf_onset as in_chf,
            in_stroke * {{ staying('stroke') }} + stroke_onset as in_stroke
        from flows
    ) as next_year
)

select * from cohort
where year > 0
