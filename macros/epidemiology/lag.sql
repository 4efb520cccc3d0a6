{#- The rows of lag_curves.csv that each parameter set sees. Two sets' rows never mix in one curve. -#}
{% macro own_lag_curves() %}
    select *, min(seed_line) over (partition by parameter_set, risk_factor, disease) as curve_key
    from (
        select *, min(depth) over (partition by parameter_set, risk_factor, disease) as nearest_depth
        from ({{ inherited_rows('lag_curves') }}) as inherited
    ) as candidates
    where depth = nearest_depth
{% endmacro %}

{#-
    Each year's step of a path f acts from the year it is made:
        F(t) = sum over k = 1..t of (f(k) - f(k-1)) * curve(t - k + 1)
    Summed by parts, that needs no earlier row of the path:
        F(t) = sum over k = 1..t of f(k) * (curve(t - k + 1) - curve(t - k))
-#}
{% macro lagged(path, keys, values) %}
    select
        scenario_id,
        risk_factor,
        {% for name in keys %}{{ name }}, {% endfor %}
        curves.curve_key,
        made.year + curves.years - 1 as year
        {%- for name in values %},
            sum(made.{{ name }} * curves.added_share) as {{ name }}
        {%- endfor %}
    from {{ path }} as made
    inner join {{ ref('int_impact__lag_curves') }} as curves using (scenario_id, risk_factor)
    where made.year + curves.years - 1 between curves.first_year and curves.last_year
    group by all
{% endmacro %}
