{% macro metabolic_parameter(table, fields) -%}
    '{{ table }}' as parameter_table,
    {% for name, data_type in [
        ('name', 'string'), ('part', 'string'), ('cost_item', 'string'), ('sex', 'string'), ('age', 'integer'),
        ('value', 'double'), ('lower_limit', 'double'), ('upper_limit', 'double'),
        ('currency', 'string'), ('price_year', 'integer'),
    ] %}
        cast({{ fields.get(name, 'null') }} as {{ data_type }}) as {{ name }},
    {% endfor %}
    cast({{ fields.get('source_id', 'source_id') }} as string) as source_id,
    seed_line
{%- endmacro %}

{% macro parameter_reach(alias) -%}
    case
        when {{ alias }}.parameter_table in ('equations', 'death_risks', 'chd_shares') then 2
        when {{ alias }}.parameter_table != 'settings' then 0
        when {{ alias }}.name in ('end_age', 'last_disease_age', 'life_years_lost_age') then 2
        when {{ alias }}.name in ('cost_factor', 'utility_shift', 'obesity_utility_loss') then 0
        else 1
    end
{%- endmacro %}

{% macro setting_limits() %}
    {{ return({
        'cost_discount_rate': (0, 0.5),
        'health_discount_rate': (0, 0.5),
        'end_age': (21, 120),
        'last_disease_age': (0, 120),
        'life_years_lost_age': (0, 120),
        'at_risk_death_factor': (0, 10),
        'cost_factor': (0, 100),
        'utility_shift': (-1, 1),
        'obesity_utility_loss': (0, 1),
        'obesity_bmi': (0, 100),
        'effect_share': (-2, 3),
    }) }}
{% endmacro %}

{% macro parameter_bound(side) -%}
    {% set index = 0 if side == 'lowest' else 1 %}
    case
        when parameter_table in ('death_risks', 'chd_shares', 'utilities', 'population_utilities') then {{ index }}
        {% for name, limits in setting_limits().items() %}
            when parameter_table = 'settings' and name = '{{ name }}' then {{ limits[index] }}
        {% endfor %}
        {% if side == 'lowest' %}
            when parameter_table in ('costs', 'programme') or part = 'lambda' then 0
            when part in ('rho', 'years') then 1e-3
        {% endif %}
    end
{%- endmacro %}

{% macro death_risk_tables() %}
    {{ return(['all', 'not_ami', 'not_ihd', 'not_stroke', 'not_chf', 'not_cvd', 'ami_acute', 'stroke_acute', 'chf']) }}
{% endmacro %}

{% macro chd_events() %}
    {{ return(['ami', 'ihd', 'chf', 'sudden_death']) }}
{% endmacro %}

{% macro required_metabolic_parameters() %}
    {% set needed = ['equations ihd_death intercept', 'equations diabetes years'] %}
    {% for equation in risk_equations() %}
        {% do needed.append('equations ' ~ equation ~ ' intercept') %}
        {% for term in ['scale_intercept', 'scale_slope'] if equation in ['chd', 'stroke'] %}
            {% do needed.append('equations ' ~ equation ~ ' ' ~ term) %}
        {% endfor %}
        {% for term in ['lambda', 'rho'] if equation not in ['chd', 'stroke', 'diabetes'] %}
            {% do needed.append('equations ' ~ equation ~ ' ' ~ term) %}
        {% endfor %}
    {% endfor %}
    {% for sex in ['male', 'female'] %}
        {% for name in death_risk_tables() %}
            {% do needed.append('death_risks ' ~ name ~ ' ' ~ sex) %}
        {% endfor %}
        {% for name in chd_events() %}
            {% do needed.append('chd_shares ' ~ name ~ ' ' ~ sex) %}
        {% endfor %}
        {% do needed.append('population_utilities ' ~ sex) %}
    {% endfor %}
    {% for state in metabolic_moves() if state != 'risk' %}
        {% do needed.extend(['costs ' ~ state ~ ' annual medical', 'utilities ' ~ state ~ ' annual_loss']) %}
    {% endfor %}
    {% for name in setting_limits() %}
        {% do needed.append('settings ' ~ name) %}
    {% endfor %}
    {{ return(needed) }}
{% endmacro %}
