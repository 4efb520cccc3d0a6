-- The areas of every scenario, each once.
{{ config(alias='dim_area') }}

select
    area_key,
    case area_key when '(all)' then 'Not divided by area' else area_key end as label,
    case area_key when '(all)' then 'Inte fördelat på område' else area_key end as label_sv,
    max(county_code) as county_code
from (
    select
        area as area_key,
        county_code
    from ({{ bi_rows('areas', {'area': 'string', 'county_code': 'string'}) }}) as areas

    union all

    select
        '(all)' as area_key,
        null as county_code
) as members
group by area_key
