-- The owners of each scenario's inputs. Depth counts the steps from its parameter set to an ancestor.
with scenarios as (
    select * from {{ ref('scenarios') }}
)

{% for kind, owner in [
    ('scenario_id', 'scenario_id'), ('population_id', 'population_id'), ('model', 'model'), ('prices', "''"),
] %}
    select
        scenario_id,
        '{{ kind }}' as owner_kind,
        {{ owner }} as owner,
        0 as depth,
        '' as analysis
    from scenarios
    union all
{% endfor %}

select
    scenario_id,
    'ages' as owner_kind,
    '' as owner,
    0 as depth,
    '' as analysis
from ({{ spreading_scenarios('true') }}) as spreading

union all

select
    scenarios.scenario_id,
    'parameter_set' as owner_kind,
    lineage.ancestor as owner,
    lineage.depth,
    '' as analysis
from scenarios
inner join {{ ref('stg_core__parameter_lineage') }} as lineage on scenarios.parameter_set = lineage.parameter_set

union all

select
    scenarios.scenario_id,
    'parameter_set' as owner_kind,
    lineage.assumption as owner,
    -1 as depth,
    lineage.assumption as analysis
from scenarios
inner join {{ ref('stg_core__parameter_lineage') }} as lineage on scenarios.parameter_set = lineage.main_set
where lineage.assumption is not null and lineage.depth = 0

{% for name in var('models') if 'owners' in context[name ~ '_model']() %}
    {{ context[name ~ '_model']().owners() }}
{% endfor %}
