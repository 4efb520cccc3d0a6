-- Faults between rows that concern every model.
-- A model that follows people takes all the parameters of one that does not, so its sets may be based on those.
-- Those that follow people can use each other's sets.
{% set allowed, following = [''], [''] %}
{% for child, own in targeted_models().items() if own.follows_people %}
    {% do following.append(child) %}
    {% for parent in targeted_models() %}
        {% do allowed.append(child ~ ' ' ~ parent) %}
    {% endfor %}
{% endfor %}

with scenarios as (
    select * from {{ ref('stg_core__scenarios') }}
    where is_selected
),

parameter_sets as (
    select * from {{ ref('parameter_sets') }}
),

lineage as (
    select * from {{ ref('stg_core__parameter_lineage') }}
)

select {{ fault('parameter_sets', 'parameter_sets.seed_line', 'based_on', message(
    '{lineage.parameter_set} is based on itself, or on a chain of more than six sets. End the chain '
    'in a set with an empty based_on.'
)) }}
from lineage
inner join parameter_sets on lineage.parameter_set = parameter_sets.parameter_set
where lineage.depth = 5 and lineage.next_ancestor is not null

union all

select {{ fault('parameter_sets', 'children.seed_line', 'based_on', message(
    '{parents.parameter_set} is a set for the {parents.model} model, not for {children.model}.'
)) }}
from parameter_sets as children
inner join parameter_sets as parents on children.based_on = parents.parameter_set
where children.model != parents.model
    and concat(children.model, ' ', parents.model) not in ({{ text_literals(allowed) }})

union all

select {{ fault('scenarios', 'scenarios.seed_line', 'parameter_set', message(
    '{scenarios.parameter_set} is a set for the {parameter_sets.model} model, not for {scenarios.model}.'
)) }}
from scenarios
inner join parameter_sets on scenarios.parameter_set = parameter_sets.parameter_set
where scenarios.model != parameter_sets.model
    and not (
        scenarios.model in ({{ text_literals(following) }})
        and parameter_sets.model in ({{ text_literals(following) }})
    )

union all

select {{ fault('assumptions', 'assumptions.seed_line', 'parameter_set', message(
    '{parameter_set} must be a set for the projection model, and based_on the set whose rows it replaces. Mend it in '
    'parameter_sets.csv, or remove this row.'
)) }}
from {{ ref('assumptions') }} as assumptions
inner join parameter_sets using (parameter_set)
where parameter_sets.based_on is null or parameter_sets.model not in ({{ text_literals(following) }})
