{#-
    The rows that the built models give to one view of the schema bi, each with its scenario's base year.
    A macro named after the model, such as core_bi, returns for each view the marts that it reads and its query. A mart
    exists only once a scenario has needed it, so a query is left out until all of its marts do.
-#}
{% macro bi_rows(view, columns) %}
    {% set scenarios = ref('dim_scenario') %}
    {% set is_built = execute and load_cached_relation(scenarios) %}
    {% set built = ['core'] + run_query('select distinct model from ' ~ scenarios) | map('first') | list if is_built else [] %}
    select parts.*, scenarios.base_year
    from (
        select
            cast(null as string) as scenario_id
            {%- for name, data_type in columns.items() %}, cast(null as {{ data_type }}) as {{ name }}{% endfor %}
        {% for name in var('models') if name in built and name ~ '_bi' in context %}
            {% for part in context[name ~ '_bi']().get(view, []) if are_stored(part.marts) %}
                union all
                select scenario_id, {{ columns | join(', ') }} from ({{ part.query }}) as part
            {% endfor %}
        {% endfor %}
    ) as parts
    inner join {{ scenarios }} as scenarios on parts.scenario_id = scenarios.scenario_id
{% endmacro %}

{% macro are_stored(marts) %}
    {% for name in marts if not adapter.get_relation(results_database(), 'marts', name) %}
        {{ return(false) }}
    {% endfor %}
    {{ return(true) }}
{% endmacro %}

{% macro bi_group_columns() %}
    {{ return({'area': 'string', 'sex': 'string', 'age_group': 'string', 'year': 'integer'}) }}
{% endmacro %}

{#- A figure that is not divided by area belongs to the scenario's area, where it has only one. -#}
{% macro undivided(mart) -%}
    select whole.*, areas.area, cast(null as string) as sex, cast(null as string) as age_group
    from marts.{{ mart }} as whole
    inner join (
        select scenario_id, case when count(*) = 1 then max(area) end as area from marts.dim_area group by scenario_id
    ) as areas on whole.scenario_id = areas.scenario_id
{%- endmacro %}

{#- Savings are positive. An amount that is not known keeps its row, and is empty. -#}
{% macro money_by_kind(rows, conditions) -%}
    {% set amounts = {'programme': '-programme_cost', 'diseases': 'disease_cost_saved', 'added_years': '-added_years_cost'} %}
    {% for kind, condition in conditions.items() %}
        select
            scenario_id, area, sex, age_group, year, programme, payer, '{{ kind }}' as kind, {{ amounts[kind] }} as amount,
            currency, price_year
        from ({{ rows }}) as amounts
        where {{ condition }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
{%- endmacro %}

{% macro bi_money_rows() %}
    {{ bi_rows('money', dict(bi_group_columns(), **{
        'programme': 'string', 'payer': 'string', 'kind': 'string', 'amount': 'double', 'currency': 'string',
        'price_year': 'integer',
    })) }}
{% endmacro %}

{#- No key is empty, so that no join drops a row. -#}
{% macro bi_key(value) -%}
    coalesce({{ value }}, '(all)')
{%- endmacro %}

{#- A programme's label and what is assumed about it may differ from plan to plan. -#}
{% macro programme_key() -%}
    case when programme is null then '(targets)' else concat(scenario_id, ' / ', programme) end
{%- endmacro %}

{% macro bi_group_keys() -%}
    scenario_id as scenario_key,
    {% for name in ['area', 'sex', 'age_group'] %}{{ bi_key(name) }} as {{ name }}_key, {% endfor %}
    year,
    {{ calendar_year('year', 'base_year') }} as calendar_year
{%- endmacro %}

{% macro core_bi() %}
    {{ return({'areas': [{'marts': ['dim_area'], 'query': 'select * from marts.dim_area'}]}) }}
{% endmacro %}
