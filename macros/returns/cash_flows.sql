{#-
    From yearly spending and savings to the change that would repay a budget, for every model that has programmes.
    A model says who spends and saves what. "party" is its column for whose money a row is, and "subject" those for what
    is appraised.
-#}
{% macro discounted_flows(flows, costs, has_qalys=true) %}
    select
        {% for name in costs %}
            flows.{{ name }} * {{ discount_factor('rates.cost_discount_rate', 'flows.year') }} as discounted_{{ name }},
        {% endfor %}
        {% if has_qalys %}
            flows.qalys_gained * {{ discount_factor('rates.health_discount_rate', 'flows.year') }} as discounted_qalys,
        {% endif %}
        flows.*
    from {{ flows }} as flows
    inner join {{ ref('stg_core__scenarios') }} as rates on flows.scenario_id = rates.scenario_id
{% endmacro %}

{% macro with_balances(flows, party, subject=['scenario_id', 'risk_factor']) %}
    {% set account = (subject + [party]) | join(', ') %}
    select
        *,
        sum({{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }})
            over (partition by {{ account }} order by year) as balance,
        sum(discounted_programme_cost) over (partition by {{ account }}) > 0 as is_spender
    from {{ flows }}
{% endmacro %}

{#- Where nobody pays for a programme, its cost is unknown and not 0. So then is all that would follow from it. -#}
{% macro programme_returns(balances, keys, more_sums=[], subject=['scenario_id', 'risk_factor'], has_cost='is_spender') %}
    {% set row = (subject + keys + ['currency', 'price_year']) | join(', ') %}
    with years as (
        select
            *,
            discounted_programme_cost as spent,
            bool_or({{ has_cost }}) over (partition by {{ subject | join(', ') }}) as has_programme
        from {{ balances }}
        where scenario_id in (select scenario_id from {{ ref('int_core__checked_scenarios') }})
    ),

    present_values as (
        select
            {{ row }},
            case when has_programme then sum(spent) end as discounted_programme_cost,
            {{ sums(['discounted_cost_saved', 'discounted_qalys'] + more_sums) }},
            {{ break_even_year('balance', 'spent', 'year') }} as break_even_year
        from years
        group by {{ row }}, has_programme
    ),

    net_values as (
        select *, {{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }} as net_present_value
        from present_values
    )

    select
        net_values.*,
        {{ return_per_unit('discounted_cost_saved', 'discounted_programme_cost') }} as return_per_unit,
        {{ icer('(-net_present_value)', 'discounted_qalys') }} as icer,
        case when discounted_cost_saved is not null then {{ dominance('(-net_present_value)', 'discounted_qalys') }} end as verdict,
        coalesce(scenarios.cost_discount_rate, 0) as cost_discount_rate,
        coalesce(scenarios.health_discount_rate, 0) as health_discount_rate
    from net_values
    inner join {{ ref('int_core__checked_scenarios') }} as scenarios on net_values.scenario_id = scenarios.scenario_id
{% endmacro %}

{#-
    A change of size x saves slope x + bend x^2, and may be of largest_scale at most.
    The budget is the scenario's, spent in year 0, or else what the party spends on the programme.
-#}
{% macro break_even(savings) %}
    select *, coalesce(required_scale <= largest_scale, false) as is_reachable
    from (
        select *, {{ required_scale('budget', 'slope', 'bend') }} as required_scale
        from (
            select savings.*, coalesce(scenarios.budget, nullif(savings.discounted_programme_cost, 0)) as budget
            from {{ savings }} as savings
            inner join {{ ref('int_core__checked_scenarios') }} as scenarios on savings.scenario_id = scenarios.scenario_id
        ) as budgets
        where budget is not null and slope is not null
    ) as scales
{% endmacro %}

{#- Only a party that spends something with the stated values has returns in a draw or a one-way case. -#}
{% macro varied_returns(present_values, party, keys) %}
    {% set returns %}
        (
            select
                *,
                {{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }} as net_present_value,
                {{ return_per_unit('discounted_cost_saved', 'discounted_programme_cost') }} as return_per_unit
            from {{ present_values }}
            inner join (
                select scenario_id, risk_factor, {{ party }} from {{ present_values }}
                where variation = 0 and discounted_programme_cost > 0
            ) as spenders using (scenario_id, risk_factor, {{ party }})
        ) as spenders_returns
    {% endset %}
    {{ measure_rows(returns, keys, ['discounted_programme_cost', 'net_present_value', 'return_per_unit']) }}
{% endmacro %}
