{% macro ownership(seed_name, models) %}
    {% set seed = declaration(seed_name) %}
    {% set owner = ['scenario_id', 'population_id', 'parameter_set'] | select('in', seed.meta['key']) | first | default(none) %}
    {% set keys, values, owners = seed.meta['key'] | reject('eq', owner) | list, [], [] %}
    {% for column in seed.columns.values() if column.name not in seed.meta['key'] and not column.rules.get('is_label') %}
        {% do values.append(column.name) %}
    {% endfor %}
    {% if 'owned_by' in seed.meta %}
        {% do owners.append((seed_name, seed.meta['owned_by'])) %}
    {% elif owner %}
        {% do owners.append((owner, owner)) %}
    {% elif 'only_for_scenario' in seed.meta %}
        {% do owners.append(('scenario_id', text_literal(seed.meta['only_for_scenario']))) %}
    {% elif seed.meta.get('only_for_restating') %}
        {% do owners.append(('prices', "''")) %}
    {% elif seed.meta.get('only_for_spreading') %}
        {% do owners.append(('ages', "''")) %}
    {% else %}
        {% for name, declared in models.items() if seed_name in declared.seeds %}
            {% do owners.append(('model', text_literal(name))) %}
        {% endfor %}
    {% endif %}
    {{ return({'owners': owners, 'key_columns': keys, 'value_columns': values}) }}
{% endmacro %}
