-- The Markov cycle in the states with diabetes: alone, and with macrovascular, microvascular or both complications.
-- These depend on the years since onset, so those who fall ill in each year are followed apart, and summed at the end.
-- Each step of the recursion is one calendar year, which keeps a run's rows together in memory.
-- The newest group therefore has two successors: itself a year on, and those who fall ill that year.
{{ config(meta={'joins_as_written': true}) }}
{% set states = metabolic_states(true) %}
{% set shares = ['macro_onset', 'micro_onset', 'both_onset', 'in_diabetes', 'in_macro', 'in_micro', 'in_both'] %}

with recursive risks as (
    select
        risks.year_key,
        {% for name in complications().values() | sum(start=[]) %}
            risks.{{ name }}_hazard,
        {% endfor %}
        {% for state in states %}
            ages.{{ state }}_survival,
        {% endfor %}
        last_year.in_risk * risks.risk__diabetes_onset as diabetes_onset
    from {{ ref('int_metabolic__risks') }} as risks
    inner join {{ ref('int_metabolic__ages') }} as ages on risks.age_key = ages.age_key
    inner join {{ ref('int_metabolic__before_diabetes') }} as last_year on risks.year_key - 1 = last_year.year_key
),

successors as (
    select
        *,
        {{ duration_key('risk_key', 'diabetes_years - 1') }} as earlier_key,
        {{ duration_key('risk_key', 'diabetes_years - is_new') }} as later_key,
        cast(is_new as double) as new_share
    from {{ ref('int_metabolic__durations') }}
    inner join ({{ whole_numbers('is_new', 0, 1) }}) as kinds on is_new = 0 or diabetes_years = 1
),

onset_groups as (
    -- Nobody starts with diabetes.
    select
        start_key as year_key,
        {% for name in shares %}
            0e0 as {{ name }},
        {% endfor %}
        {{ duration_key('risk_key', 0) }} as duration_key
    from {{ ref('int_metabolic__runs') }}

    union all

    select * from (
        with last_year as (
            select
                risks.year_key,
                successors.later_key as duration_key,
                -- The newest group has no complications yet, so only this share must be kept from its successor.
                onset_groups.in_diabetes * (1 - successors.new_share) as in_diabetes,
                risks.diabetes_onset * successors.new_share as newly_ill,
                onset_groups.in_macro,
                onset_groups.in_micro,
                onset_groups.in_both,
                {% for state in states %}
                    risks.{{ state }}_survival,
                {% endfor %}
                {{ complication_risk('macro') }} as macro_risk,
                {{ complication_risk('micro') }} as micro_risk
            from onset_groups
            inner join risks on onset_groups.year_key + 1 = risks.year_key
            inner join successors on onset_groups.duration_key = successors.earlier_key
        ),

        -- Deaths come first, then macrovascular complications, and then microvascular ones.
        first_moves as (
            select
                *,
                {{ cut_risk('macro_risk', 'diabetes_survival') }} as diabetes_to_macro,
                {{ cut_risk('macro_risk', 'micro_survival') }} as micro_to_both,
                {{ cut_risk('micro_risk', 'macro_survival') }} as macro_to_both
            from last_year
        ),

        moves as (
            select
                *,
                {{ cut_risk('micro_risk', 'diabetes_survival - diabetes_to_macro') }} as diabetes_to_micro
            from first_moves
        ),

        -- Those who get a complication: each state's share times the probability of the move.
        flows as (
            select
                *,
                in_diabetes * diabetes_to_macro as macro_onset,
                in_diabetes * diabetes_to_micro as micro_onset,
                in_macro * macro_to_both + in_micro * micro_to_both as both_onset
            from moves
        )

        -- Each state keeps the survivors who make no move, and gains those who move into it.
        select
            year_key,
            macro_onset,
            micro_onset,
            both_onset,
            in_diabetes * (diabetes_survival - diabetes_to_macro - diabetes_to_micro) + newly_ill as in_diabetes,
            in_macro * (macro_survival - macro_to_both) + macro_onset as in_macro,
            in_micro * (micro_survival - micro_to_both) + micro_onset as in_micro,
            in_both * both_survival + both_onset as in_both,
            duration_key
        from flows
    ) as next_year
)

select
    {% for name in shares %}
        sum({{ name }}) as {{ name }},
    {% endfor %}
    year_key
from onset_groups
group by year_key
