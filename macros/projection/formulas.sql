{#-
    One year of a chronic disease, with incidence i, remission r and case fatality c. The textbook's form is the same
    algebra, and has no finite answer when i is near c.

    q = sqrt((i - c)^2 + r (r + 2 (i + c))). docs/projection.md, after Barendregt et al. (2003).
-#}
{% macro disease_root(incidence, remission, case_fatality) -%}
    sqrt(
        ({{ incidence }} - {{ case_fatality }}) * ({{ incidence }} - {{ case_fatality }})
        + {{ remission }} * ({{ remission }} + 2 * ({{ incidence }} + {{ case_fatality }}))
    )
{%- endmacro %}

{#- v = exp(-(i + r + c - q) / 2). docs/projection.md -#}
{% macro disease_decay(incidence, remission, case_fatality, root) -%}
    exp(({{ root }} - {{ incidence }} - {{ remission }} - {{ case_fatality }}) / 2)
{%- endmacro %}

{#- g = v (1 - exp(-q)) / q, or its series for a small q. docs/projection.md -#}
{% macro move_factor(decay, root, root_decay) -%}
    {{ decay }} * case when {{ root }} < 1e-4 then 1 - {{ root }} / 2 + {{ root }} * {{ root }} / 6 else (1 - {{ root_decay }}) / {{ root }} end
{%- endmacro %}

{#- h = v (1 + exp(-q)) / 2. docs/projection.md -#}
{% macro stay_factor(decay, root_decay) -%}
    {{ decay }} * (1 + {{ root_decay }}) / 2
{%- endmacro %}

{#- g k, where k = (c + r - i) / 2: how much faster the ill leave their state than the well do. docs/projection.md -#}
{% macro exit_gap(move_factor, incidence, remission, case_fatality) -%}
    {{ move_factor }} * ({{ case_fatality }} + {{ remission }} - {{ incidence }}) / 2
{%- endmacro %}

{#- ill = (1 - P) g i + P (h - g k): the share of those alive at the start who are ill at the end. docs/projection.md -#}
{% macro ill_at_end(prevalence, incidence, move_factor, stay_factor, exit_gap) -%}
    (1 - {{ prevalence }}) * {{ move_factor }} * {{ incidence }} + {{ prevalence }} * ({{ stay_factor }} - {{ exit_gap }})
{%- endmacro %}

{#- well = (1 - P) (h + g k) + P g r. The disease leaves ill + well alive. docs/projection.md -#}
{% macro well_at_end(prevalence, remission, move_factor, stay_factor, exit_gap) -%}
    (1 - {{ prevalence }}) * ({{ stay_factor }} + {{ exit_gap }}) + {{ prevalence }} * {{ move_factor }} * {{ remission }}
{%- endmacro %}

{#- next P = ill / alive. docs/projection.md -#}
{% macro next_prevalence(ill, well) -%}
    {{ ill }} / ({{ ill }} + {{ well }})
{%- endmacro %}

{#- M = (P + ill) / (1 + alive), the year's mean prevalence. docs/projection.md -#}
{% macro mean_prevalence(prevalence, ill, well) -%}
    ({{ prevalence }} + {{ ill }}) / (1 + {{ ill }} + {{ well }})
{%- endmacro %}

{#- s (b1 - b0), where the disease's death rate is b = -ln(alive). docs/projection.md -#}
{% macro added_chronic_deaths(death_share, baseline_alive, scenario_alive) -%}
    {{ death_share }} * ln(({{ baseline_alive }}) / ({{ scenario_alive }}))
{%- endmacro %}

{#- A disease's deaths per person-year today = d for an event, and s P c for a chronic one. docs/projection.md -#}
{% macro implied_deaths(rates) -%}
    ({{ rates }}.death_rate + {{ rates }}.death_share * {{ rates }}.prevalence * {{ rates }}.case_fatality)
{%- endmacro %}

{#- margin = 10 per 100,000. It is for children, whose few deaths make one age's rate unsteady. -#}
{% macro death_margin() -%}
    1e-4
{%- endmacro %}

{#- deaths > m0 + margin -#}
{% macro exceeds_all_deaths(deaths, all_deaths) -%}
    {{ deaths }} > {{ all_deaths }} + {{ death_margin() }}
{%- endmacro %}

{#- rate' = rate (1 - IF), for an incidence or an event's death rate. docs/projection.md -#}
{% macro lowered_rate(rate, impact_fraction) -%}
    ({{ rate }} * (1 - {{ impact_fraction }}))
{%- endmacro %}

{#- New cases per person-year = i (1 - M). docs/projection.md -#}
{% macro onset_rate(incidence, mean_prevalence) -%}
    {{ incidence }} * (1 - {{ mean_prevalence }})
{%- endmacro %}

{#- u1 - u0 = -DALY weight * (M1 - M0), for one disease. docs/projection.md -#}
{% macro added_utility(daly_weight, baseline_ill, scenario_ill) -%}
    {{ daly_weight }} * ({{ baseline_ill }} - {{ scenario_ill }})
{%- endmacro %}

{#- m1 = max(m0 + what the diseases add, 0). docs/projection.md -#}
{% macro scenario_death_rate(death_rate, added_death_rate) -%}
    greatest({{ death_rate }} + {{ added_death_rate }}, 0)
{%- endmacro %}

{#- l(t) = l(t - 1) exp(-m), from l(0) = 1: the exponential of the rates so far. docs/projection.md -#}
{% macro survivors(summed_death_rates) -%}
    exp(0 - ({{ summed_death_rates }}))
{%- endmacro %}

{#- L = (l(t - 1) + l(t)) / 2. docs/projection.md -#}
{% macro person_years(alive_at_start, alive_at_end) -%}
    ({{ alive_at_start }} + {{ alive_at_end }}) / 2
{%- endmacro %}

{#- avoided = L0 x0 - L1 x1, for cases, case-years or costs x per person-year. docs/projection.md -#}
{% macro avoided(amount) -%}
    baseline_years * baseline_{{ amount }} - scenario_years * scenario_{{ amount }}
{%- endmacro %}

{#- net = disease costs saved - the costs of added years. It is unknown if either is. docs/projection.md -#}
{% macro net_cost_saved(disease_cost_saved, added_years_cost) -%}
    ({{ disease_cost_saved }} - {{ added_years_cost }})
{%- endmacro %}

{#-
    The x at which a x + b x^2 first reaches a sum, where that parabola runs through the results of two runs: the
    scenario's own, at x = 1, and a trial. The root is in the form that stays exact as b nears 0. docs/projection.md
-#}
{% macro required_scale(amount, own_result, trial_scale, trial_result) -%}
    {% set bend = '((' ~ trial_result ~ ' / ' ~ trial_scale ~ ' - ' ~ own_result ~ ') / (' ~ trial_scale ~ ' - 1))' %}
    {% set slope = '(' ~ own_result ~ ' - ' ~ bend ~ ')' %}
    {% set square = '(' ~ slope ~ ' * ' ~ slope ~ ' + 4 * ' ~ bend ~ ' * ' ~ amount ~ ')' %}
    case when {{ slope }} > 0 and {{ square }} >= 0 then 2 * {{ amount }} / ({{ slope }} + sqrt({{ square }})) end
{%- endmacro %}

{#- c = amount / life-years gained. With the saving on the diseases, it is the cost of an added year at which the net is 0. docs/projection.md -#}
{% macro per_added_year(amount, life_years_gained) -%}
    case when {{ life_years_gained }} > 0 and {{ amount }} >= 0 then {{ amount }} / {{ life_years_gained }} end
{%- endmacro %}

{#- (x - x0) / |x0|. It is unknown where x0 is 0. -#}
{% macro relative_change(result, main_result) -%}
    ({{ result }} - {{ main_result }}) / nullif(abs({{ main_result }}), 0)
{%- endmacro %}
