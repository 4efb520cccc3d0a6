{#-
    Plain dbt may build any part of the project, in any order. meta.steps records which seeds and
    models are in step with the files and the vars, so that no result is built on a part that is not.
    rhs run always builds the whole, and needs none of this.
-#}
{% macro is_plain_dbt() %}
    {{ return(execute and not env_var('RHS_REQUEST', '') and flags.WHICH in ('seed', 'run', 'build', 'test')) }}
{% endmacro %}

{% macro results_database() %}
    {{ return(graph.nodes['model.rhs.scenario_builds'].database) }}
{% endmacro %}

{% macro stored_steps() %}
    {% set relation = adapter.get_relation(results_database(), 'meta', 'steps') %}
    {% set steps = {} %}
    {% for row in (run_query('select node, state, checksum, request from ' ~ relation) if relation else []) %}
        {% do steps.update({row[0]: {'state': row[1], 'checksum': row[2], 'request': row[3]}}) %}
    {% endfor %}
    {{ return(steps) }}
{% endmacro %}

{% macro store_steps(steps) %}
    {% set relation = api.Relation.create(results_database(), 'meta', 'steps', type='table') %}
    {% set query %}
        select * from (values
            {%- for node, step in steps.items() %}
                ({{ text_literals([node, step.state, step.checksum, step.request]) }}){{ ',' if not loop.last }}
            {%- endfor %}
        ) as steps (node, state, checksum, request)
    {% endset %}
    {% do adapter.create_schema(relation.without_identifier()) %}
    {% do replace_table(relation, query) %}
    {% do adapter.cache_added(relation) %}
{% endmacro %}

{% macro begin_steps(selected_ids) %}
    {% if not is_plain_dbt() %}{{ return('') }}{% endif %}
    {% do check_vars() %}
    {% if flags.EMPTY %}
        {% do refuse('--empty would replace the stored results with none. To try the SQL alone: dbt compile.') %}
    {% endif %}
    {% set stored = stored_steps() %}
    {% set selected = selected_ids or retried_steps(stored) %}
    {% set asked = model_version() ~ ' ' ~ tojson(request(), sort_keys=true) %}
    {% set steps = steps_that_hold(stored, selected, asked) %}
    {% for id in selected if graph.nodes.get(id, {}).get('resource_type') in ('seed', 'model') %}
        {% do steps.update({id: {'state': 'running', 'checksum': graph.nodes[id].checksum.checksum, 'request': asked}}) %}
    {% endfor %}
    {% if flags.WHICH == 'test' and steps.get('rhs run') %}
        {% do log('rhs run checked the inputs before it wrote this file, so only the unit tests run now. To check them with dbt: dbt build.', info=true) %}
    {% else %}
        {% do refuse_missing_parents(selected, steps) %}
    {% endif %}
    {% if steps.values() | selectattr('state', 'eq', 'running') | list %}
        {% do steps.pop('rhs run', none) %}
        {% do run_query('drop table if exists meta.checked_inputs') if 'rhs run' in stored %}
        {% do store_steps(steps) %}
    {% endif %}
{% endmacro %}

{% macro end_steps(results) %}
    {% set steps = stored_steps() if is_plain_dbt() and flags.WHICH != 'test' else {} %}
    {% set running = steps.values() | selectattr('state', 'eq', 'running') | list %}
    {% for result in results if result.status == 'success' and result.node.unique_id in steps %}
        {% do steps[result.node.unique_id].update({'state': 'done'}) %}
    {% endfor %}
    {% for step in running if step.state == 'running' %}
        {% do step.update({'state': 'failed'}) %}
    {% endfor %}
    {% do store_steps(steps) if running %}
{% endmacro %}

{% macro retried_steps(stored) %}
    {#- dbt retry does not tell hooks what it has selected. -#}
    {% if flags.WHICH == 'test' %}{{ return([]) }}{% endif %}
    {% set states = stored.values() | map(attribute='state') | list %}
    {% if not stored or 'running' in states or 'rhs run' in stored %}
        {% do refuse('The result file is no longer as the failed command left it. Run dbt build.') %}
    {% endif %}
    {% set failed = [] %}
    {% for id, step in stored.items() if step.state == 'failed' %}
        {% do failed.append(id) %}
    {% endfor %}
    {{ return(failed) }}
{% endmacro %}

{% macro steps_that_hold(stored, selected, asked) %}
    {% set children, changed = {}, [] %}
    {% for id, node in graph.nodes.items() if node.resource_type in ('seed', 'model') %}
        {% for parent in node.depends_on.get('nodes', []) %}
            {% do children.setdefault(parent, []).append(id) %}
        {% endfor %}
        {% set step, is_seed = stored.get(id), node.resource_type == 'seed' %}
        {#- dbt has no checksum of a seed over 1 MB. -#}
        {% set has_checksum = node.checksum.name != 'path' %}
        {#- Fingerprints take in the user's files as they are now, so a model that reads one must too. -#}
        {% set reads_file = not id.endswith('faults') and node.depends_on.get('nodes', []) | select('in', graph.sources) | list %}
        {% if (id in selected and not (is_seed and has_checksum and step))
            or (reads_file and 'model.rhs.int_core__input_rows' in selected)
            or (step and has_checksum and step.checksum != node.checksum.checksum)
            or (step and not is_seed and flags.WHICH in ('run', 'build') and step.request != asked)
        %}
            {% do changed.append(id) %}
        {% endif %}
    {% endfor %}
    {% for id in changed %}
        {% do changed.extend(children.get(id, []) | reject('in', changed) | list) %}
    {% endfor %}
    {% set steps = {} %}
    {% for id, step in stored.items() if step.state == 'done' and id not in changed and (id in graph.nodes or not changed) %}
        {% do steps.update({id: step}) %}
    {% endfor %}
    {{ return(steps) }}
{% endmacro %}

{% macro refuse_missing_parents(selected, steps) %}
    {#- What a scenario needs of the checks and of the marts depends on its model. refuse_unfinished_scenarios sees to that. -#}
    {% for kind, problem in [
        ('seed', 'whose file has not been loaded as it is now'), ('model', 'which has not been built from the present files and vars'),
    ] %}
        {% for id in selected | sort if id in graph.nodes and id != 'model.rhs.scenario_builds' %}
            {% set node = graph.nodes[id] %}
            {% for parent in node.depends_on.get('nodes', []) if parent.startswith(kind) and parent not in steps
                and not (parent.endswith('faults') and node.resource_type == 'model')
            %}
                {% do refuse(
                    node.name ~ ' needs ' ~ graph.nodes[parent].name ~ ', ' ~ problem ~ '. '
                    ~ 'Run dbt build, or select what it needs too: dbt build --select +' ~ node.name
                ) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
{% endmacro %}

{% macro refuse_unfinished_scenarios() %}
    {% set scenarios, optional = ref('stg_core__scenarios'), optional_tags() %}
    {% set steps = stored_steps() if is_plain_dbt() else {} %}
    {% if steps.get('model.rhs.scenario_builds', {}).get('state') == 'running' %}
        {% set needs = {} %}
        {% for id, node in graph.nodes | dictsort if node.resource_type == 'model' and node.name != 'dim_scenario'
            and node.schema != 'bi' and steps.get(id, {}).get('state') not in ('done', 'running')
        %}
            {% set conditions = ['true' if node.fqn[2] == 'core' else 'model = ' ~ text_literal(node.fqn[2])] %}
            {#- An analysis that is no longer asked for has its old rows to clear. -#}
            {% set mart = adapter.get_relation(node.database, node.schema, node.alias) if node.schema == 'marts' %}
            {% for tag in node.tags if tag in optional %}
                {% do conditions.append('(' ~ optional[tag] ~ (' or scenario_id in (select scenario_id from ' ~ mart ~ ')' if mart else '') ~ ')') %}
            {% endfor %}
            {% do needs.setdefault(conditions | join(' and '), node.name) %}
        {% endfor %}
        {% for condition, name in needs.items() %}
            {% for row in run_query('select scenario_id from ' ~ scenarios ~ ' as scenarios where is_selected and ' ~ condition ~ ' limit 1') %}
                {% do exceptions.raise_compiler_error(
                    'The selection would mark ' ~ row[0] ~ ' as built without ' ~ name ~ '. Select that too, or name the scenarios '
                    ~ 'that it does cover, as in --vars "scenario: stockholm".'
                ) %}
            {% endfor %}
        {% endfor %}
    {% endif %}
{% endmacro %}

{% macro refuse(reason) %}
    {% do exceptions.raise_compiler_error('Nothing was changed. ' ~ reason) %}
{% endmacro %}
