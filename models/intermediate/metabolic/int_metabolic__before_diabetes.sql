-- The Markov cycle in the states without diabetes: at risk, and after an infarction, IHD, heart failure or a stroke.
-- in_ is the share of the cohort in a state at the end of a year. state__event is the probability of a move.
{{ config(meta={'joins_as_written': true}) }}

with recursive cohort as (
    -- Everybody starts at risk.
    select
        start_key as year_key,
        1e0 as in_risk,
        0e0 as in_ami,
        0e0 as in_ihd,
        0e0 as in_chf,
        0e0 as in_stroke
    from {{ ref('int_metabolic__runs') }}

    union all

    -- Each state keeps those who make no move, and gains those who fall ill.
    select
        risks.year_key,
        cohort.in_risk * risks.risk__staying as in_risk,
        cohort.in_ami * ages.ami_survival + cohort.in_risk * risks.risk__ami_onset as in_ami,
        cohort.in_ihd * ages.ihd_survival + cohort.in_risk * risks.risk__ihd_onset as in_ihd,
        cohort.in_chf * ages.chf_survival + cohort.in_risk * risks.risk__chf_onset as in_chf,
        cohort.in_stroke * ages.stroke_survival + cohort.in_risk * risks.risk__stroke_onset as in_stroke
    from cohort
    inner join {{ ref('int_metabolic__risks') }} as risks on cohort.year_key + 1 = risks.year_key
    inner join {{ ref('int_metabolic__ages') }} as ages on risks.age_key = ages.age_key
)

select * from cohort
