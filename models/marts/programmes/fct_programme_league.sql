-- The league table, for one participant in year 1. A programme with no known cost has no rank.
{% set row = 'scenario_id, programme, perspective' %}

with lives as (
    select
        scenario_id,
        programme,
        sum(life_years_gained) as life_years_gained
    from {{ ref('int_programmes__effects') }}
    where area is null
    group by scenario_id, programme
),

appraised as (
    select
        appraisals.*,
        lives.life_years_gained,
        settings.threshold,
        settings.cost_discount_rate,
        settings.health_discount_rate,
        {{ highest_price('discounted_qalys', 'discounted_cost_saved', 'settings') }} as highest_price,
        {{ sortable_cost_per_qaly('net_cost', 'discounted_qalys') }} as ratio,
        {{ net_monetary_benefit('net_cost', 'discounted_qalys', 'settings.threshold') }} as benefit
    from {{ ref('int_programmes__appraisals') }} as appraisals
    inner join lives using (scenario_id, programme)
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    where appraisals.analysis = 'main' and appraisals.area is null
),

ranked as (
    select
        *,
        {{ rank_with_ties('ratio', 'scenario_id, perspective') }} as ratio_rank,
        {{ rank_with_ties('-benefit', 'scenario_id, perspective') }} as benefit_rank
    from appraised
)

select
    {{ row }},
    described.risk_factor,
    ranked.basis,
    case when net_cost is not null then cast(row_number() over best_first as integer) end as league_rank,
    ranked.cost_per_participant,
    ranked.life_years_gained,
    ranked.discounted_qalys,
    ranked.discounted_disease_cost_saved,
    ranked.discounted_added_years_cost,
    ranked.net_cost,
    {{ icer('net_cost', 'discounted_qalys') }} as cost_per_qaly,
    case when discounted_cost_saved is not null then {{ dominance('net_cost', 'discounted_qalys') }} end as verdict,
    ranked.benefit >= 0 as is_cost_effective,
    ranked.highest_price,
    described.alternatives,
    frontier.dominance,
    frontier.incremental_cost_per_qaly,
    {{ range_columns() | join(', ') }},
    ranges.highest_price_lower,
    ranges.highest_price_upper,
    described.assumed,
    ranked.threshold,
    ranked.cost_discount_rate,
    ranked.health_discount_rate,
    described.currency,
    described.price_year
from ranked
inner join {{ ref('dim_programme') }} as described using (scenario_id, programme)
inner join {{ ref('int_programmes__ranges') }} as ranges using ({{ row }})
left join {{ ref('int_programmes__frontier') }} as frontier using ({{ row }})
-- Of equal ratios, the larger net benefit comes first.
window best_first as (partition by scenario_id, perspective order by ranked.ratio_rank, ranked.benefit_rank, programme)
