-- Each plan's programmes as they stood when it was built.
{% set shipped = declaration('programmes').meta['shipped'] if execute else [''] %}

with planned as (
    select * from {{ ref('stg_life_table__programmes') }}
    where scenario_id in (select scenario_id from ({{ checked_scenarios('programmes') }}) as scenarios)
),

exposed as (
    select * from {{ ref('int_programmes__reach') }}
    where area is null
),

evidence as (
    select
        about_source as source_id,
        {{ listed('caveat', ' ') }} as caveats,
        {{ listed('coalesce(caveat_sv, caveat)', ' ') }} as caveats_sv
    from {{ ref('caveats') }}
    group by about_source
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
        planned.own_rate is not null as has_own_rate,
        {% for ending in ['', '_sv'] %}
            {{ in_language('catalogue.assumed_effect', ending) }} as assumed_effect{{ ending }},
            case
                when planned.own_cost is null then {{ in_language('catalogue.assumed_cost', ending) }}
            end as assumed_cost{{ ending }},
        {% endfor %}
        sources.citation,
        evidence.caveats as source_caveats,
        evidence.caveats_sv as source_caveats_sv,
        planned.plan_line as sort_order,
        settings.currency,
        settings.price_year
    from planned
    inner join {{ ref('programmes') }} as catalogue using (programme)
    inner join exposed using (scenario_id, programme)
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    left join {{ ref('exposure_levels') }} as levels on planned.level_line = levels.seed_line
    left join {{ ref('sources') }} as sources on catalogue.source_id = sources.source_id
    left join evidence on catalogue.source_id = evidence.source_id
),

assumptions as (
    select
        *,
        {% for ending, own_rate in [
            ('', "the success rate, which is the plan's own"), ('_sv', 'andelen som lyckas, som är planens egen'),
        ] %}
            nullif(concat_ws(
                '; ',
                case when has_own_rate then {{ text_literal(own_rate) }} end,
                assumed_effect{{ ending }},
                assumed_cost{{ ending }}
            ), '') as assumed{{ ending }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from described
)

-- The star points to the programme's own rows in fct_programme_caveats.
{% set star = "case when assumed is not null or payer != 'medical' then '*' else '' end" %}
select
    *,
    concat(label, {{ star }}) as marked_label,
    concat(label_sv, {{ star }}) as marked_label_sv
from assumptions
