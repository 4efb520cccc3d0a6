-- The two-part model (equations 5 and 8): extra cost = P(any cost) * (mean cost with - mean cost without).
-- Every estimate that the scenario calls for has a row, also when its cells are empty.
{% set levels = [1, 2, 3] %}

with population_groups as (
    select
        ages.scenario_id,
        sexes.sex,
        ages.age_group,
        inputs.minimum_cell_size
    from {{ ref('stg_illness_cost__ages') }} as ages
    inner join {{ ref('stg_illness_cost__inputs') }} as inputs on ages.scenario_id = inputs.scenario_id
    cross join ({{ constant_table(['sex'], ['male', 'female']) }}) as sexes
),

compared as (
    select
        population_groups.*,
        contrasts.component,
        contrasts.disease,
        contrasts.comorbidity,
        contrasts.time_since_diagnosis,
        contrasts.level,
        contrasts.base_level,
        samples.n,
        samples.persons as sample_size,
        {% for name, level in [('own', 'level'), ('base', 'base_level')] %}
            coalesce({{ at_level('persons', level) }}, 0) as {{ name }}_persons,
            {{ at_level('n', level) }} as {{ name }}_payers,
        {% endfor %}
        {% for name in ['dispersion', 'determinant', 'mean0', 'mean1', 'mean2', 'mean3', 'w1', 'w2', 'w3'] %}
            fits.{{ name }},
        {% endfor %}
        {% for cell in [11, 12, 13, 22, 23, 33] %}
            fits.cofactor{{ cell }},
        {% endfor %}
        fits.fit_status
    from population_groups
    inner join {{ ref('int_illness_cost__contrasts') }} as contrasts
        on population_groups.scenario_id = contrasts.scenario_id
    left join {{ ref('int_illness_cost__samples') }} as samples
        on contrasts.scenario_id = samples.scenario_id
            and contrasts.regression = samples.regression
            and contrasts.first_disease = samples.disease
            and contrasts.other_disease = samples.other_disease
            and population_groups.sex = samples.sex
            and population_groups.age_group = samples.age_group
    left join {{ ref('int_illness_cost__fits') }} as fits
        on samples.fit_key = fits.fit_key and samples.age_group = fits.age_group
),

-- Part one, a logit on age group alone, is exactly the share with any cost.
part_one as (
    select
        *,
        n / sample_size as any_cost
    from compared
),

-- Part two is the difference between two levels' mean costs, among those with a cost.
part_two as (
    select
        *,
        {{ at_level('mean', 'level') }} - {{ at_level('mean', 'base_level') }} as difference
    from part_one
),

-- The delta method: how the difference moves with each level's coefficient, and the variances that follow.
slopes as (
    select
        *,
        {% for number in levels %}
            mean{{ number }} * case {{ number }} when level then 1 when base_level then -1 else 0 end
            - w{{ number }} * difference as slope{{ number }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from part_two
),

variances as (
    select
        *,
        power(difference, 2) * any_cost * (1 - any_cost) / sample_size as variance_from_part_one,
        power(any_cost, 2) * dispersion * (
            power(difference, 2) / n
            {% for number in levels %}
                + slope{{ number }} * ({{ solved(number, 'slope') }})
            {% endfor %}
        ) as variance_from_part_two
    from slopes
),

-- The residual cost is the plain mean over people with no modelled disease, zeros included.
healthy as (
    select
        scenario_id,
        sex,
        age_group,
        sum(persons) as persons,
        sum(payers) as payers,
        sum(cost_sum) / sum(persons) as mean_cost,
        sum(cost_squares) / sum(persons) as mean_square
    from {{ ref('stg_illness_cost__cells') }}
    where main_disease is null and not died
    group by scenario_id, sex, age_group
)

select
    scenario_id,
    component,
    disease,
    comorbidity,
    time_since_diagnosis,
    sex,
    age_group,
    own_persons as persons,
    any_cost * difference as estimate,
    sqrt(greatest(variance_from_part_two + variance_from_part_one, 0)) as standard_error,
    {{ estimate_status('least(own_persons, base_persons)', 'least(own_payers, base_payers)', 'fit_status') }} as status
from variances

union all

select
    scenario_id,
    'residual' as component,
    '' as disease,
    '' as comorbidity,
    'any' as time_since_diagnosis,
    sex,
    age_group,
    persons,
    mean_cost as estimate,
    sqrt(greatest(mean_square - power(mean_cost, 2), 0) / nullif(persons - 1, 0)) as standard_error,
    {{ estimate_status('coalesce(persons, 0)', 'payers', "'ok'") }} as status
from population_groups
left join healthy using (scenario_id, sex, age_group)
