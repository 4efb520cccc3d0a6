-- What the programme costs and saves each payer, per participant.
{% set rows = [] %}
{% for payer in metabolic_payers() %}
    {% do rows.append({'payer': text_literal(payer), 'disease_cost_saved': payer ~ '_cost_saved'}) %}
{% endfor %}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

increments as (
    select * from {{ ref('int_metabolic__increments') }}
    where variation = 0
),

savings as (
    {{ stack_rows('increments', ['scenario_id', 'analysis', 'programme_cost'], rows) }}
),

charged as (
    select
        scenario_id,
        savings.analysis,
        savings.payer,
        savings.programme_cost * case when savings.payer = programmes.payer then 1 else 0 end as programme_cost,
        savings.disease_cost_saved
    from savings
    left join {{ ref('metabolic_programmes') }} as programmes using (scenario_id)
)

select
    charged.*,
    charged.programme_cost - charged.disease_cost_saved as incremental_cost,
    {{ return_per_unit('charged.disease_cost_saved', 'charged.programme_cost') }} as return_per_unit,
    scenarios.currency,
    scenarios.price_year
from charged
inner join scenarios on charged.scenario_id = scenarios.scenario_id
