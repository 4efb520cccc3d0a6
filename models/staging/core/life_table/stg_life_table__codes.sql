-- Each disease's ICD-10 codes and ranges, as numbers of five characters: C34 runs from 23400 to 23499.
-- What cannot be read has no ends, and is a fault.
{% set code = '([0-9]{2})([0-9]{0,2})X*' %}
{% set parts = ['letter', 'category', 'digits', 'last_letter', 'last_category', 'last_digits', 'last_digit'] %}
{% set pattern = "'^([A-Z])" ~ code ~ '(?:-(?:([A-Z]?)' ~ code ~ "|([0-9])))?$'" %}
{% set spellings = [
    ('[‐‑‒–—―−\u00ad]', '-'), ('[\t\n\r\u00a0\u202f]', ' '), ('[;/|&+]| (AND|OCH) ', ','), ('[.]-( |,|$)', ','),
    (' *- *| (TO|TILL) ', '-'),
] %}
{% set plain = namespace(text='upper(icd10_codes)') %}
{% for spelling, meaning in spellings %}
    {% set plain.text = replaced(plain.text, spelling, meaning) %}
{% endfor %}

with listed as (
    select
        disease,
        seed_line,
        -- A space parts two codes, unless it follows a code's own letter.
        {{ explode_list('regexp_extract_all(' ~ plain.text ~ ", '(?:[A-Z] [0-9]|[^ ,])+', 0)") }} as written
    from {{ ref('diseases') }}
),

parts as (
    select
        {% for part in parts %}
            nullif(regexp_extract(translate(written, '. *†', ''), {{ pattern }}, {{ loop.index }}), '') as {{ part }},
        {% endfor %}
        disease,
        seed_line,
        written
    from listed
),

-- A range may end in a whole code, in a category as I20-25 does, or in a last digit as S72.0-2 does.
ranges as (
    select
        *,
        {{ code_number('letter', 'category', 'digits', 0) }} as first_code,
        {{ code_number(
            'coalesce(last_letter, letter)', 'coalesce(last_category, category)',
            'case when last_category is null then coalesce(last_digit, digits) else last_digits end', 9,
        ) }} as last_code,
        last_digit is null or length(digits) = 1 as has_clear_end
    from parts
)

select
    disease,
    seed_line,
    written,
    case when first_code <= last_code and has_clear_end then first_code end as first_code,
    case when first_code <= last_code and has_clear_end then last_code end as last_code
from ranges
