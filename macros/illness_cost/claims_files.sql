{% macro rows_at_build(columns, query) %}
    {% set found = [] %}
    {% if execute and flags.WHICH in ('build', 'run') %}
        {% for row in run_query('select ' ~ columns | join(', ') ~ ' from (' ~ query ~ ') as asked') %}
            {% do found.append(dict(zip(columns, row))) %}
        {% endfor %}
    {% endif %}
    {{ return(found) }}
{% endmacro %}

{% macro claims_scenarios() %}
    {% if not execute %}{% do source('claims', 'persons') %}{% endif %}
    {% set selected = 'scenario_id in (select scenario_id from (' ~ selected_scenarios('illness_cost') ~ ') as selected)' %}
    {% set scenarios = rows_at_build(
        [
            'scenario_id', 'file', 'age_column', 'sex_column', 'cost_column', 'death_column', 'male_code',
            'female_code', 'encoding', 'decimal_mark', 'negative_costs', 'seed_line',
        ],
        'select * from ' ~ ref('illness_cost_inputs') ~ ' where file is not null and ' ~ selected,
    ) %}
    {% set diseases = rows_at_build(
        ['scenario_id', 'disease', 'flag_column', 'years_column'],
        'select * from ' ~ ref('illness_cost_diseases') ~ ' where disease is not null and flag_column is not null',
    ) %}
    {% for scenario in scenarios %}
        {% do scenario.update({'diseases': diseases | selectattr('scenario_id', 'eq', scenario.scenario_id) | list}) %}
        {% do scenario.update({'claims': claims_file(scenario)}) %}
    {% endfor %}
    {{ return(scenarios) }}
{% endmacro %}

{% macro claims_file(scenario) %}
    {% set path = user_path(scenario.file) %}
    {% if file_stamp(path) is none %}
        {{ return(none) }}
    {% endif %}
    {% set file = {'path': path, 'columns': {}, 'is_text': not path.lower().endswith('.parquet'), 'header_line': 0} %}
    {% if file.is_text %}
        {% set encoding = scenario.encoding.replace('_', '-') if scenario.encoding in ('utf_16', 'latin_1') else 'utf-8' %}
        {% for line in first_lines(path, encoding) %}
            {% set line_number = loop.index %}
            {% for delimiter in [';', '\t', ',', '|'] %}
                {% set names = line.lower().split(delimiter) | map('trim', '\ufeff "') | list %}
                {% if not file.columns and names | length > 2 and scenario.cost_column.lower() in names %}
                    {% for name in names %}
                        {% do file.columns.update({name: 'c' ~ loop.index0}) %}
                    {% endfor %}
                    {% do file.update({
                        'relation': csv_relation(path, encoding, delimiter, names | length, line_number - 1),
                        'header_line': line_number,
                    }) %}
                {% endif %}
            {% endfor %}
        {% endfor %}
    {% else %}
        {% set opened = parquet_relation(path) %}
        {% do file.update({'relation': opened.relation}) %}
        {% for name in opened.columns %}
            {% do file.columns.update({name.lower(): identifier(name)}) %}
        {% endfor %}
    {% endif %}
    {% do file.update({'missing': claims_columns(scenario) | reject('in', file.columns) | list}) %}
    {{ return(file) }}
{% endmacro %}

{% macro claims_columns(scenario) %}
    {% set names = [scenario.cost_column, scenario.age_column, scenario.sex_column, scenario.death_column] %}
    {% for disease in scenario.diseases %}
        {% do names.extend([disease.flag_column, disease.years_column]) %}
    {% endfor %}
    {{ return(names | select | map('lower') | unique | list) }}
{% endmacro %}

{% macro claims_labels(scenario) -%}
    {% for name in claims_columns(scenario)[1:] %}{{ scenario.claims.columns[name] }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{% macro record_broken_lines(relation) %}
    {% set lines = broken_lines() | trim if execute else '' %}
    {% if lines %}
        insert into {{ relation }} (scenario_id, is_faulty, broken_line)
        select files.scenario_id, true, broken.line
        from ({{ lines }}) as broken
        inner join (
            {% for scenario in claims_scenarios() %}
                select {{ text_literal(scenario.scenario_id) }} as scenario_id, {{ text_literal(scenario.claims.path) }} as file_path
                {{ 'union all' if not loop.last }}
            {% endfor %}
        ) as files using (file_path)
    {% endif %}
{% endmacro %}
