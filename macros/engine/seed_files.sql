{% macro seed_text(node) %}
    {{ return(adapter.dispatch('seed_text', 'rhs')(node)) }}
{% endmacro %}

{% macro default__seed_text(node) %}
    {#- Not node.root_path: a copied target folder keeps that of the project it came from. -#}
    {% set path = invocation_args_dict.project_dir ~ '/' ~ node.original_file_path %}
    {% set first_line = run_query(
        "select regexp_extract(content, '[^\\r\\n]*') from read_text(" ~ file_literal(path) ~ ")"
    )[0][0] or '' %}
    {% set header = (first_line | string).replace('\ufeff', '').replace('"', '').split(',') %}
    {% set query %}
        select *, row_number() over () + 1 as seed_line
        from read_csv(
            {{ file_literal(path) }}, auto_detect = false, header = true, delim = ',', quote = '"', escape = '"',
            columns = { {% for name in header %}{{ text_literal(name) }}: 'varchar', {% endfor %} }
        )
    {% endset %}
    {{ return({'header': header, 'query': query}) }}
{% endmacro %}

{% macro file_literal(path) %}
    {{ return(text_literal(modules.re.sub('([\\[*?])', '[\\1]', path))) }}
{% endmacro %}
