-- Inputs that are valid, and may not do what was meant.
with scenarios as (
    {{ selected_scenarios('impact') }}
)

select * from {{ ref('int_core__cautions') }}
where scenario_id in (select scenario_id from scenarios)

union all

{{ linear_lag_warning('scenarios', asks_returns('scenarios')) }}

union all

{{ unused_row_warnings(ref('int_impact__unused_rows')) }}

union all

select
{{ warning(
    'cut_band', 'population', none, 'count(distinct cut_band)',
    'The population has bands that cross the limit of an age group, such as {min(cut_band)}. Their people are '
    'divided as in age_structure.csv.',
    'Befolkningen har åldersklasser som går över en åldersgrupps gräns, till exempel {min(cut_band)}. Personerna '
    'fördelas som i age_structure.csv.',
) }}
from {{ ref('stg_core__groups') }}
where cut_band is not null and scenario_id in (select scenario_id from scenarios)
group by scenario_id
