-- Each parameter set with itself and the sets that it is based on, six deep at most.
-- A scenario's set with one of its scenario analyses is a set too.
with parameter_sets as (
    select * from {{ ref('parameter_sets') }}
),

depth_0 as (
    select
        parameter_set,
        parameter_set as ancestor,
        based_on as next_ancestor,
        0 as depth
    from parameter_sets
),

{% for depth in range(1, 6) %}
    depth_{{ depth }} as (
        select
            children.parameter_set,
            parents.parameter_set as ancestor,
            parents.based_on as next_ancestor,
            {{ depth }} as depth
        from depth_{{ depth - 1 }} as children
        inner join parameter_sets as parents on children.next_ancestor = parents.parameter_set
    ),
{% endfor %}

lineage as (
    {% for depth in range(6) %}
        select * from depth_{{ depth }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

superseded as (
    select
        lineage.parameter_set,
        parameter_sets.supersedes
    from lineage
    inner join parameter_sets on lineage.ancestor = parameter_sets.parameter_set
),

pairs as (
    select distinct
        lineage.parameter_set as main_set,
        assumptions.parameter_set as assumption
    from {{ ref('assumptions') }} as assumptions
    inner join parameter_sets on assumptions.parameter_set = parameter_sets.parameter_set
    inner join lineage on parameter_sets.based_on = lineage.ancestor
    left join lineage as held
        on lineage.parameter_set = held.parameter_set and assumptions.parameter_set = held.ancestor
    left join superseded
        on lineage.parameter_set = superseded.parameter_set and lineage.ancestor = superseded.supersedes
    where held.ancestor is null and superseded.supersedes is null
        and lineage.parameter_set in (select parameter_set from {{ ref('scenarios') }})
),

-- An assumption's own rows lie over the whole of a scenario's set, so that nothing else differs between the two.
layers as (
    select
        *,
        assumption as ancestor,
        0 as depth
    from pairs

    union all

    select
        pairs.*,
        lineage.ancestor,
        lineage.depth + 1 as depth
    from pairs
    inner join lineage on pairs.main_set = lineage.parameter_set
)

select
    *,
    parameter_set as main_set,
    cast(null as string) as assumption
from lineage

union all

select
    {{ assumed_name('main_set', 'assumption') }} as parameter_set,
    ancestor,
    cast(null as string) as next_ancestor,
    depth,
    main_set,
    assumption
from layers
