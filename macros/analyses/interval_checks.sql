{% macro limit_faults(relation, seed_name, name) %}
    select {{ fault(seed_name, 'seed_line', name, message(
        "{coalesce(cast(" ~ name ~ " as string), 'A value')} must lie between its lower and upper limits. Give both "
        ~ 'limits, or neither.'
    )) }}
    from {{ relation }}
    where coalesce(lower_limit, upper_limit) is not null and not coalesce({{ name }} between lower_limit and upper_limit, false)
{% endmacro %}

{% macro uncertainty_faults(intervals, seed_name, model_name) %}
    {% for condition, words in [
        ('lower_limit > point or upper_limit < point', 'The limits of {parameter} do not hold its value, {point}.'),
        ("distribution = 'log_normal' and lower_limit <= 0", 'A log-normal distribution needs limits above 0.'),
        ("distribution = 'gamma' and (lower_limit < 0 or point <= 0)", 'A gamma distribution needs a value above 0.'),
        (
            "distribution = 'beta' and (scale = 'relative' or lower_limit < 0 or upper_limit > 1 or not "
                ~ fits_beta('point', 'lower_limit', 'upper_limit') ~ ')',
            'No beta distribution has this value and these limits. They must be absolute, within 0 to 1, and narrower.',
        ),
    ] %}
        select distinct {{ fault(seed_name, 'seed_line', 'lower_limit', message(words)) }}
        from {{ intervals }}
        where {{ condition }}
        union all
    {% endfor %}

    select {{ fault(seed_name, 'seed_line', 'scale', message(
        'It fits values from {min(point)} to {max(point)}, which cannot share one interval. Use the '
        'relative scale, or write a row for each.'
    )) }}
    from {{ intervals }}
    group by scenario_id, parameter, seed_line
    having min(point) != max(point)

    union all

    select {{ fault(seed_name, 'max(seed_line)', none, message(
        'The intervals named {parameter} share a draw, so they need the same table, distribution, scale, '
        'limits and source. Make them alike, or give this row a name of its own.'
    )) }}
    from {{ intervals }}
    group by scenario_id, parameter
    having count(distinct coalesce(seed_line, 0)) > 1 and count(distinct concat_ws(
        '|', parameter_table, distribution, scale, cast(point as string), cast(lower_limit as string), cast(upper_limit as string), source_id
    )) > 1

    union all

    select distinct {{ fault(seed_name, 'max(seed_line)', none, message(
        'It is as specific as line {min(seed_line)}, and both fit the same value. Remove one, or narrow it.'
    )) }}
    from {{ intervals }}
    group by scenario_id, value_id
    having count(*) > 1

    union all

    select {{ fault(seed_name, 'seed_line', none, message(
        'It fits no value that {scenario_id} uses, or other rows win everywhere. Mend its names, or '
        'remove it.'
    )) }}
    from {{ ref(seed_name) }}
    where scenario_id in (select scenario_id from ({{ selected_scenarios(model_name) }}) as scenarios)
        and seed_line not in (select seed_line from {{ intervals }} where seed_line is not null)
{% endmacro %}

{#- An interval with no line is not from the uncertainty seed, and stands beside its value in one of own_seed_names. -#}
{% macro skew_warnings(intervals, seed_name, own_seed_names={}) %}
    {% set places = [(seed_name, 'is not null')] %}
    {% for table, name in own_seed_names.items() %}
        {% do places.append((name, 'is null and parameter_table = ' ~ text_literal(table))) %}
    {% endfor %}
    {% for name, condition in places %}
        select {{ warning(
            'skewed_limits', name, 'seed_line', 'count(distinct parameter)',
            'The limits of {count(distinct parameter)} parameter(s), such as "{min(parameter)}", are too skewed about '
            'the stated value for a {distribution} distribution. The draws miss the limits or the value by over a '
            'tenth of the interval. Choose another distribution, or check the limits.',
            'Gränserna för {count(distinct parameter)} parametrar, till exempel "{min(parameter)}", är för sneda kring '
            'det angivna värdet för fördelningen {distribution}. Dragningarna missar gränserna eller värdet med över '
            'en tiondel av intervallet. Välj en annan fördelning, eller kontrollera gränserna.',
        ) }}
        from {{ intervals }} as intervals
        where seed_line {{ condition }} and distribution is not null
            and scenario_id in (select scenario_id from {{ ref('stg_core__scenarios') }} where draws > 0)
            and abs({{ interval_shift('distribution', 'point', 'lower_limit', 'upper_limit') }}) > 0.1
        group by scenario_id, seed_line, distribution
        {{ 'union all' if not loop.last }}
    {% endfor %}
{% endmacro %}

{% macro interval_warnings(all_intervals, own_seed_name) %}
    with intervals as (
        select
            *,
            parameter_table = 'prevalence' and value = 0 and lower_limit < upper_limit as is_on_nobody
        from {{ all_intervals }}
    ),

    others as (
        select * from intervals
        where not is_on_nobody
    )

    {{ skew_warnings('others', own_seed_name, {
        'prevalence': 'prevalence', 'relative_risk': 'relative_risks', 'cost': 'disease_costs',
    }) }}

    {% for seed_name, condition in [(own_seed_name, 'is not null'), ('prevalence', 'is null')] %}
        union all

        select
        {{ warning(
            'interval_on_zero', seed_name, 'seed_line', 'count(*)',
            'A prevalence of zero has an interval in {count(*)} group(s), as in "{min(parameter)}". Relative limits '
            'cannot move it, and others can only raise it, so that the draws do not centre on the point result. Give '
            'a prevalence above zero, or no interval.',
            'En prevalens på noll har ett intervall i {count(*)} grupp(er), som i "{min(parameter)}". Relativa gränser '
            'kan inte flytta den, och andra kan bara höja den, så att dragningarna inte samlas kring punktskattningen. '
            'Ange en prevalens över noll, eller inget intervall.',
        ) }}
        from intervals
        where is_on_nobody and seed_line {{ condition }}
        group by scenario_id, seed_line
    {% endfor %}
{% endmacro %}

{% macro idle_draws_warning(intervals, model_name) %}
    {% set table = model_name ~ '_uncertainty.csv' %}
    select {{ warning(
        'nothing_varies', 'scenarios', 'seed_line', 'draws',
        'No interval and no probability is given, since nothing varies between the draws. That does not make the result '
        'sure. It takes several draws, and a parameter with an interval in ' ~ table ~ '.',
        'Inget intervall och ingen sannolikhet anges, eftersom inget varierar mellan dragningarna. Det betyder inte att '
        'resultatet är säkert. Det krävs flera dragningar och en parameter med ett intervall i ' ~ table ~ '.',
    ) }}
    from ({{ selected_scenarios(model_name) }}) as scenarios
    where draws = 1 or (draws > 1 and scenario_id not in (
        select scenario_id from {{ intervals }} where distribution is not null and lower_limit < upper_limit
    ))
{% endmacro %}
