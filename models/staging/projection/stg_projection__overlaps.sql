-- Pairs of diseases that hold the same people. One lies inside the other when part_of says so, or when the other has
-- all its ICD-10 codes and more.
{% set code = "'^([A-Z])([0-9]{2})([0-9]?)(?:-([A-Z]?)([0-9]{2})([0-9]?))?$'" %}

with diseases as (
    select * from {{ ref('diseases') }}
),

written as (
    select
        disease,
        {{ explode_list("split(translate(upper(icd10_codes), '–;. ', '-,'), ',')") }} as codes
    from diseases
),

parts as (
    select
        {% for part in ['letter', 'number', 'digit', 'last_letter', 'last_number', 'last_digit'] %}
            nullif(regexp_extract(codes, {{ code }}, {{ loop.index }}), '') as {{ part }},
        {% endfor %}
        disease,
        codes
    from written
    where codes != ''
),

-- C34 runs from C340 to C349. What cannot be read has no ends, and lies inside nothing.
ranges as (
    select
        disease,
        codes,
        letter || number || coalesce(digit, '0') as first_code,
        coalesce(last_letter, letter) || coalesce(last_number, number)
        || coalesce(case when last_number is null then digit else last_digit end, '9') as last_code,
        count(*) over (partition by disease) as range_count
    from (select distinct * from parts) as each_once
),

by_codes as (
    select
        own.disease,
        other.disease as other_disease,
        max(own.range_count) = count(distinct case
            when own.first_code >= other.first_code and own.last_code <= other.last_code then own.codes
        end) as is_covered
    from ranges as own
    inner join ranges as other on own.first_code <= other.last_code and own.last_code >= other.first_code
    group by own.disease, other.disease
),

declared as (
    select
        own.disease,
        own.part_of as parent,
        parents.part_of as grandparent,
        grandparents.part_of as great_grandparent
    from diseases as own
    left join diseases as parents on own.part_of = parents.disease
    left join diseases as grandparents on parents.part_of = grandparents.disease
),

pairs as (
    select
        own.disease,
        own.other_disease,
        own.is_covered and not other.is_covered as is_inside
    from by_codes as own
    inner join by_codes as other on own.disease = other.other_disease and own.other_disease = other.disease

    {% for wider in ['parent', 'grandparent', 'great_grandparent'] %}
        union all

        select
            disease,
            {{ wider }} as other_disease,
            true as is_inside
        from declared
    {% endfor %}
)

select
    disease,
    other_disease,
    bool_or(is_inside) as is_inside
from pairs
where disease != other_disease
group by disease, other_disease
