{#- A disease's deaths per person-year today = d for an event, and s P c for a chronic one. docs/methods/projection.md -#}
{% macro implied_deaths(rates) -%}
    ({{ rates }}.death_rate + {{ rates }}.death_share * {{ rates }}.prevalence * {{ rates }}.case_fatality)
{%- endmacro %}

{#- rate(t) = rate * (1 + annual change) ^ min(t, years), for a death rate or a case fatality. docs/methods/projection.md -#}
{% macro with_trend(rate, rates, year) -%}
    {{ rates }}.{{ rate }} * power(1 + {{ rates }}.annual_change, least({{ year }}, {{ rates }}.trend_years))
{%- endmacro %}

{#-
    x' = exact + (x - sampled) * k, where k = exact / sampled, held from 1/2 to 2. docs/methods/uncertainty.md
    Within those bounds it is x * exact / sampled. They keep it steady in a year in which a result passes through 0.
-#}
{% macro scaled_to_exact(drawn, sampled, exact) -%}
    {{ exact }} + ({{ drawn }} - {{ sampled }}) * least(greatest(coalesce({{ exact }} / nullif({{ sampled }}, 0), 1), 5e-1), 2)
{%- endmacro %}

{#-
    p is the prevalence among the people whose disease rates these are. For national rates that is the national one.
    With its own, the county with the most smokers would gain the least from one percentage point. docs/methods/projection.md
-#}
{% macro rated_prevalence(exposures, is_own_rate) -%}
    case
        when {{ is_own_rate }} then {{ exposures }}.current_prevalence
        else coalesce({{ exposures }}.overall_prevalence, {{ exposures }}.current_prevalence)
    end
{%- endmacro %}

{#- margin = 10 per 100,000. It is for children, whose few deaths make one age's rate unsteady. -#}
{% macro death_margin() -%}
    1e-4
{%- endmacro %}

{#- deaths > m0 + margin -#}
{% macro exceeds_all_deaths(deaths, all_deaths) -%}
    {{ deaths }} > {{ all_deaths }} + {{ death_margin() }}
{%- endmacro %}

{#- net = disease costs saved - the costs of added years. It is unknown if either is. docs/methods/projection.md -#}
{% macro net_cost_saved(disease_cost_saved, added_years_cost) -%}
    ({{ disease_cost_saved }} - {{ added_years_cost }})
{%- endmacro %}

{#- c = amount / life-years gained. With the saving on the diseases, it is the cost of an added year at which the net is 0. docs/methods/projection.md -#}
{% macro per_added_year(amount, life_years_gained) -%}
    case when {{ life_years_gained }} > 0 and {{ amount }} >= 0 then {{ amount }} / {{ life_years_gained }} end
{%- endmacro %}

{#- (x - x0) / |x0|. It is unknown where x0 is 0. -#}
{% macro relative_change(result, main_result) -%}
    ({{ result }} - {{ main_result }}) / nullif(abs({{ main_result }}), 0)
{%- endmacro %}

{#-
    a - b. Two life tables add up the same amounts in different orders, so equal results may differ in their last digits.
    What is under 1e-13 of their size is that rounding, and no difference.
-#}
{% macro difference(amount, other_amount, size=none) -%}
    {% set exact = '(' ~ amount ~ ' - ' ~ other_amount ~ ')' %}
    case when abs{{ exact }} < 1e-13 * abs({{ size or amount }}) then 0 else {{ exact }} end
{%- endmacro %}
