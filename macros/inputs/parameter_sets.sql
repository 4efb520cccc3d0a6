{% macro inherited_rows(seed_name) %}
    {% set relation, lineage = ref(seed_name), ref('stg_core__parameter_lineage') %}
    {% if execute %}
        {% set seed = declaration(seed_name) %}
        {% set columns = seed.columns | reject('eq', 'parameter_set') | list %}
        with candidates as (
            select
                lineage.parameter_set,
                {% for name in columns %}seed_rows.{{ name }}, {% endfor %}
                lineage.depth,
                seed_rows.seed_line,
                row_number() over (
                    partition by lineage.parameter_set
                    {%- for name in seed.meta['key'] if name != 'parameter_set' %}, seed_rows.{{ name }}{% endfor %}
                    order by lineage.depth, seed_rows.seed_line
                ) as nearness
            from {{ lineage }} as lineage
            inner join {{ relation }} as seed_rows on lineage.ancestor = seed_rows.parameter_set
        )

        select parameter_set, {{ columns | join(', ') }}, depth, seed_line from candidates where nearness = 1
    {% endif %}
{% endmacro %}

{% macro series_key(seed_name) -%}
    {{ (['parameter_set'] + declaration(seed_name).meta['series']) | join(', ') if execute }}
{%- endmacro %}

{% macro inherited_series(seed_name) %}
    select * from (
        select *, min(depth) over (partition by {{ series_key(seed_name) }}) as nearest_depth
        from ({{ inherited_rows(seed_name) }}) as inherited
    ) as candidates
    where depth = nearest_depth
{% endmacro %}

{% macro missing_parameter_sets(scenarios) %}
    select {{ fault('scenarios', 'seed_line', 'parameter_set', message('The {model} model needs a parameter set.')) }}
    from {{ scenarios }}
    where parameter_set is null
{% endmacro %}

{% macro applies_to(row_alias, cell_alias, columns) -%}
    {% for name in columns -%}
        coalesce({{ row_alias }}.{{ name }}, {{ cell_alias }}.{{ name }}) = {{ cell_alias }}.{{ name }}{{ ' and ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{% macro specificity(row_alias, columns) -%}
    ({% for name in columns -%}
        case when {{ row_alias }}.{{ name }} is null then 0 else 1 end{{ ' + ' if not loop.last }}
    {%- endfor %})
{%- endmacro %}
