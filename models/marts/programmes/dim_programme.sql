-- Each plan's programmes as they stood when it was built.
{% set shipped = declaration('programmes').meta['shipped'] if execute else [''] %}

with planned as (
    select * from {{ ref('stg_life_table__programmes') }}
    where scenario_id in (select scenario_id from ({{ checked_scenarios('programmes') }}) as scenarios)
),

exposed as (
    select
        scenario_id,
        planned.programme,
        sum(people.persons_exposed) as persons_exposed
    from planned
    inner join {{ ref('int_programmes__exposed') }} as people using (scenario_id, risk_factor)
    where people.start_age between planned.first_age and planned.last_age
    group by scenario_id, planned.programme
),

described as (
    select
        scenario_id,
        programme,
        catalogue.label,
        coalesce(catalogue.label_sv, catalogue.label) as label_sv,
        planned.risk_factor,
        planned.first_age,
        planned.last_age,
        exposed.persons_exposed,
        planned.effect_type,
        planned.effect,
        planned.lower_limit as effect_lower,
        planned.upper_limit as effect_upper,
        case when planned.effect_type = 'amount' then levels.unit end as effect_unit,
        planned.persistence,
        planned.utility_gain,
        planned.alternatives,
        catalogue.comparator,
        coalesce(catalogue.comparator_sv, catalogue.comparator) as comparator_sv,
        planned.cost_per_participant,
        planned.own_cost is not null or programme not in ({{ text_literals(shipped) }}) as has_own_cost,
        planned.payer,
        {% for ending in ['', '_sv'] %}
            nullif(concat_ws(
                '; ',
                {{ in_language('catalogue.assumed_effect', ending) }},
                case when planned.own_cost is null then {{ in_language('catalogue.assumed_cost', ending) }} end
            ), '') as assumed{{ ending }},
        {% endfor %}
        sources.citation,
        planned.plan_line as sort_order,
        settings.currency,
        settings.price_year
    from planned
    inner join {{ ref('programmes') }} as catalogue using (programme)
    inner join exposed using (scenario_id, programme)
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    left join {{ ref('exposure_levels') }} as levels on planned.level_line = levels.seed_line
    left join {{ ref('sources') }} as sources on catalogue.source_id = sources.source_id
)

-- The star points to the programme's own rows in fct_programme_caveats.
{% set star = "case when assumed is not null or payer != 'medical' then '*' else '' end" %}
select
    *,
    concat(label, {{ star }}) as marked_label,
    concat(label_sv, {{ star }}) as marked_label_sv
from described
