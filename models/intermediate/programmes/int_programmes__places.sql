-- The places that a plan offers in each programme and year. Alternatives are one group, and so is any other programme.
select
    scenario_id,
    programme,
    coalesce('alternatives ' || staged.alternatives, 'programme ' || programme) as choice_group,
    plans.participants as places,
    plans.seed_line,
    {{ explode_numbers('plans.first_year', 'greatest(plans.first_year, plans.last_year)') }} as year
from {{ ref('plans') }} as plans
inner join {{ ref('stg_life_table__programmes') }} as staged using (scenario_id, programme)
where plans.participants is not null
