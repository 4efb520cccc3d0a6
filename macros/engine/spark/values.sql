{% macro spark__text_literal(text) %}
    {#- Spark reads a backslash as an escape, and replaces ${name} before it parses. -#}
    {{ return("'" ~ text.replace('\\', '\\\\').replace("'", "\\'").replace('$', '\\u0024') ~ "'") }}
{% endmacro %}

{% macro spark__identifier(name) %}
    {% if '${' in name %}
        {% do exceptions.raise_compiler_error("Spark would read ${ in '" ~ name ~ "' as a variable. Rename it.") %}
    {% endif %}
    {{ return('`' ~ name.replace('`', '``') ~ '`') }}
{% endmacro %}

{% macro spark__hex_number(digits) -%}
    cast(conv({{ digits }}, 16, 10) as bigint)
{%- endmacro %}

{#- As JSON, since Spark's hash skips an empty value, and could not tell which column is empty. -#}
{% macro spark__hash_of_rows(relation, ignored) -%}
    sum(cast(xxhash64(to_json(struct(*{{ ' except (' ~ ignored | join(', ') ~ ')' if ignored }}))) as decimal(38, 0)))
{%- endmacro %}

{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, {{ text_literal('\\A(?:' ~ pattern ~ ')\\z') }})
{%- endmacro %}

{% macro spark__replaced(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ text_literal(pattern) }}, {{ text_literal(replacement) }})
{%- endmacro %}

{% macro spark__record(fields) -%}
    named_struct({% for name, value in fields.items() %}'{{ name }}', {{ value }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro spark__list_of(values) -%}
    array({{ values | join(', ') }})
{%- endmacro %}

{% macro spark__list_item(values, place) -%}
    element_at({{ values }}, {{ place }})
{%- endmacro %}

{% macro spark__explode(values) -%}
    explode(array({{ values | join(', ') }}))
{%- endmacro %}

{% macro spark__explode_list(values) -%}
    explode({{ values }})
{%- endmacro %}

{% macro spark__explode_numbers(first, last) -%}
    explode(sequence(cast({{ first }} as integer), cast({{ last }} as integer), 1))
{%- endmacro %}

{% macro spark__json_text(columns) -%}
    to_json(struct({{ columns | join(', ') }}), map('ignoreNullFields', 'true'))
{%- endmacro %}

{% macro spark__json_field(text, name) -%}
    get_json_object({{ text }}, concat('$.', nullif({{ name }}, '')))
{%- endmacro %}

{% macro spark__listed(text, separator) -%}
    nullif(array_join(array_sort(collect_set({{ text }})), '{{ separator }}'), '')
{%- endmacro %}

{% macro spark__computed_once() %}{% endmacro %}
