-- Diseases that would count twice, and weights, incidence and costs that are missing or tie.
with diseases as (
    select * from {{ ref('stg_life_table__diseases') }}
),

costs as (
    select
        costs.*,
        scenarios.main_id,
        scenarios.parameter_set
    from {{ ref('stg_life_table__costs') }} as costs
    inner join {{ ref('stg_core__scenarios') }} as scenarios on costs.scenario_id = scenarios.scenario_id
),

ties as (
    select
        sex,
        age,
        min(seed_line) as first_line,
        max(seed_line) as last_line
    from costs
    where is_reached and disease is not null and annual_cost is not null
    group by scenario_id, disease, payer, sex, age
),

{% set prices = 'currency, price_year, result_price_year, price_factor' %}
all_costs as (
    select main_id as scenario_id, {{ prices }} from costs
    where currency is not null
    union all
    select scenario_id, {{ prices }} from {{ ref('int_core__programme_costs') }}
    where scenario_id in (select scenario_id from diseases)
    union all
    select scenario_id, {{ prices }} from {{ ref('stg_life_table__programmes') }}
    where currency is not null and scenario_id in (select main_id from {{ ref('stg_core__scenarios') }})
),

faults as (
    -- A narrower disease that is only inherited is left out. One that the set itself brings in was meant to count.
    select distinct
        narrower.seed,
        narrower.seed_line,
        'disease' as column_name,
        {{ joined_text(message(
            '{narrower.disease} lies inside {wider.disease}, and {narrower.parameter_set} would count it twice. Remove '
            'the rows of one of them, or mend icd10_codes or part_of in diseases.csv.'
        )) }} as message
    from diseases as narrower
    inner join diseases as wider on narrower.scenario_id = wider.scenario_id and narrower.part_of = wider.disease
    where narrower.depth <= wider.depth

    union all

    select distinct {{ fault('diseases', 'codes.seed_line', 'icd10_codes', message(
        '{codes.written} cannot be read as ICD-10, so {codes.disease} might count twice. Write codes and rising ranges '
        'with commas between them, such as I21, I22.0, I60-I64.'
    )) }}
    from {{ ref('stg_life_table__codes') }} as codes
    where codes.first_code is null and codes.disease in (select diseases.disease from diseases)

    union all

    select {{ fault('death_rates', 'min(deaths.seed_line)', 'cause', message(
        '{deaths.cause} is chronic in {diseases.parameter_set}, so its deaths follow from its case fatality and would '
        'count twice. Remove its rows here.'
    )) }}
    from diseases
    inner join ({{ inherited_rows('death_rates') }}) as deaths
        on diseases.parameter_set = deaths.parameter_set and diseases.disease = deaths.cause
    where deaths.depth <= diseases.chronic_depth
    group by diseases.parameter_set, deaths.cause

    union all

    select distinct {{ fault('diseases', 'disease_key', 'deaths_only', message(
        '{disease} has no cases, and yet {parameter_set} has rows for it in chronic_diseases.csv. Remove those, or '
        'write false here.'
    )) }}
    from diseases
    where deaths_only and is_chronic

    union all

    select distinct {{ fault('health_weights', none, 'disease', message(
        '{parameter_set} has no weights for {disease}. Add the row.'
    )) }}
    from diseases
    where daly_weight is null and part_of is null

    union all

    {{ missing_incidence(
        '(select * from ' ~ ref('int_life_table__incidence') ~ ' where age_group = rated_group) as rated'
    ) }}

    union all

    select {{ fault('disease_costs', none, 'annual_cost', message(
        '{parameter_set} has a {payer} cost of {disease}, but none for {sex}, ages {min(age)} to {max(age)}. Add the '
        'row; 0 means no cost, and an empty sex and age group mean all.'
    )) }}
    from costs
    where is_reached and disease is not null and annual_cost is null
    group by parameter_set, disease, payer, sex

    union all

    select {{ fault('disease_costs', 'last_line', none, message(
        'It is as specific as line {first_line}, and both apply to {sex}, age {min(age)}. Remove one, or add a row '
        'for that sex and those ages.'
    )) }}
    from ties
    where first_line != last_line
    group by first_line, last_line, sex

    union all

    {{ price_faults('all_costs', 'disease_costs') }}
)

{{ said_once('faults') }}
