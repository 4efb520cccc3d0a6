-- How sure each programme's result is, and the whole plan's: the draws' 95% intervals, the chance of being worth the
-- threshold, the range over the scenario analyses, and the result if the effect lasted.
{% set drawn = ['discounted_qalys', 'net_cost', 'cost_per_qaly', 'highest_price'] %}

with variants as (
    select
        variants.*,
        {{ sortable_cost_per_qaly('variants.net_cost', 'variants.discounted_qalys') }} as cost_per_qaly,
        {{ net_monetary_benefit('variants.net_cost', 'variants.discounted_qalys', 'settings.threshold') }} as benefit
    from {{ ref('int_programmes__variants') }} as variants
    inner join {{ ref('int_programmes__settings') }} as settings on variants.scenario_id = settings.scenario_id
),

-- Draws that all agree are no evidence, and give no interval.
intervals as (
    select
        scenario_id,
        programme,
        perspective,
        {% for name in drawn %}
            {{ interval_95(name, name ~ '_lower', name ~ '_upper') }},
        {% endfor %}
        avg(case when benefit >= 0 then 1e0 when benefit < 0 then 0e0 end) as probability_cost_effective
    from variants
    where analysis = 'draw'
    group by scenario_id, programme, perspective
    having {{ has_width('min(discounted_qalys)', 'max(discounted_qalys)') }}
),

analyses as (
    select
        scenario_id,
        programme,
        perspective,
        count(assumption) as scenario_analyses,
        min(case when analysis != 'lasting' then cost_per_qaly end) as lowest,
        max(case when analysis != 'lasting' then cost_per_qaly end) as highest,
        max(case when analysis = 'lasting' then cost_per_qaly end) as lasting
    from variants
    where analysis != 'draw'
    group by scenario_id, programme, perspective
)

select
    analyses.scenario_id,
    analyses.programme,
    analyses.perspective,
    {% for name in drawn %}
        {% for column in [name ~ '_lower', name ~ '_upper'] %}
            {{ unless_endless(column) if name == 'cost_per_qaly' else column }} as {{ column }},
        {% endfor %}
    {% endfor %}
    intervals.probability_cost_effective,
    {% for name in ['lowest', 'highest'] %}
        case when analyses.scenario_analyses > 0 then {{ unless_endless('analyses.' ~ name) }} end
            as {{ name }}_cost_per_qaly,
    {% endfor %}
    {{ unless_endless('analyses.lasting') }} as lasting_cost_per_qaly
from analyses
left join intervals
    on analyses.scenario_id = intervals.scenario_id and analyses.perspective = intervals.perspective
        and analyses.programme is not distinct from intervals.programme
