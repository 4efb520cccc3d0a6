-- The share of each run in each state at the end of each year, and the share that met each event during it:
-- last year's share in a state times the probability of the move. Complications are summed in the cycle itself.
{{ config(materialized='view') }}
{% set complication_onsets = ['macro_onset', 'micro_onset', 'both_onset'] %}
{% set shares, flows = [], {} %}
{% for state, moves in metabolic_moves().items() %}
    {% set cycle = 'with' if state in metabolic_states(true) else 'before' %}
    {% do shares.append(cycle ~ '_diabetes.in_' ~ state) %}
    {% for event in moves if event not in complication_onsets %}
        {% do flows.setdefault(event, []).append('last_' ~ cycle ~ '.in_' ~ state ~ ' * ' ~ state ~ '__' ~ event) %}
    {% endfor %}
{% endfor %}

select
    risks.run_key,
    risks.year,
    risks.is_obese,
    {{ shares | join(', ') }},
    {{ shares | join(' + ') }} as alive,
    {% for event, terms in flows.items() %}
        {{ terms | join(' + ') }} as {{ event }},
    {% endfor %}
    {% for event in complication_onsets %}
        with_diabetes.{{ event }},
    {% endfor %}
    ages.span_age,
    ages.years_lost_at_death
from {{ ref('int_metabolic__risks') }} as risks
inner join {{ ref('int_metabolic__ages') }} as ages on risks.age_key = ages.age_key
inner join {{ ref('int_metabolic__before_diabetes') }} as before_diabetes on risks.year_key = before_diabetes.year_key
inner join {{ ref('int_metabolic__with_diabetes') }} as with_diabetes on risks.year_key = with_diabetes.year_key
inner join {{ ref('int_metabolic__before_diabetes') }} as last_before on risks.year_key - 1 = last_before.year_key
inner join {{ ref('int_metabolic__with_diabetes') }} as last_with on risks.year_key = last_with.year_key + 1
