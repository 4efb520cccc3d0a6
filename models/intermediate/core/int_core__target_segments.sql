-- Those lines in each area, with the reductions that they give there. As a table it would be large.
{{ config(materialized='view', tags=['exposures']) }}

select
    scenario_id,
    exposures.area,
    risk_factor,
    sex,
    age_group,
    exposures.persons,
    exposures.current_prevalence,
    {% for end in ['from', 'to'] %}
        targets.{{ end }}_year,
        {{ prevalence_fall('targets.' ~ end ~ '_fixed', 'targets.' ~ end ~ '_share', 'exposures.current_prevalence') }}
            as {{ end }}_fall,
        targets.{{ end }}_share,
    {% endfor %}
    targets.is_last,
    targets.from_line,
    targets.seed_line
from {{ ref('int_core__exposures') }} as exposures
inner join {{ ref('int_core__targets') }} as targets using (scenario_id, target_area, risk_factor, sex, age_group)
