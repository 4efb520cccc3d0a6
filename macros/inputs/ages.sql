{% macro with_band_ages(relation) %}
    select
        banded.*,
        coalesce(known.first_age, try_cast(split_part(replace(banded.age_group, '+', ''), '-', 1) as integer)) as first_age,
        coalesce(known.last_age, case
            when banded.age_group like '%+' then 120
            else try_cast(split_part(banded.age_group, '-', -1) as integer)
        end) as last_age
    from {{ relation }} as banded
    left join {{ ref('age_groups') }} as known on banded.age_group = known.age_group
{% endmacro %}

{% macro share_ages(one, other) -%}
    ({{ one }}.first_age <= {{ other }}.last_age and {{ one }}.last_age >= {{ other }}.first_age)
{%- endmacro %}

{#- A band that is one of the groups of prevalence needs no spreading, unless its people are followed by age. -#}
{% macro spreading_scenarios(condition='is_selected') %}
    select distinct scenarios.scenario_id, scenarios.population_id
    from ({{ targeted_scenarios(condition) }}) as scenarios
    inner join (select distinct population_id, age_group from {{ ref('population') }}) as counted
        on scenarios.population_id = counted.population_id
    left join {{ ref('stg_core__age_bands') }} as bands
        on counted.population_id = bands.population_id and counted.age_group = bands.age_group
    where try_cast(counted.age_group as integer) is null and (scenarios.follows_people or bands.age_group is null)
{% endmacro %}
