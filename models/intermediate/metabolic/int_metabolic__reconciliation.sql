-- The metabolic report's tables 28 to 32 beside the model's figures, as long as the scenario
-- metabolic_published has the report's inputs. The report's figures are means of 10,000 simulated
-- individuals, so a cell matches when it lies within three standard errors.
with scenarios as (
    {{ selected_scenarios('metabolic') }}
),

same_profiles as (
    select count(*) as profile_count
    from {{ ref('metabolic_profiles') }} as own
    inner join {{ ref('published_metabolic_profiles') }}
        using (profile_id, age, sex, {{ profile_values() | join(', ') }})
    where own.scenario_id = 'metabolic_published' and own.arm = 'baseline'
),

as_published as (
    select scenario_id
    from scenarios
    cross join same_profiles
    where
        scenario_id = 'metabolic_published' and parameter_set = 'metabolic_2004' and profile_count = 28
        and coalesce(price_year, 2004) = 2004
        and coalesce(cost_discount_rate, 3e-2) = 3e-2 and coalesce(health_discount_rate, 3e-2) = 3e-2
),

outcomes as (
    select * from {{ ref('int_metabolic__outcomes') }}
    where scenario_id = 'metabolic_published' and arm = 'baseline'
),

figures as (
    select
        outcomes.profile_id,
        'total_cost' as measure,
        case when rewards.state in ('ami', 'ihd', 'chf') then 'chd' else rewards.state end as state_group,
        cost_item,
        items.payer,
        amounts.amount * rewards.worth as amount
    from outcomes
    inner join {{ ref('int_metabolic__amounts') }} as amounts using (run_key)
    inner join {{ ref('int_metabolic__rewards') }} as rewards using (reward_key)
    inner join {{ ref('metabolic_cost_items') }} as items using (cost_item)
    {% for measure in ['qalys', 'life_years_lost'] %}
        union all
        select
            profile_id,
            '{{ measure }}' as measure,
            '' as state_group,
            '' as cost_item,
            '' as payer,
            {{ measure }} as amount
        from outcomes
    {% endfor %}
),

published as (
    select
        published.*,
        known.meant_group,
        known.cause
    from {{ ref('published_metabolic_results') }} as published
    left join {{ ref('published_metabolic_inconsistencies') }} as known using (source_table, profile_id, state_group)
),

sums as (
    select
        published.seed_line,
        {% for name, column in [('computed', 'state_group'), ('computed_as_meant', 'meant_group')] %}
            sum(
                case
                    when coalesce(published.{{ column }}, figures.state_group) = figures.state_group then figures.amount
                    else 0
                end
            ) as {{ name }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from published
    inner join figures
        on published.profile_id = figures.profile_id
            and published.measure = figures.measure
            and {{ applies_to('published', 'figures', ['cost_item', 'payer']) }}
    group by published.seed_line
),

classed as (
    select
        published.*,
        sums.computed,
        case
            when meant_group is not null and abs(computed_as_meant - published) <= 3 * standard_error + print_unit / 2
                and abs(computed - published) > print_unit / 2 then 'known_inconsistency'
            when abs(computed - published) <= 3 * standard_error + print_unit / 2 then 'matches'
            else 'unexplained'
        end as difference_class
    from published
    left join sums using (seed_line)
)

select
    as_published.scenario_id,
    source_table,
    profile_id as row_label,
    coalesce(nullif(concat_ws(', ', state_group, cost_item, payer), ''), 'total') as column_label,
    measure,
    published,
    computed,
    difference_class,
    case
        when difference_class = 'known_inconsistency' then cause
        when computed is null then 'Not reproduced: the report states no method for this table'
        when difference_class = 'unexplained' then concat(
                'Not reproduced: ',
                cast(cast(round(abs(computed - published) / nullif(standard_error, 0)) as integer) as string),
                ' standard errors away'
            )
    end as cause
from classed
cross join as_published
