{#-
    Loads a seed by column name, with the types and defaults of its YAML entry.
    dbt's own loader goes by position, rounds 1.4 into an integer column, and has no optional columns.
-#}
{% materialization seed, default %}
    {% set relation = this.incorporate(type='table') %}
    {% set columns = declaration(model.name).columns %}
    {% set file = seed_text(model) %}
    {% do refuse_unclean_seed(model.original_file_path, header_faults(file.header, columns)) %}
    {% do refuse_unclean_seed(model.original_file_path, spelling_faults(file, columns)) %}

    {% set query %}
        select
            {% for column in columns.values() %}
                coalesce(
                    {% if column.name not in file.header %}null
                    {% elif column.data_type == 'integer' %}cast(cast({{ column.name }} as double) as integer)
                    {% elif column.data_type == 'string' %}{{ unescaped(column.name) }}
                    {% else %}cast({{ column.name }} as {{ column.data_type }}){% endif %},
                    {{ typed_literal(column.rules.get('default'), column.data_type) }}
                ) as {{ column.name }},
            {% endfor %}
            cast(seed_line as integer) as seed_line
        from ({{ file.query }}) as cells
    {% endset %}
    {% do replace_table(relation, query) %}
    {% do run_together(store_descriptions(relation, model)) %}
    {% do store_result('agate_table', response='OK', agate_table=run_query('select * from ' ~ relation ~ ' limit 10')) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% macro header_faults(header, columns) %}
    {% set faults = [] %}
    {% for name in header if name not in columns and not name.startswith('note_') %}
        {% do faults.append("line 1: '" ~ name ~ "' is not one of the columns " ~ columns | join(', ') ~ '.') %}
    {% endfor %}
    {% for column in columns.values() %}
        {% if header.count(column.name) > 1 %}
            {% do faults.append('line 1: the column ' ~ column.name ~ ' stands twice.') %}
        {% elif column.name not in header and not column.rules.get('optional') and 'default' not in column.rules %}
            {% do faults.append('line 1: the column ' ~ column.name ~ ' is missing.') %}
        {% endif %}
    {% endfor %}
    {{ return(faults) }}
{% endmacro %}

{% macro spelling_faults(file, columns) %}
    {% set spellings = {
        'double': ('[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE]([+]?[0-9]{1,2}|-[0-9]{1,3}))?', 'is not a plain number, such as 1234.5.'),
        'integer': ('[+-]?[0-9]{1,9}([.]0{0,2})?', 'is not a whole number.'),
        'boolean': ('(?i)true|false|0|1', 'is neither true nor false.'),
        'string': ('(?s)[^ \t\u00a0](.*[^ \t\u00a0])?', 'begins or ends with a space.'),
    } %}
    {% set query %}
        with cells as ({{ file.query }})
        {% for column in columns.values() if column.name in file.header %}
            {% set pattern, words = spellings[column.data_type] %}
            select seed_line, '{{ column.name }}' as column_name, concat('"', {{ column.name }}, '" {{ words }}') as message
            from cells
            where not {{ matches(column.name, pattern) }}
            {% if column.rules.get('kind') == 'amount' %}
                union all
                select min(seed_line), '{{ column.name }}', concat('"', min({{ column.name }}), '" may hold a thousands separator.')
                from cells
                where {{ column.name }} like '%.%'
                having bool_and({{ matches(column.name, '[1-9][0-9]{0,2}[.][0-9]{3}') }})
            {% endif %}
            {{ 'union all' if not loop.last }}
        {% endfor %}
        order by 1
        limit 50
    {% endset %}
    {% set faults = [] %}
    {% for row in run_query(query) %}
        {% do faults.append('line ' ~ row[0] ~ ', column ' ~ row[1] ~ ': ' ~ row[2]) %}
    {% endfor %}
    {{ return(faults) }}
{% endmacro %}

{% macro refuse_unclean_seed(path, faults) %}
    {% if faults %}
        {% do exceptions.raise_compiler_error(
            path ~ ', ' ~ faults | join('\n' ~ path ~ ', ')
            ~ '\nMend the file, or let "rhs check --fix" rewrite it in the form that dbt reads.'
        ) %}
    {% endif %}
{% endmacro %}
