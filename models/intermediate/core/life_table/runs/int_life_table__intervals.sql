-- The interval of each uncertain value. Former exposure, its risks and the trend in death rates are never varied.
{% set variable %}
    (
        select * from {{ ref('int_life_table__values') }}
        where parameter_table not in ('former_exposure', 'former_relative_risk', 'death_rate_trend')
    ) as variable_values
{% endset %}
{{ value_intervals(variable, 'projection_uncertainty', run_value_filters()) }}
