-- The life table of each run, area and sex. Those whose inputs are all equal share one, which is worked out once.
with inhabited as (
    select distinct
        scenario_id as staged_id,
        area,
        sex
    from {{ ref('stg_life_table__cohorts') }}
),

keyed as (
    select * from {{ ref('int_life_table__runs') }}
    inner join inhabited using (staged_id)
    {% for name, owners in life_table_inputs().items() %}
        left join (
            select distinct {{ owners | join(', ') }}, {{ name }}_key from {{ ref('int_life_table__' ~ name) }}
        ) as {{ name }} using ({{ owners | join(', ') }})
    {% endfor %}
),

-- Risks and lags act only through a reduction or a participant's change, so they set no baseline apart from another.
arms as (
    select
        run_id,
        area,
        sex,
        {% for name in life_table_inputs() %}
            {% if name in ['risks', 'lags'] %}
                case when coalesce(reductions_key, changes_key) is not null then {{ name }}_key end as {{ name }}_key,
            {% else %}
                {{ name }}_key,
            {% endif %}
        {% endfor %}
        inputs_id,
        kind
    from keyed
),

numbered as (
    select
        *,
        cast(dense_rank() over (order by {{ life_table_keys() }}) as integer) as life_table_id
    from arms
)

select
    run_id,
    area,
    sex,
    {{ life_table_keys() }},
    life_table_id,
    max(case when kind = 'baseline' then life_table_id end) over (partition by inputs_id, area, sex)
        as population_table_id
from numbered
