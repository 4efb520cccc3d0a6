-- The rows of each selected scenario's parameter sets that a run must account for: all those of the user's own sets,
-- and those of a shipped set that the scenario names itself, where users add rows too.
{% for name in var('models') %}
    {{ build_after(context[name ~ '_model']().seeds) }}
{% endfor %}
{% set shipped = declaration('parameter_sets').meta['shipped'] if execute else [] %}

with sets as (
    select distinct
        scenario_id,
        scenarios.parameter_set as main_set,
        scenarios.risk_lag,
        owners.owner as parameter_set,
        owners.owner not in ({{ text_literals(shipped or ['']) }}) as is_own
    from {{ ref('int_core__input_owners') }} as owners
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
    where scenarios.is_selected and owners.owner_kind = 'parameter_set'
),

set_rows as (
    {% for name in all_seeds() | reject('in', ['assumptions', 'parameter_sets'])
        if 'parameter_set' in declaration(name).meta['key']
    %}
        {% set key = declaration(name).meta['key'] %}
        select
            parameter_set,
            '{{ name }}' as seed,
            seed_line,
            {{ 'risk_factor' if 'risk_factor' in key else 'cast(null as string)' }} as risk_factor,
            {{ key | select('in', ['disease', 'cause']) | first | default('cast(null as string)') }} as disease
        from {{ ref(name) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

-- Each disease that has relative risks: once for each risk factor, and once for any.
links as (
    select
        parameter_set,
        disease,
        coalesce(risk_factor, '') as risk_factor
    from ({{ inherited_rows('relative_risks') }}) as risks
    group by parameter_set, disease, rollup(risk_factor)
)

select
    sets.scenario_id,
    sets.parameter_set,
    sets.is_own,
    set_rows.seed,
    set_rows.seed_line,
    set_rows.disease,
    case
        when set_rows.seed = 'lag_curves' and sets.risk_lag != 'curves' then 'no_curves'
        when set_rows.disease != 'all' and links.disease is null then 'unlinked'
        else 'unneeded'
    end as reason
from sets
inner join set_rows on sets.parameter_set = set_rows.parameter_set
left join links
    on sets.main_set = links.parameter_set and set_rows.disease = links.disease
        and coalesce(set_rows.risk_factor, '') = links.risk_factor
where sets.is_own or sets.parameter_set = sets.main_set
