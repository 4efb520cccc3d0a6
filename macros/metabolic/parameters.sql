{% macro metabolic_parameter(table, fields) -%}
    '{{ table }}' as parameter_table,
    {% for name in [
        'name', 'part', 'cost_item', 'sex', 'age', 'value', 'lower_limit', 'upper_limit', 'currency', 'price_year',
    ] -%}
        {{ fields.get(name, 'null') }} as {{ name }},
    {% endfor -%}
    {{ fields.get('source_id', 'source_id') }} as source_id,
    seed_line
{%- endmacro %}

{% macro parameter_reach() -%}
    case
        when parameter_table in ('equations', 'death_risks', 'chd_shares') then 3
        when parameter_table != 'settings' then 0
        when name in ('end_age', 'last_disease_age', 'life_years_lost_age') then 3
        when name in ({{ text_literals(reward_settings()) }}) then 0
        when name = 'effect_share' then 1
        else 2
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
        when parameter_table = 'settings' then case name
            {% for name, limits in setting_limits().items() %}when '{{ name }}' then {{ limits[index] }} {% endfor %}
        end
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
