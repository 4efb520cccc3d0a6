-- The diseases of each scenario's set: the chronic ones, and as events the others that have relative risks.
-- One that lies inside another of them is left out. A cause of death with no cases may stand beside a chronic disease
-- that holds it, and itself holds no disease that has cases.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

named as (
    {% for seed_name in ['relative_risks', 'chronic_diseases'] %}
        select
            parameter_set,
            disease,
            '{{ seed_name }}' as seed,
            depth,
            seed_line
        from ({{ inherited_rows(seed_name) }}) as inherited
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

ranked as (
    select
        *,
        min(case when seed = 'chronic_diseases' then depth end) over (partition by parameter_set, disease)
            as chronic_depth,
        row_number() over (partition by parameter_set, disease order by depth, seed, seed_line) as nearness
    from named
),

diseases as (
    select
        ranked.*,
        known.seed_line as disease_key,
        known.sex as only_sex,
        known.deaths_only
    from ranked
    inner join {{ ref('diseases') }} as known on ranked.disease = known.disease
    where ranked.nearness = 1
),

nested as (
    select
        narrower.parameter_set,
        narrower.disease,
        wider.disease as part_of
    from diseases as narrower
    inner join {{ ref('stg_life_table__overlaps') }} as pairs on narrower.disease = pairs.disease and pairs.is_inside
    inner join diseases as wider on narrower.parameter_set = wider.parameter_set and pairs.other_disease = wider.disease
    where case when narrower.deaths_only then wider.chronic_depth is null else not wider.deaths_only end
),

-- Of several wider diseases, the one that is itself counted.
widest as (
    select
        nested.parameter_set,
        nested.disease,
        coalesce(min(case when further.disease is null then nested.part_of end), min(nested.part_of)) as part_of
    from nested
    left join nested as further on nested.parameter_set = further.parameter_set and nested.part_of = further.disease
    group by nested.parameter_set, nested.disease
)

select
    scenarios.scenario_id,
    parameter_set,
    disease,
    diseases.disease_key,
    diseases.only_sex,
    diseases.deaths_only,
    diseases.chronic_depth is not null as is_chronic,
    widest.part_of,
    case when diseases.deaths_only then 0 else health_weights.daly_weight end as daly_weight,
    case when not diseases.deaths_only then health_weights.seed_line end as weight_line,
    diseases.depth,
    diseases.chronic_depth,
    diseases.seed,
    diseases.seed_line
from scenarios
inner join diseases using (parameter_set)
left join widest using (parameter_set, disease)
left join ({{ inherited_rows('health_weights') }}) as health_weights using (parameter_set, disease)
