-- Every parameter of each scenario and sensitivity analysis, in one shape. An analysis's rows win
-- over the scenario's discount rates, and those over the nearest parameter set.
{% set shapes = {
    'equations': {'name': 'equation', 'part': 'term', 'value': 'coefficient'},
    'death_risks': {'name': 'death_risk', 'sex': 'sex', 'age': 'age', 'value': 'probability'},
    'chd_shares': {'name': 'chd_event', 'sex': 'sex', 'age': 'first_age', 'value': 'share'},
    'settings': {'name': 'setting', 'value': 'value'},
    'utilities': {'name': 'state', 'part': 'measure', 'value': 'value'},
    'population_utilities': {'sex': 'sex', 'age': 'first_age', 'value': 'utility'},
    'net_consumption': {
        'age': 'first_age', 'value': 'net_consumption', 'currency': 'currency', 'price_year': 'price_year',
    },
    'costs': {
        'name': 'state', 'part': 'timing', 'cost_item': 'cost_item', 'age': 'first_age', 'value': 'cost',
        'lower_limit': 'lower_limit', 'upper_limit': 'upper_limit', 'currency': 'currency', 'price_year': 'price_year',
    },
} %}
{% set columns = [
    'parameter_table', 'name', 'part', 'cost_item', 'sex', 'age', 'value', 'lower_limit', 'upper_limit', 'currency',
    'price_year', 'source_id', 'seed_line',
] %}

with scenarios as (
    {{ selected_scenarios('metabolic') }}
),

analyses as (
    select
        scenario_id,
        parameter_set,
        'base' as analysis,
        cast(null as string) as overlay_set
    from scenarios
    union all
    select
        scenario_id,
        scenarios.parameter_set,
        asked.analysis,
        asked.overlay_set
    from scenarios
    inner join {{ ref('metabolic_analyses') }} as asked using (scenario_id)
),

layers as (
    select
        analyses.scenario_id,
        analyses.analysis,
        lineage.ancestor as layer,
        lineage.depth
    from analyses
    inner join {{ ref('stg_core__parameter_lineage') }} as lineage using (parameter_set)
    union all
    select
        scenario_id,
        analysis,
        overlay_set as layer,
        -2 as depth
    from analyses
),

set_rows as (
    {% for table, shape in shapes.items() %}
        select parameter_set as layer, {{ metabolic_parameter(table, shape) }}
        from {{ ref('metabolic_' ~ table) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

scenario_rows as (
    {% for name in ['cost_discount_rate', 'health_discount_rate'] %}
        select
            scenario_id,
            {{ metabolic_parameter('settings', {'name': text_literal(name), 'value': name, 'source_id': 'null'}) }}
        from scenarios
        union all
    {% endfor %}
    {% for name in ['cost_per_person', 'threshold'] %}
        select
            scenario_id,
            {{ metabolic_parameter('programme', {
                'name': text_literal(name), 'value': name, 'currency': 'currency', 'price_year': 'price_year',
            }) }}
        from {{ ref('metabolic_programmes') }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

candidates as (
    select
        layers.scenario_id,
        layers.analysis,
        layers.depth,
        {{ columns | join(', ') }}
    from set_rows
    inner join layers using (layer)
    union all
    select
        scenario_id,
        analyses.analysis,
        -1 as depth,
        {{ columns | join(', ') }}
    from scenario_rows
    inner join analyses using (scenario_id)
    where scenario_rows.value is not null
),

ranked as (
    select
        *,
        row_number() over (
            partition by scenario_id, analysis, parameter_table, name, part, cost_item, sex, age order by depth
        ) as precedence
    from candidates
),

winners as (
    select
        scenario_id,
        analysis,
        depth,
        {{ columns | join(', ') }},
        concat_ws(' ', parameter_table, name, part, cost_item, sex, cast(nullif(age, 0) as string)) as value_id,
        cast({{ parameter_bound('lowest') }} as double) as lowest,
        cast({{ parameter_bound('highest') }} as double) as highest,
        {{ parameter_reach() }} as reach
    from ranked
    where precedence = 1
)

{{ with_price_factor('winners') }}
