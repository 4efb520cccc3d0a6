-- What the base case's programme saves and returns: to its payer, to the public purse and to everybody.
with verdicts as (
    {{ rows_to_summarise('fct_metabolic_cost_effectiveness') }}
)

{% for perspective, saved, returned in [
    ('payer', 'payer_cost_saved', 'payer_return_per_unit'),
    ("'public'", 'public_cost_saved', 'public_return_per_unit'),
    ("'everybody'", 'disease_cost_saved', 'society_return_per_unit'),
] %}
    select
        scenario_id,
        {{ perspective }} as perspective,
        {{ loop.index }} as sort_order,
        programme_cost,
        {{ saved }} as cost_saved,
        {{ returned }} as return_per_unit,
        currency,
        price_year,
        {{ net_present_value(saved, 'programme_cost') }} as net_present_value,
        {{ icer('programme_cost - ' ~ saved, 'qalys_gained') }} as icer
    from verdicts
    where analysis = 'base' and payer is not null
    {% if not loop.last %}union all{% endif %}
{% endfor %}
