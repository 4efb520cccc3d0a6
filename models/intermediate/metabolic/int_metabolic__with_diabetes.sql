-- The Markov cycle in the states with diabetes: alone, and with macrovascular, microvascular or both complications.
-- These depend on the years since onset, so those who fall ill in each year are followed apart, and summed at the end.
-- Each step of the recursion is one calendar year, which keeps a run's rows together in memory.
-- The newest group therefore has two successors: itself a year on, and those who fall ill that year.
{{ config(meta={'joins_as_written': true}) }}
{% set shares = ['macro_onset', 'micro_onset', 'both_onset', 'in_diabetes', 'in_macro', 'in_micro', 'in_both'] %}

with recursive risks as (
    select
        risks.year_key,
        {% for name in complications().values() | sum(start=[]) %}
            risks.{{ name }}_hazard,
        {% endfor %}
        -- Microvascular complications add no risk of death, so two probabilities of survival serve the four states.
        ages.diabetes_survival as survival,
        ages.macro_survival,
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
        cast(is_new as double) as new_share,
        cast(1 - is_new as double) as old_share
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
                -- A new group inherits nobody. The one that it follows has no complications yet.
                onset_groups.in_diabetes * successors.old_share as in_diabetes,
                risks.diabetes_onset * successors.new_share as newly_ill,
                onset_groups.in_macro,
                onset_groups.in_micro,
                onset_groups.in_both,
                risks.survival,
                risks.macro_survival,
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
                {{ cut_risk('macro_risk', 'survival') }} as gets_macro,
                {{ cut_risk('micro_risk', 'macro_survival') }} as macro_gets_micro
            from last_year
        ),

        spared as (
            select
                *,
                survival - gets_macro as lives_without_macro
            from first_moves
        ),

        moves as (
            select
                *,
                {{ cut_risk('micro_risk', 'lives_without_macro') }} as gets_micro
            from spared
        ),

        -- Those who get a complication: each state's share times the probability of the move.
        flows as (
            select
                *,
                in_diabetes * gets_macro as macro_onset,
                in_diabetes * gets_micro as micro_onset,
                in_macro * macro_gets_micro + in_micro * gets_macro as both_onset
            from moves
        )

        -- Each state keeps the survivors who make no move, and gains those who move into it.
        select
            year_key,
            macro_onset,
            micro_onset,
            both_onset,
            in_diabetes * (lives_without_macro - gets_micro) + newly_ill as in_diabetes,
            in_macro * (macro_survival - macro_gets_micro) + macro_onset as in_macro,
            in_micro * lives_without_macro + micro_onset as in_micro,
            in_both * macro_survival + both_onset as in_both,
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
