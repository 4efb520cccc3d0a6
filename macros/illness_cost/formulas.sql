{#-
    A = sum over the levels of s * exp(-b). The gamma regression with a log link, appendix S1, equation 6.
    Given the levels' b, its likelihood is greatest where the age group's reference mean is A / n.
-#}
{% macro adjusted_cost_sum() -%}
    (s0{% for level in [1, 2, 3] %} + s{{ level }} * exp(-b{{ level }}){% endfor %})
{%- endmacro %}

{#-
    H = sum over a fit's age groups of n * (diag(w) - w w'): the information on the levels once age is accounted for.
    A level that nobody has gets a 1, and so a coefficient of 0. docs/methods/illness-cost.md
-#}
{% macro level_information(prefix, weights) -%}
    {% for i, j in [(1, 1), (1, 2), (1, 3), (2, 2), (2, 3), (3, 3)] %}
        sum(n * {{ weights }}{{ i }} * ({{ 1 if i == j else 0 }} - {{ weights }}{{ j }})) over (partition by fit_key)
            {%- if i == j %} + is_absent{{ i }}{% endif %} as {{ prefix }}{{ i }}{{ j }}{{ ',' if not loop.last }}
    {% endfor %}
{%- endmacro %}

{#- C = the cofactors of a symmetric 3 by 3 matrix H, whose inverse is C / det H. Cramer's rule. -#}
{% macro cofactors(h) -%}
    {{ h }}22 * {{ h }}33 - {{ h }}23 * {{ h }}23 as cofactor11,
    {{ h }}13 * {{ h }}23 - {{ h }}12 * {{ h }}33 as cofactor12,
    {{ h }}12 * {{ h }}23 - {{ h }}13 * {{ h }}22 as cofactor13,
    {{ h }}11 * {{ h }}33 - {{ h }}13 * {{ h }}13 as cofactor22,
    {{ h }}12 * {{ h }}13 - {{ h }}11 * {{ h }}23 as cofactor23,
    {{ h }}11 * {{ h }}22 - {{ h }}12 * {{ h }}12 as cofactor33
{%- endmacro %}

{#- det H = H11 C11 + H12 C12 + H13 C13. It is empty where H is all but singular. Cramer's rule. -#}
{% macro determinant(h) -%}
    {% set value = h ~ '11 * cofactor11 + ' ~ h ~ '12 * cofactor12 + ' ~ h ~ '13 * cofactor13' %}
    case
        when {{ value }} > 1e-10 * {{ h }}11 * {{ h }}22 * {{ h }}33 and least({{ h }}11, {{ h }}22, {{ h }}33) > 1e-9
            then {{ value }}
    end
{%- endmacro %}

{#- x = C v / det H, one row of the solution of H x = v. Cramer's rule. -#}
{% macro solved(row, vector) -%}
    ({% for column in [1, 2, 3] -%}
        cofactor{{ [row, column] | sort | join }} * {{ vector }}{{ column }}{{ ' + ' if not loop.last }}
    {%- endfor %}) / determinant
{%- endmacro %}

{#- factor = sum over the kinds of care of (ratio of spending per head) * (share of the cost). Appendix S1, equation 11. -#}
{% macro transfer_factor(ratios, weights) -%}
    ({% for care in ['inpatient', 'outpatient', 'pharma'] %}{{ ratios }}.{{ care }}_ratio * {{ weights }}.{{ care }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}

{#- An estimate is shown when its smallest cell has enough people, and enough with a cost. docs/methods/illness-cost.md -#}
{% macro estimate_status(persons, payers, fit_status) -%}
    case
        when {{ persons }} = 0 then 'empty_cell'
        when {{ persons }} < minimum_cell_size then 'withheld'
        when {{ payers }} = 0 then 'all_zero'
        when {{ payers }} < minimum_cell_size then 'withheld'
        else {{ fit_status }}
    end
{%- endmacro %}
