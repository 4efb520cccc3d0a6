{#- The nearest parameter set wins, and within it the area's own row. A missing incidence stays empty. -#}
{% macro with_incidence(cells) %}
    {% set own_row_wins = 'own.depth <= coalesce(shared.depth, own.depth)' %}
    with incidence as (
        {{ inherited_rows('incidence') }}
    )

    select
        cells.*,
        case when {{ own_row_wins }} then own.incidence / own.per_persons else shared.incidence / shared.per_persons end
            as incidence_rate,
        case when {{ own_row_wins }} then own.per_persons else shared.per_persons end as per_persons,
        case when {{ own_row_wins }} then own.seed_line else shared.seed_line end as incidence_line,
        coalesce({{ own_row_wins }}, false) as is_own_rate
    from {{ cells }} as cells
    {% for alias in ['own', 'shared'] %}
        left join incidence as {{ alias }}
            on cells.parameter_set = {{ alias }}.parameter_set
            and cells.disease = {{ alias }}.disease
            and cells.sex = {{ alias }}.sex
            and cells.age_group = {{ alias }}.age_group
            and {{ 'cells.area = own.area' if alias == 'own' else 'shared.area is null' }}
    {% endfor %}
{% endmacro %}

{% macro missing_incidence(cells) %}
    select {{ fault('incidence', none, 'incidence', message(
        '{parameter_set} has no incidence of {disease} for {sex}, {age_group} in {count(distinct area)} area(s), '
        'such as {min(area)}. Add a row; an empty area means all.'
    )) }}
    from {{ cells }}
    where incidence_rate is null
    group by parameter_set, disease, sex, age_group
{% endmacro %}
