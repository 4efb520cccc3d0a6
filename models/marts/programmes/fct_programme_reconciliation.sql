-- The years of life that one person gains by a lasting change, beside what cohort studies found.
{% set compared %}
    (
        select
            participants.scenario_id,
            'years of life that one person gains' as source_table,
            studies.risk_factor as row_label,
            concat(
                studies.study, case studies.sex when 'male' then ': men' else ': women' end,
                ' aged ', cast(studies.age as string)
            ) as column_label,
            'life_years_gained' as measure,
            studies.published,
            sum(gains.life_years_gained) / count(distinct comparisons.area) as computed,
            'outside_evidence' as difference_class,
            studies.note as cause
        from {{ ref('int_life_table__participants') }} as participants
        inner join {{ ref('published_years_gained') }} as studies
            on participants.programme = studies.study and participants.first_age = studies.age
        inner join {{ ref('int_life_table__runs') }} as runs on participants.participant_id = runs.participant_id
        inner join {{ ref('int_life_table__comparisons') }} as comparisons
            on runs.run_id = comparisons.run_id and studies.sex = comparisons.sex
        inner join {{ ref('int_life_table__gains') }} as gains
            on comparisons.comparison_id = gains.comparison_id and studies.age = gains.start_age
        where participants.analysis = 'study' and studies.age + runs.last_year >= {{ oldest_age() }}
        group by all
    ) as compared
{% endset %}
{{ reconciliation_mart(compared, 'programmes') }}
