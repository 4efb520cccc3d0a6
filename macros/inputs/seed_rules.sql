{% macro seed_rules(seed_name) %}
    {% set seed = declaration(seed_name) %}
    {% set found = [(seed_name, '', 'key', '', 'Another row has the same ' ~ seed.meta['key'] | join(', ') ~ '. Keep one of them.')] %}
    {% for name, column in seed.columns.items() %}
        {% set rules = column.rules %}
        {% if not rules.get('optional') and 'default' not in rules %}
            {% do found.append((seed_name, name, 'required', '', 'A value is needed.')) %}
        {% endif %}
        {% for rule, words in [('min', 'at least'), ('max', 'at most'), ('above', 'above'), ('below', 'below')] if rule in rules %}
            {% set advice = (' must be ' ~ words ~ ' ' ~ rules[rule] ~ '. ' ~ rules.get('hint', '')).rstrip() %}
            {% do found.append((seed_name, name, rule, rules[rule], advice)) %}
        {% endfor %}
        {% if column.data_type == 'double' %}
            {% do found.append((seed_name, name, 'size', '1e15', ' is too large. No number may be over 1e15: check its unit.')) %}
        {% endif %}
        {% if 'values' in rules %}
            {% set allowed = var('models') | reject('eq', 'core') if rules['values'] == 'models' else rules['values'] %}
            {% set allowed = allowed | join(', ') %}
            {% do found.append((seed_name, name, 'values', allowed, ' must be one of: ' ~ allowed ~ '.')) %}
        {% endif %}
        {% if 'references' in rules %}
            {% set advice = ' is not in ' ~ rules['references'].split('.')[0] ~ '.csv. Mend the name, or add it there.' %}
            {% do found.append((seed_name, name, 'references', rules['references'], advice)) %}
        {% endif %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}

{% macro seed_faults(seed_names) %}
    {% set rules = [] %}
    {% for name in seed_names %}
        {% do rules.extend(seed_rules(name)) %}
    {% endfor %}
    with rules as (
        {{ constant_table(['seed', 'column_name', 'rule', 'argument', 'advice'], rules) }}
    ),

    seed_rows as (
        {% for name in seed_names %}
            select
                '{{ name }}' as seed,
                seed_line,
                count(*) over (partition by {{ declaration(name).meta['key'] | join(', ') }}) as copies,
                {{ json_text(declaration(name).columns | list) }} as cells
            from {{ ref(name) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ),

    {#- Rows may outlive a shipped scenario that the user has deleted. #}
    known as (
        select 'scenarios.scenario_id' as target, known_value
        from ({{ constant_table(['known_value'], declaration('scenarios').meta['shipped']) }}) as shipped
        {% for target in rules | selectattr(2, 'eq', 'references') | map(attribute=3) | unique %}
            {% set table, column = target.split('.') %}
            union select '{{ target }}', cast({{ column }} as string) from {{ ref(table) }}
        {% endfor %}
    ),

    cells as (
        select seed, seed_line, copies, rule, argument, advice, column_name, {{ json_field('cells', 'column_name') }} as cell
        from seed_rows
        inner join rules using (seed)
    )

    select seed, seed_line, nullif(column_name, '') as column_name, concat_ws('', cell, advice) as message
    from cells
    left join known on cells.argument = known.target and cells.cell = known.known_value
    where case rule
        when 'key' then copies > 1
        when 'required' then cell is null
        when 'min' then try_cast(cell as double) < try_cast(argument as double)
        when 'max' then try_cast(cell as double) > try_cast(argument as double)
        when 'above' then try_cast(cell as double) <= try_cast(argument as double)
        when 'below' then try_cast(cell as double) >= try_cast(argument as double)
        when 'size' then abs(try_cast(cell as double)) > try_cast(argument as double)
        when 'values' then not array_contains(split(argument, ', '), cell)
        when 'references' then cell is not null and known.target is null
            {%- for name in seed_names %}
                {%- for column in declaration(name).columns.values() if 'or_matches' in column.rules %}
                    and not (seed = '{{ name }}' and column_name = '{{ column.name }}' and {{ matches('cell', column.rules.or_matches) }})
                {%- endfor %}
            {%- endfor %}
    end
{% endmacro %}
