{#-
    reduction = p - target = fixed + share * p, where the target is a level, p + change, or p * (1 + change). docs/methods/impact.md
    Where the two parts cancel, what rounding leaves of them is no reduction.
-#}
{% macro prevalence_fall(fixed_fall, proportional_share, prevalence) -%}
    {% set fall = fixed_fall ~ ' + ' ~ proportional_share ~ ' * ' ~ prevalence %}
    case when abs({{ fall }}) < 1e-15 then 0 else {{ fall }} end
{%- endmacro %}

{#- fixed = -level, or -change in points: the part of a reduction that is the same whatever p is. docs/methods/impact.md -#}
{% macro fixed_fall(change_type, value) -%}
    case when {{ change_type }} = 'relative' then 0 when {{ change_type }} in ('level', 'absolute') then 0 - {{ value }} end
{%- endmacro %}

{#- share = 1 for a level, or -change where that is relative: the part of p that the reduction takes. docs/methods/impact.md -#}
{% macro proportional_share(change_type, value) -%}
    case {{ change_type }} when 'level' then 1 when 'absolute' then 0 when 'relative' then 0 - {{ value }} end
{%- endmacro %}

{#- y = y0 + (y1 - y0) * (x - x0) / (x1 - x0) between two points, and flat outside them. docs/methods/impact.md -#}
{% macro interpolate(x, from_x, from_y, to_x, to_y) -%}
    case
        when {{ x }} >= {{ to_x }} then {{ to_y }}
        when {{ x }} <= {{ from_x }} then {{ from_y }}
        else {{ from_y }} + ({{ to_y }} - {{ from_y }}) * ({{ x }} - {{ from_x }}) / ({{ to_x }} - {{ from_x }})
    end
{%- endmacro %}

{#-
    F(t) = sum over k = 1..t of f(k) * (curve(t - k + 1) - curve(t - k)). docs/methods/impact.md
    Summed by parts, that is each year's step f(k) - f(k - 1) acting along the curve from the year it is made.
-#}
{% macro lagged_reduction(fall, added_share) -%}
    sum({{ fall }} * {{ added_share }})
{%- endmacro %}

{#- reduction' = reduction + share * (p' - p), where the share is the part of the reduction that is proportional to p. docs/methods/economic-evaluation.md -#}
{% macro varied_reduction(reduction, proportional_share, prevalence, stated_prevalence) -%}
    ({{ reduction }} + {{ proportional_share }} * ({{ prevalence }} - {{ stated_prevalence }}))
{%- endmacro %}

{#- p - 1 <= reduction <= p, so that the prevalence after the reduction lies from 0 to 1. docs/methods/uncertainty.md -#}
{% macro possible_reduction(fall, prevalence) -%}
    least(greatest({{ fall }}, {{ prevalence }} - 1), {{ prevalence }})
{%- endmacro %}

{#- A year lies on the straight line that ends at the next target, or on the last line. docs/methods/impact.md -#}
{% macro is_on_segment(year, segments) -%}
    ({{ year }} >= {{ segments }}.from_year and ({{ year }} < {{ segments }}.to_year or {{ segments }}.is_last))
{%- endmacro %}

{#- The factors that take prevalence to 0 and to 1 are p / reduction and (p - 1) / reduction. docs/methods/economic-evaluation.md -#}
{% macro scale_limit(side, prevalence, fall) -%}
    {{ 'greatest' if side == 'highest' else 'least' }}({{ prevalence }} / nullif({{ fall }}, 0), ({{ prevalence }} - 1) / nullif({{ fall }}, 0))
{%- endmacro %}

{#- (reduction at the start - reduction at the end) * sign(reduction at the start) > 0: the line leads back towards today. docs/methods/impact.md -#}
{% macro turns_back(from_fall, to_fall) -%}
    ({{ from_fall }} - {{ to_fall }}) * sign({{ from_fall }}) > 1e-12
{%- endmacro %}
