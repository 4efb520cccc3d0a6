{% macro selected_scenarios(model_name) -%}
    select * from {{ ref('stg_core__scenarios') }} where is_selected and model = '{{ model_name }}'
{%- endmacro %}

{% macro run_scenarios(model_name) -%}
    select * from {{ ref('stg_core__scenarios') }} where is_run and model = '{{ model_name }}'
{%- endmacro %}

{% macro checked_scenarios(model_name) -%}
    select * from {{ ref('int_core__checked_scenarios') }} where model = '{{ model_name }}'
{%- endmacro %}

{% macro targeted_models() %}
    {% set found = {} %}
    {% for name in var('models') if 'targets' in context[name ~ '_model']() %}
        {% do found.update({name: context[name ~ '_model']().targets}) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro targeted_scenarios(condition='is_selected') -%}
    {% for name, targets in targeted_models().items() -%}
        select *, {{ targets.last_year }} as longest_horizon, {{ targets.follows_people | lower }} as follows_people,
            {{ targets.has_plans | lower }} as has_plans
        from {{ ref('stg_core__scenarios') }}
        where {{ condition }} and model = '{{ name }}'{{ ' union all ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{% macro followed_scenarios(condition='is_selected') -%}
    select * from ({{ targeted_scenarios('is_run') }}) as targeted where follows_people and {{ condition }}
{%- endmacro %}

{% macro has_joint_effect(scenarios) -%}
    ({{ scenarios }}.combine_risk_factors or {{ scenarios }}.follows_people)
{%- endmacro %}

{#-
    A mart that summarises others starts with all the scenarios that they hold, those of earlier releases too.
    A working table with the same sums in fewer rows may stand in for the scenarios that are being built.
    Who reads an older file has no working tables, and sets has_only_marts.
-#}
{% macro rows_to_summarise(mart, columns='*', summed=none) -%}
    {% set is_first = execute and not load_cached_relation(this) %}
    {% if has_only_marts or (is_first and not summed) %}
        select {{ columns }} from {{ ref(mart) }}
    {% else %}
        {% set checked = '(select scenario_id from ' ~ ref('int_core__checked_scenarios') ~ ')' %}
        select {{ columns }} from {{ ref(summed or mart) }} where scenario_id in {{ checked }}
        {% if summed and (is_first or not execute) %}
            union all
            select {{ columns }} from {{ ref(mart) }}
            where scenario_id in (select scenario_id from {{ ref('dim_area') }} where scenario_id not in {{ checked }})
        {% endif %}
    {% endif %}
{%- endmacro %}

{% macro optional_tags() %}
    {% set conditions = {} %}
    {% for name in var('models') %}
        {% for tag, condition in context[name ~ '_model']().get('analyses', {}).items() %}
            {% set own = condition if name == 'core' else "(model = '" ~ name ~ "' and (" ~ condition ~ '))' %}
            {% do conditions.update({tag: conditions[tag] ~ ' or ' ~ own if tag in conditions else own}) %}
        {% endfor %}
    {% endfor %}
    {{ return(conditions) }}
{% endmacro %}

{% macro unasked_tags() %}
    select tag from (
        {% for tag, condition in optional_tags().items() %}
            select '{{ tag }}' as tag, count(case when is_selected and ({{ condition }}) then 1 end) as askers
            from {{ ref('stg_core__scenarios') }} as scenarios
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ) as tags
    where askers = 0
{% endmacro %}
