{% macro spark__seed_text(node) %}
    {#- A cluster cannot see the project's files, so the cells travel in the query. dbt keeps a column as text only if it has a type. -#}
    {% for name in node.columns %}
        {% do config.model.config.column_types.update({name: 'string'}) %}
    {% endfor %}
    {% set table = load_agate_table() %}
    {% set query %}
        select {% for name in table.column_names %}cells[{{ loop.index0 }}] as {{ identifier(name) }}, {% endfor %}position + 2 as seed_line
        from posexplode(from_json(
            {{ text_literal(tojson(table.rows | map('map', 'default', '', true) | map('map', 'string') | map('list') | list)) }},
            'array<array<string>>'
        )) as seed_rows (position, written)
        lateral view explode(array(transform(written, cell -> nullif(cell, '')))) as cells
    {% endset %}
    {{ return({'header': table.column_names | list, 'query': query}) }}
{% endmacro %}

{% macro spark_file(format, path) -%}
    {{ format }}.{{ identifier(modules.re.sub('([\\[\\]*?{}])', '\\\\\\1', path)) }}
{%- endmacro %}

{% macro spark_lines(path, encoding) -%}
    {% if encoding == 'utf-16' %}
        {% do exceptions.raise_compiler_error(path ~ ': Spark cannot read UTF-16. Save the file as UTF-8 or Parquet.') %}
    {% endif %}
    select {{ "decode(cast(value as binary), 'ISO-8859-1')" if encoding == 'latin-1' else 'value' }} as line
    from {{ spark_file('text', path) }}
{%- endmacro %}

{% macro spark__file_stamp(path) %}
    {{ return(run_query(
        "select concat(sum(length), '@', unix_micros(max(modificationTime))) from " ~ spark_file('binaryFile', path)
    )[0][0]) }}
{% endmacro %}

{% macro spark__first_lines(path, encoding) %}
    {{ return(run_query(spark_lines(path, encoding) ~ ' limit 30') | map('first') | map('string') | list) }}
{% endmacro %}

{% macro spark__csv_relation(path, encoding, delimiter, width, skipped_lines) -%}
    {#- Spark's own error would quote the row. A broken row is emptied instead, which is a fault of its cost. -#}
    (
        select {% for number in range(width) %}
            case when cells.broken is null then cells.c{{ number }} end as c{{ number }}{{ ',' if not loop.last }}
        {%- endfor %}
        from (
            select from_csv(
                line,
                '{% for number in range(width) %}c{{ number }} string, {% endfor %}broken string',
                map('sep', {{ text_literal(delimiter) }}, 'escape', '"', 'columnNameOfCorruptRecord', 'broken')
            ) as cells
            from ({{ spark_lines(path, encoding) }})
            where line not in ('', {{ text_literals(first_lines(path, encoding)[:skipped_lines + 1]) }})
        )
    )
{%- endmacro %}

{% macro spark__broken_lines() %}{% endmacro %}

{% macro spark__parquet_relation(path) %}
    {% set relation = spark_file('parquet', path) %}
    {{ return({'relation': relation, 'columns': run_query('select * from ' ~ relation ~ ' limit 0').column_names | list}) }}
{% endmacro %}

{% macro spark__file_row_number() %}row_number() over (order by monotonically_increasing_id()){% endmacro %}
