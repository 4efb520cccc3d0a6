-- Each programme's result for one participant, and the whole plan's: as stated, if the effect lasted, and in each
-- scenario analysis.
with analyses as (
    select
        main_id as scenario_id,
        assumption,
        label,
        label_sv,
        seed_line
    from {{ ref('stg_life_table__assumptions') }}
)

select
    scenario_id,
    programme,
    variants.perspective,
    variants.analysis,
    assumption,
    analyses.label,
    analyses.label_sv,
    case variants.analysis when 'main' then 0 when 'lasting' then 1 else analyses.seed_line end as sort_order,
    variants.discounted_qalys,
    variants.net_cost,
    {{ icer('net_cost', 'discounted_qalys') }} as cost_per_qaly,
    {{ dominance('net_cost', 'discounted_qalys') }} as verdict,
    variants.highest_price,
    described.assumed,
    settings.currency,
    settings.price_year
from {{ ref('int_programmes__variants') }} as variants
inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
left join analyses using (scenario_id, assumption)
left join {{ ref('dim_programme') }} as described using (scenario_id, programme)
where variants.analysis != 'draw'
