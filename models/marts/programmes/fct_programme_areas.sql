-- One participant's present values in each area, and in all of them together: as stated, if the effect lasted, and in
-- each scenario analysis. They are what a plan for that area alone would give.
select
    appraisals.scenario_id,
    appraisals.area,
    appraisals.programme,
    appraisals.perspective,
    appraisals.basis,
    appraisals.analysis,
    appraisals.assumption,
    reach.persons_exposed,
    reach.alternatives_exposed,
    appraisals.discounted_qalys,
    appraisals.discounted_disease_cost_saved,
    appraisals.discounted_added_years_cost,
    appraisals.discounted_cost_saved,
    described.assumed,
    described.currency,
    described.price_year
from {{ ref('int_programmes__appraisals') }} as appraisals
inner join {{ ref('dim_programme') }} as described
    on appraisals.scenario_id = described.scenario_id and appraisals.programme = described.programme
inner join {{ ref('int_programmes__reach') }} as reach
    on appraisals.scenario_id = reach.scenario_id and appraisals.programme = reach.programme
        and appraisals.area is not distinct from reach.area
where appraisals.analysis in ('main', 'lasting', 'scenario_analysis')
