-- The lifetime probability of falling ill with each disease, and of dying of each cause.
-- Those who die in the acute phase count as new cases too.
{% set rows = [] %}
{% for kind, events in [
    ('incidence', {
        'ami': 'ami_onset + ami_acute_death', 'ihd': 'ihd_onset', 'chf': 'chf_onset',
        'stroke': 'stroke_onset + stroke_acute_death', 'diabetes': 'diabetes_onset',
        'macro': 'macro_onset', 'micro': 'micro_onset', 'both': 'both_onset',
    }),
    ('death', {
        'sudden_death': 'risk_death', 'ami': 'ami_acute_death + ami_death', 'ihd': 'ihd_death', 'chf': 'chf_death',
        'stroke': 'stroke_acute_death + stroke_death', 'macro': 'macro_death', 'both': 'both_death',
        'other': 'other_death',
    }),
] %}
    {% for name, amount in events.items() %}
        {% do rows.append({'event_type': text_literal(kind), 'cause': text_literal(name), 'probability': amount}) %}
    {% endfor %}
{% endfor %}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

runs as (
    select * from {{ ref('int_metabolic__runs') }}
    where is_base and scenario_id in (select scenario_id from scenarios)
),

lifetimes as (
    select
        {% for event in metabolic_events() %}
            sum({{ event }}) as {{ event }},
        {% endfor %}
        runs.scenario_id,
        runs.arm,
        runs.profile_id
    from {{ ref('int_metabolic__trace') }}
    inner join runs using (run_key)
    group by runs.scenario_id, runs.arm, runs.profile_id
)

{{ stack_rows('lifetimes', ['scenario_id', 'arm', 'profile_id'], rows) }}
