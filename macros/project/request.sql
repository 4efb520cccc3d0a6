{% macro scenario_options() %}
    {{ return([
        'price_year', 'cost_discount_rate', 'health_discount_rate', 'draws', 'random_seed',
        'one_way', 'one_way_range', 'combine_risk_factors', 'budget', 'individuals', 'yearly_budget', 'threshold',
    ]) }}
{% endmacro %}

{% macro request() %}
    {#- The CLI asks through the environment, since a changed var makes dbt parse the project anew. -#}
    {% if execute and env_var('RHS_REQUEST', '') %}
        {{ return(fromjson(env_var('RHS_REQUEST'))) }}
    {% endif %}
    {% set names = var('scenario', none) %}
    {% if names is not none and (names is string or names is number) %}
        {% set names = (names | string).split(',') | map('trim') | list %}
    {% endif %}
    {% set options = {} %}
    {% for name in scenario_options() if var(name, none) is not none %}
        {% do options.update({name: var(name)}) %}
    {% endfor %}
    {{ return({'scenarios': names, 'options': options, 'code_checksum': none}) }}
{% endmacro %}

{% macro check_vars() %}
    {% set known = ['scenario'] + scenario_options() %}
    {% for name, value in (invocation_args_dict.get('vars') or {}).items() %}
        {% if name not in known %}
            {% set similar = [] %}
            {% for candidate in known if candidate[:3] == (name | string | lower)[:3] %}
                {% do similar.append(candidate) %}
            {% endfor %}
            {% set advice %}
                {%- if ':' in name | string %} Put a space after the colon: --vars "{{ name | replace(':', ': ') }}".
                {%- elif similar %} Did you mean '{{ similar[0] }}'?{% endif -%}
            {% endset %}
            {% do exceptions.raise_compiler_error(
                "Unknown var '" ~ name ~ "'." ~ advice ~ " Known vars: " ~ known | join(', ') ~ "."
            ) %}
        {% elif value is none %}
            {% do exceptions.raise_compiler_error("The var '" ~ name ~ "' has no value.") %}
        {% endif %}
    {% endfor %}
{% endmacro %}

{% macro check_scenario_names(relation) %}
    {% if execute and request().scenarios and flags.WHICH in ('build', 'run') %}
        {% set known = run_query('select scenario_id from ' ~ relation) | map('first') | map('string') | list %}
        {% for name in request().scenarios if name | string not in known %}
            {% do exceptions.raise_compiler_error(
                "Unknown scenario '" ~ name ~ "'. Known scenarios: " ~ known | sort | join(', ') ~ "."
            ) %}
        {% endfor %}
    {% endif %}
{% endmacro %}

{% macro option_literal(column, value) %}
    {% if column.data_type == 'boolean' %}
        {% set is_valid, expected = value is boolean, 'true or false' %}
    {% else %}
        {% set low, high = column.rules['min'], column.rules.get('max', 2147483647) %}
        {% set is_valid = value is number and value is not boolean and low <= value <= high
            and (column.data_type == 'double' or value is integer) %}
        {% set expected = ('a whole number' if column.data_type == 'integer' else 'a number') ~ ' from ' ~ low ~ ' to ' ~ high %}
    {% endif %}
    {% if not is_valid %}
        {% do exceptions.raise_compiler_error("The var '" ~ column.name ~ "' must be " ~ expected ~ ", not " ~ value ~ ".") %}
    {% endif %}
    {{ return(typed_literal(value, column.data_type)) }}
{% endmacro %}
