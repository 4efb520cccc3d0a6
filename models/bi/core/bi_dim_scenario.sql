-- Every built scenario, with what must stand beside its figures.
{{ config(alias='dim_scenario') }}

select
    scenario_id as scenario_key,
    scenario_id,
    scenarios.model,
    coalesce(scenarios.description, scenario_id) as label,
    coalesce(scenarios.description_sv, scenarios.description, scenario_id) as label_sv,
    scenarios.is_stale,
    scenarios.is_illustrative,
    essential.caveats,
    essential.caveats_sv
from {{ ref('dim_scenario') }} as scenarios
left join (
    select
        scenario_id,
        {{ listed('caveat', ' ') }} as caveats,
        {{ listed('caveat_sv', ' ') }} as caveats_sv
    from ({{ bi_rows('caveats', {'caveat': 'string', 'caveat_sv': 'string'}) }}) as sentences
    group by scenario_id
) as essential using (scenario_id)
