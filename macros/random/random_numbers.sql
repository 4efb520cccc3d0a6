{#- digits = MD5 of the parts (RFC 1321), so that a number depends on its name and on no order of work. -#}
{% macro random_digits(parts) -%}
    md5(concat_ws('|'{% for part in parts %}, cast({{ part }} as string){% endfor %}))
{%- endmacro %}

{#- U = (n + 1/2) / 2^32, where n is eight of the digits. docs/methods/uncertainty.md -#}
{% macro uniform(digits, slot=0) -%}
    (({{ hex_number('substring(' ~ digits ~ ', ' ~ (8 * slot + 1) ~ ', 8)') }} + 5e-1) / 4294967296)
{%- endmacro %}

{#- Z = sqrt(-2 ln U1) * cos(2 pi U2). Box and Muller (1958). -#}
{% macro standard_normal(digits) -%}
    (sqrt(-2 * ln({{ uniform(digits, 0) }})) * cos(2 * pi() * {{ uniform(digits, 1) }}))
{%- endmacro %}

{#- d = shape - 1/3, with a shape below 1 raised by 1. Marsaglia and Tsang (2000). -#}
{% macro gamma_base(shape) -%}
    {{ shape }} + case when {{ shape }} < 1 then 1 else 0 end - 1e0 / 3
{%- endmacro %}

{#- x = 1 + Z / sqrt(9 d). Marsaglia and Tsang (2000). -#}
{% macro gamma_root(base, normal) -%}
    1 + {{ normal }} / sqrt(9 * {{ base }})
{%- endmacro %}

{#- An attempt is accepted when x > 0 and ln U < Z^2 / 2 + d * (1 - x^3 + 3 ln x). Marsaglia and Tsang (2000). -#}
{% macro is_gamma_accepted(base, root, normal, lot) -%}
    case when {{ root }} > 0 then
        ln({{ lot }}) < {{ normal }} * {{ normal }} / 2 + {{ base }} * (1 - {{ root }} * {{ root }} * {{ root }} + 3 * ln({{ root }}))
    end
{%- endmacro %}

{#- G = d * x^3, times U ^ (1 / shape) for a shape below 1. Marsaglia and Tsang (2000). -#}
{% macro standard_gamma(shape, base, root, lot) -%}
    {{ base }} * {{ root }} * {{ root }} * {{ root }} * case when {{ shape }} < 1 then power({{ lot }}, 1 / {{ shape }}) else 1 end
{%- endmacro %}
