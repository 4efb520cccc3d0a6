-- The scenarios, with this build's selection and the options that override their columns.
-- One that is selected stands again for each of its scenario analyses. Those are run, and are never selected.
{{ check_vars() }}
{{ check_scenario_names(ref('scenarios')) }}
{% set asked = request() %}
{% set columns = declaration('scenarios').columns.values() if execute else [] %}
{% set assumed = {
    'scenario_id': assumed_name('own.scenario_id', 'lineage.assumption'), 'parameter_set': 'lineage.parameter_set',
    'draws': '0', 'one_way': 'false', 'one_way_range': 'null', 'budget': 'null',
} %}

with scenarios as (
    select
        *,
        {% if asked.scenarios is none %}
            true as is_selected
        {% else %}
            scenario_id in ({{ text_literals(asked.scenarios or ['']) }}) as is_selected
        {% endif %}
    from {{ ref('scenarios') }}
),

own as (
    select
        {% for column in columns %}
            {% if column.name in asked.options %}
                case
                    when is_selected then {{ option_literal(column, asked.options[column.name]) }}
                    else {{ column.name }}
                end as {{ column.name }},
            {% else %}
                {{ column.name }},
            {% endif %}
        {% endfor %}
        is_selected,
        seed_line
    from scenarios
)

select
    *,
    scenario_id as main_id,
    cast(null as string) as assumption,
    is_selected as is_run
from own

union all

select
    {% for column in columns %}
        {{ assumed.get(column.name, 'own.' ~ column.name) }} as {{ column.name }},
    {% endfor %}
    false as is_selected,
    own.seed_line,
    own.scenario_id as main_id,
    lineage.assumption,
    true as is_run
from own
inner join {{ ref('stg_core__parameter_lineage') }} as lineage on own.parameter_set = lineage.main_set
where own.is_selected and lineage.assumption is not null and lineage.depth = 0
