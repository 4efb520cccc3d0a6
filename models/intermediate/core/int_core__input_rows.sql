-- Every input row that can affect a result, with its owner: a scenario, a population, a parameter set or a model.
{% set declared = {} %}
{% for name in var('models') %}
    {% do declared.update({name: context[name ~ '_model']()}) %}
    {{ build_after(declared[name].seeds) }}
{% endfor %}

{% for name in all_seeds() if declaration(name).meta.get('affects_results', true) %}
    {% set seed = ownership(name, declared) %}
    {% for owner_kind, owner in seed.owners %}
        select
            '{{ owner_kind }}' as owner_kind,
            {{ owner }} as owner,
            '{{ name }}' as input_table,
            {{ json_text(seed.key_columns) }} as row_key,
            {{ json_text(declaration(name).meta.get('series', seed.key_columns)) }} as inherited_by,
            {{ json_text(seed.value_columns) }} as row_values,
            {{ 'source_id' if 'source_id' in declaration(name).columns else 'cast(null as string)' }} as source_id
        from {{ ref(name) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
    {% if not loop.last %}union all{% endif %}
{% endfor %}

{% for own in declared.values() if 'inputs' in own %}
    {{ own.inputs() }}
{% endfor %}
