-- Parameters that are missing, out of range or without effect, and analyses that change nothing.
{% set lowest, highest = parameter_bound('lowest'), parameter_bound('highest') %}

with parameters as (
    select * from {{ ref('stg_metabolic__parameters') }}
),

overlaid as (
    select distinct
        scenario_id,
        analysis,
        depth
    from parameters
    where depth = -2
),

present as (
    select distinct
        scenario_id,
        concat_ws(' ', parameter_table, name, part, cost_item, sex) as name
    from parameters
    where analysis = 'base' and (parameter_table = 'death_risks' or coalesce(age, 0) <= 21)
)

select
    concat('metabolic_', split_part(needed.name, ' ', 1)) as seed,
    cast(null as integer) as seed_line,
    cast(null as string) as column_name,
    concat(scenarios.parameter_set, ' lacks ', needed.name, ', or has it only from an age above 21. Add the row.')
        as message
from ({{ selected_scenarios('metabolic') }}) as scenarios
cross join ({{ constant_table(['name'], required_metabolic_parameters()) }}) as needed
left join present on scenarios.scenario_id = present.scenario_id and needed.name = present.name
where present.name is null and scenarios.parameter_set is not null

{% for table, condition, words in [
    ('settings', 'value < ' ~ lowest ~ ' or value > ' ~ highest,
        '{name} must lie from {' ~ lowest ~ '} to {' ~ highest ~ '}. A rate is a fraction.'),
    ('equations', 'value < ' ~ lowest, '{part} must be above 0.'),
    ('equations', "name = 'ihd_death' and part not in (" ~ text_literals(age_terms() | list) ~ ')',
        'ihd_death takes terms of age and sex only.'),
    ('costs', 'value < lower_limit or value > upper_limit or (lower_limit is null) != (upper_limit is null)',
        'The cost must lie between its limits. Give both limits, or neither.'),
    ('costs', "concat(name, '_', part) not in (" ~ text_literals(reward_bases() | list) ~ ')',
        'The model has no {part} in the state {name}, so this cost would never count.'),
] %}
    union all

    select distinct {{ fault('metabolic_' ~ table, 'seed_line', none, message(words)) }}
    from parameters
    where parameter_table = '{{ table }}' and ({{ condition }})
{% endfor %}

union all

select distinct {{ fault('metabolic_cost_items', none, 'cost_item', message(
    'net_consumption has no payer. Add the row.'
)) }}
from parameters
where parameter_table = 'net_consumption'
    and not exists (
        select 1 from {{ ref('metabolic_cost_items') }} as items
        where items.cost_item = 'net_consumption'
    )

union all

select {{ fault('metabolic_analyses', 'analyses.seed_line', 'overlay_set', message(
    '{overlay_set} has no metabolic rows of its own, or the analysis is named base. It would '
    'change nothing.'
)) }}
from {{ ref('metabolic_analyses') }} as analyses
left join overlaid using (scenario_id, analysis)
where scenario_id in (select scenario_id from parameters) and (overlaid.depth is null or analysis = 'base')

union all

{{ missing_parameter_sets('(' ~ selected_scenarios('metabolic') ~ ') as scenarios') }}

union all

{{ price_faults('parameters', 'metabolic_programmes') }}

union all

{{ uncertainty_faults(ref('int_metabolic__intervals'), 'metabolic_uncertainty', 'metabolic') }}
