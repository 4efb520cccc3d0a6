{% macro claims_number(scenario, column) -%}
    {% set cell = scenario.claims.columns[column.lower()] %}
    {% set number %}
        {%- if not scenario.claims.is_text -%}
            try_cast({{ cell }} as double)
        {%- else -%}
            {%- set bare = 'translate(' ~ cell ~ ", '\u2212 \u00a0\u202f', '-')" -%}
            {%- if scenario.decimal_mark == 'comma' -%}
                try_cast(translate({{ bare }}, ',.', '.x') as double)
            {%- else -%}
                coalesce(try_cast({{ cell }} as double), try_cast({{ bare }} as double))
            {%- endif -%}
        {%- endif -%}
    {% endset %}
    {{- finite(number) }}
{%- endmacro %}

{% macro finite(number) -%}
    nullif(least(greatest(coalesce({{ number }}, 1e100), -1e100), 1e100), 1e100)
{%- endmacro %}

{% macro claims_text(scenario, column) -%}
    coalesce(lower(trim(cast({{ scenario.claims.columns[column.lower()] }} as string))), '')
{%- endmacro %}

{% macro claims_flag(scenario, column) -%}
    case
        when {{ claims_text(scenario, column) }} in ('1', '1.0', '1,0', 'true', 'yes', 'ja', 'sant', 'x') then true
        when {{ claims_text(scenario, column) }} in ('', '0', '0.0', '0,0', 'false', 'no', 'nej', 'falskt') then false
    end
{%- endmacro %}

{% macro claims_sex(scenario) -%}
    case
        {% for sex, words in [
            ('male', ['male', 'm', 'man', 'men', 'män']), ('female', ['female', 'f', 'k', 'woman', 'women', 'kvinna', 'kvinnor']),
        ] %}
            {% set code = scenario[sex ~ '_code'] %}
            when {{ claims_text(scenario, scenario.sex_column) }}
                in ({{ text_literals([code | lower, code ~ '.0'] if code is not none else words) }}) then '{{ sex }}'
        {% endfor %}
    end
{%- endmacro %}

{% macro claims_rules(scenario) %}
    {% set age = claims_number(scenario, scenario.age_column) %}
    {% set rules = [
        (scenario.cost_column, 'person_cost is null or person_cost <= -1e100', 'The cost is empty or no number. Check decimal_mark in illness_cost_inputs.csv.'),
        (scenario.age_column, 'coalesce(' ~ age ~ ', -1) not between 0 and 120', 'The age is empty, no number, or outside 0 to 120.'),
        (scenario.sex_column, claims_sex(scenario) ~ ' is null', 'The sex is unknown. For codes, set male_code and female_code in illness_cost_inputs.csv.'),
    ] %}
    {% if scenario.negative_costs == 'refuse' %}
        {% do rules.append((
            scenario.cost_column, 'person_cost < 0',
            'The cost is negative. Mend it, or set negative_costs to zero or drop in illness_cost_inputs.csv.',
        )) %}
    {% endif %}
    {% for column in [scenario.death_column] + scenario.diseases | map(attribute='flag_column') | list if column %}
        {% do rules.append((column, claims_flag(scenario, column) ~ ' is null', 'The value is neither 1 nor 0.')) %}
    {% endfor %}
    {% for column in scenario.diseases | map(attribute='years_column') if column %}
        {% do rules.append((
            column,
            claims_text(scenario, column) ~ " not in ('', 'nan') and coalesce(" ~ claims_number(scenario, column) ~ ', -1) not between 0 and 120',
            'The years since diagnosis are no number, or outside 0 to 120.',
        )) %}
    {% endfor %}
    {{ return(rules) }}
{% endmacro %}

{#- A key sorts by time since diagnosis, with an unknown time last, and then by name. -#}
{% macro diagnosis_key(scenario, disease, rows) -%}
    least(cast(null as string){% for row in rows %},
        case when {{ claims_flag(scenario, row.flag_column) }} then concat(
            coalesce(lpad(cast(try_cast(floor(
                1000 * {{ claims_number(scenario, row.years_column) if row.years_column else 'cast(null as double)' }}
            ) as integer) as string), 6, '0'), '999999'),
            {{ text_literal(disease) }}
        ) end
    {%- endfor %})
{%- endmacro %}
