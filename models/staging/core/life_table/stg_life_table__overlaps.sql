-- Pairs of diseases that hold the same people. One lies inside the other when part_of says so, or when the other has
-- all its ICD-10 codes and more.
with diseases as (
    select * from {{ ref('diseases') }}
),

codes as (
    select distinct * from (
        select
            disease,
            {{ explode_numbers('first_code', 'last_code') }} as code
        from {{ ref('stg_life_table__codes') }}
    ) as every_code
),

by_codes as (
    select
        own.disease,
        other.disease as other_disease,
        count(*) as shared_codes
    from codes as own
    inner join codes as other on own.code = other.code
    group by own.disease, other.disease
),

sizes as (
    select
        disease,
        count(*) as code_count
    from codes
    group by disease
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
        by_codes.disease,
        by_codes.other_disease,
        by_codes.shared_codes = own.code_count and own.code_count < other.code_count as is_inside
    from by_codes
    inner join sizes as own on by_codes.disease = own.disease
    inner join sizes as other on by_codes.other_disease = other.disease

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
