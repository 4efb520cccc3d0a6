-- Each disease in each year of the scenario's own joint effect, per person-year.
{{ config(materialized='view') }}

select
    exploded.run_key,
    exploded.start_age,
    exploded.year,
    {% for name in [
        'baseline_prevalence', 'baseline_ill', 'scenario_ill', 'baseline_cases', 'scenario_cases', 'disease_key',
    ] %}
        exploded.kept.{{ name }}{% if not loop.last %},{% endif %}
    {% endfor %}
from (
    select
        run_key,
        start_age,
        year,
        {{ explode_list('diseases') }} as kept
    from {{ ref('int_projection__burdens') }}
    where is_detailed
) as exploded
