-- The programmes of each plan, with their risk factor's levels, and their cost in the results' prices.
-- A success rate of the plan's own has no limits.
with scenarios as (
    {{ followed_scenarios('is_run and has_plans') }}
),

planned as (
    select
        scenarios.scenario_id,
        scenarios.parameter_set,
        plans.programme,
        max(plans.cost_per_participant) as own_cost,
        max(plans.success_rate) as own_rate,
        min(plans.seed_line) as plan_line
    from scenarios
    inner join {{ ref('plans') }} as plans on scenarios.main_id = plans.scenario_id
    group by scenarios.scenario_id, scenarios.parameter_set, plans.programme
),

described as (
    select
        planned.scenario_id,
        programme,
        risk_factor,
        catalogue.first_age,
        catalogue.last_age,
        catalogue.effect_type,
        coalesce(planned.own_rate, catalogue.effect) as effect,
        case when planned.own_rate is null then catalogue.lower_limit end as lower_limit,
        case when planned.own_rate is null then catalogue.upper_limit end as upper_limit,
        catalogue.starting_level,
        catalogue.persistence,
        catalogue.utility_gain,
        catalogue.alternatives,
        catalogue.payer,
        catalogue.cost_per_participant as stated_cost,
        planned.own_cost,
        planned.own_rate,
        {% for name in ['currency', 'price_year'] %}
            case when planned.own_cost is null and catalogue.cost_per_participant is not null
                    then catalogue.{{ name }}
            end as {{ name }},
        {% endfor %}
        catalogue.seed_line,
        planned.plan_line,
        levels.seed_line as level_line
    from planned
    inner join {{ ref('programmes') }} as catalogue using (programme)
    left join ({{ inherited_rows('exposure_levels') }}) as levels using (parameter_set, risk_factor)
),

priced as (
    {{ with_price_factor('described') }}
)

select
    *,
    coalesce(own_cost, stated_cost * price_factor) as cost_per_participant
from priced
