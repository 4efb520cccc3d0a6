{% macro unused_rows(used) %}
    select set_rows.* from {{ ref('int_core__set_rows') }} as set_rows
    left join {{ used }} as used using (scenario_id, seed, seed_line)
    where used.seed_line is null
{% endmacro %}

{% macro used_lines(steps) %}
    {% for seed_name, line, relation in steps %}
        select distinct scenario_id, '{{ seed_name }}' as seed, {{ line }} as seed_line from {{ relation }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
{% endmacro %}

{#- A shipped set has rows for every question. Of its rows, only those are named that the scenario could never use. -#}
{% macro unused_row_warnings(unused, wider='null') %}
    {% set reasons = [
        ('inside', 'The disease lies inside a wider one, and is counted only there: ',
            'Sjukdomen ryms i en vidare sjukdomsgrupp och räknas bara där: '),
        ('chronic', 'The disease is chronic here, and has its rates in chronic_diseases.csv',
            'Sjukdomen är kronisk här och har sina tal i chronic_diseases.csv'),
        ('no_cases', 'diseases.csv marks it as deaths_only, so it has no cases',
            'Den är märkt deaths_only i diseases.csv och har inga sjukdomsfall'),
        ('no_curves', 'The scenario takes no lag curves. To use them, set its risk_lag to curves',
            'Scenariot använder inga fördröjningskurvor. Sätt risk_lag till curves för att använda dem'),
        ('unlinked', 'No relative risk links the disease to the risk factor',
            'Ingen relativ risk förbinder sjukdomen med riskfaktorn'),
        ('unneeded', 'Another row or a setting takes their place, or the scenario has no such target, area, age or measure',
            'En annan rad eller en inställning gäller i stället, eller så saknar scenariot målet, området, åldern eller måttet'),
    ] %}
    {% set keys = 'scenario_id, parameter_set, seed, reason, wider' %}
    select {{ warning(
        'unused_rows', none, 'first_line', 'row_count',
        '{row_count} row(s) of {parameter_set}{subject} are not used: {seed}.csv, line(s) {seed_lines}. {why}{wider}.',
        '{row_count} rad(er) i {parameter_set}{subject} används inte: {seed}.csv, rad {seed_lines}. {why_sv}{wider}.',
    ) }}
    from (
        with numbered as (
            select *, seed_line - dense_rank() over (partition by {{ keys }} order by seed_line) as stretch
            from (select *, cast({{ wider }} as string) as wider from {{ unused }} where is_own or reason != 'unneeded') as named
        ),

        stretches as (
            select
                *,
                min(seed_line) over (partition by {{ keys }}, stretch) as from_line,
                max(seed_line) over (partition by {{ keys }}, stretch) as to_line
            from numbered
        )

        select
            {{ keys }},
            min(seed_line) as first_line,
            count(*) as row_count,
            ' (' || nullif({{ listed('disease') }}, '') || ')' as subject,
            {#- The padding sorts them as numbers. #}
            replace({{ listed(
                "concat_ws('-', lpad(cast(from_line as string), 9, '#'), cast(nullif(to_line, from_line) as string))"
            ) }}, '#', '') as seed_lines
        from stretches
        group by {{ keys }}
    ) as unused_lines
    inner join ({{ constant_table(['reason', 'why', 'why_sv'], reasons) }}) as reasons using (reason)
{% endmacro %}
