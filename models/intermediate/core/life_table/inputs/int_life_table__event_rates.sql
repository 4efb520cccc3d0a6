-- Each event's cases per person-year, in each area and age band.
{{ config(meta={'joins_as_written': true}) }}

with stated as (
    select
        scenario_id,
        incidence.area,
        incidence.sex,
        disease,
        diseases.disease_key,
        incidence.band_age,
        incidence.rated_group,
        incidence.incidence_rate as incidence
    from {{ ref('int_life_table__incidence') }} as incidence
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease)
),

rates as (
    {{ with_varied_values('stated', ['area', 'sex', 'disease_key', 'band_age'], {
        'incidence': (run_value_id('incidence', ['disease', 'sex', 'rated_group', 'area']), 0, 1),
    }) }}
)

{{ keyed_by_content('rates', 'event_rates') }}
