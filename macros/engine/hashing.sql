{% macro hex_number(digits) %}
    {{ return(adapter.dispatch('hex_number', 'rhs')(digits)) }}
{% endmacro %}

{% macro default__hex_number(digits) -%}
    cast('0x' || {{ digits }} as bigint)
{%- endmacro %}

{% macro digest(text) -%}
    substring(md5(cast(sum(cast({{ hex_number('substring(md5(' ~ text ~ '), 1, 13)') }} as decimal(38, 0))) as string)), 1, 16)
{%- endmacro %}

{% macro hash_of_rows(relation, ignored) %}
    {{ return(adapter.dispatch('hash_of_rows', 'rhs')(relation, ignored)) }}
{% endmacro %}

{#- The second hash mixes the bits of the last column, which the first only combines with the others'. -#}
{% macro default__hash_of_rows(relation, ignored) -%}
    sum(hash(hash(
        {%- if ignored %}struct_update({{ relation }}, {{ ignored | join(' := 0, ') }} := 0){% else %}{{ relation }}{% endif -%}
    )))
{%- endmacro %}
