-- Today's prevalence in the areas that are worked out, each row with one number to join on.
select
    scenario_id,
    area,
    areas.area_key,
    exposures.risk_factor,
    exposures.sex,
    exposures.age_group,
    exposures.current_prevalence,
    exposures.overall_prevalence,
    cast(row_number() over (
        order by areas.area_key, exposures.risk_factor, exposures.sex, exposures.age_group
    ) as integer) as exposure_key
from {{ ref('int_core__exposures') }} as exposures
inner join {{ ref('int_projection__areas') }} as areas using (scenario_id, area)
where areas.is_worked_out
