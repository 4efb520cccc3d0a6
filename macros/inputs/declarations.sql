{% macro all_seeds() %}
    {% set seeds = graph.nodes.values() | selectattr('resource_type', 'eq', 'seed') if execute else [] %}
    {{ return(seeds | map(attribute='name') | sort) }}
{% endmacro %}

{% macro declaration(seed_name) %}
    {% set node = graph.nodes['seed.rhs.' ~ seed_name] %}
    {% set columns = {} %}
    {% for name, column in node.columns.items() %}
        {% do columns.update({name: {
            'name': name, 'data_type': column.data_type, 'rules': column.get('config', {}).get('meta', {}),
        }}) %}
    {% endfor %}
    {{ return({'meta': node.config.meta, 'columns': columns}) }}
{% endmacro %}
