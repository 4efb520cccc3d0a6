{% macro scenario_people(scenarios) %}
    select scenarios.scenario_id, population.*
    from {{ scenarios }} as scenarios
    inner join {{ ref('population') }} as population on scenarios.population_id = population.population_id
    left join (select distinct scenario_id from {{ ref('scenario_areas') }}) as limited
        on scenarios.main_id = limited.scenario_id
    left join (select distinct scenario_id, area from {{ ref('scenario_areas') }}) as chosen
        on scenarios.main_id = chosen.scenario_id and population.area = chosen.area
    where limited.scenario_id is null or chosen.area is not null
{% endmacro %}
