{% macro illness_cost_model() %}
    {{ return({
        'seeds': [
            'age_groups', 'illness_cost_ages', 'illness_cost_diseases', 'illness_cost_inputs', 'illness_cost_transfers',
            'injury_cases', 'injury_causes', 'injury_costs', 'injury_groups', 'transfer_factors', 'transfer_groups',
            'transfer_weights',
        ],
        'faults': ['int_illness_cost__claims_faults', 'int_illness_cost__faults'],
        'last_marts': [
            'fct_illness_cost_coefficients', 'fct_illness_cost_intervals', 'fct_illness_cost_predictions',
            'fct_illness_cost_transferred', 'fct_illness_cost_warnings', 'fct_injury_costs',
        ],
        'inputs': claims_stamps,
    }) }}
{% endmacro %}

{% macro claims_stamps() %}
    {% for row in rows_at_build(['scenario_id', 'file'], 'select * from ' ~ ref('illness_cost_inputs')) %}
        {% if row.file and not row.file.startswith('package:') %}
            union all
            select 'scenario_id', {{ text_literal(row.scenario_id) }}, 'claims', '{}', '{}',
                {{ text_literal('{"size_and_time":"' ~ file_stamp(user_path(row.file)) ~ '"}') }}, cast(null as string)
        {% endif %}
    {% endfor %}
{% endmacro %}
