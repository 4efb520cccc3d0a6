-- Every input row that can affect a result, with its owner: a scenario, a population, a parameter set or a model.
{% set declared = {} %}
{% for name in var('models') %}
    {% do declared.update({name: context[name ~ '_model']()}) %}
    {{ build_after(declared[name].seeds) }}
{% endfor %}

{% for name in all_seeds() if declaration(name).meta.get('affects_results', true) %}
    {{ owned_rows(name, declared) }}
    {% if not loop.last %}union all{% endif %}
{% endfor %}

{% for own in declared.values() if 'inputs' in own %}
    {{ own.inputs() }}
{% endfor %}
