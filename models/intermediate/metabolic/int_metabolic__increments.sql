-- The intervention arm less the baseline, per participant, in each case of a programme.
-- The verdict is society's, with every payer's costs. The public purse is the region and the municipality.
with arms as (
    select * from {{ ref('int_metabolic__case_values') }}
),

programmes as (
    select
        case_key,
        max(case when name = 'cost_per_person' then value end) as programme_cost,
        max(case when name = 'threshold' then value end) as threshold
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table = 'programme'
    group by case_key
),

differences as (
    select
        treated.scenario_id,
        treated.analysis,
        treated.variation,
        programmes.programme_cost,
        programmes.threshold,
        {% for payer in metabolic_payers() %}
            untreated.{{ payer }}_cost - treated.{{ payer }}_cost as {{ payer }}_cost_saved,
        {% endfor %}
        untreated.total_cost - treated.total_cost as disease_cost_saved,
        programmes.programme_cost + treated.total_cost - untreated.total_cost as incremental_cost,
        treated.qalys - untreated.qalys as qalys_gained,
        treated.life_years - untreated.life_years as life_years_gained,
        untreated.life_years_lost - treated.life_years_lost as life_years_lost_averted
    from arms as treated
    inner join arms as untreated using (case_key)
    left join programmes using (case_key)
    where treated.arm = 'intervention' and untreated.arm = 'baseline'
),

perspectives as (
    select
        differences.*,
        stated.payer,
        case stated.payer
            {% for payer in metabolic_payers() %}
                when '{{ payer }}' then {{ payer }}_cost_saved
            {% endfor %}
        end as payer_cost_saved,
        county_council_cost_saved + municipality_cost_saved as public_cost_saved
    from differences
    left join {{ ref('metabolic_programmes') }} as stated on differences.scenario_id = stated.scenario_id
)

select
    *,
    {{ return_per_unit('payer_cost_saved', 'programme_cost') }} as payer_return_per_unit,
    {{ return_per_unit('public_cost_saved', 'programme_cost') }} as public_return_per_unit,
    {{ return_per_unit('disease_cost_saved', 'programme_cost') }} as society_return_per_unit,
    {{ dominance('incremental_cost', 'qalys_gained') }} as verdict,
    {{ icer('incremental_cost', 'qalys_gained') }} as icer,
    {{ net_monetary_benefit('incremental_cost', 'qalys_gained', 'threshold') }} as net_monetary_benefit
from perspectives
