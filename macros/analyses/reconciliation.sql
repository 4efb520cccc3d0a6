{% macro reconciliation_mart(relation, model_name) %}
    with scenarios as (
        {{ checked_scenarios(model_name) }}
    )

    select
        scenario_id,
        source_table,
        row_label,
        column_label,
        measure,
        published,
        computed,
        computed - published as difference,
        (computed - published) / nullif(published, 0) as relative_difference,
        difference_class,
        cause
    from {{ relation }}
    where scenario_id in (select scenario_id from scenarios)
{% endmacro %}

{% macro reconciliation_faults(relation, baseline_seed) %}
    with counted as (
        select
            scenario_id,
            source_table,
            count_if(difference_class = 'matches') as matching_now,
            count_if(difference_class = 'unexplained') as unexplained_now
        from {{ relation }}
        group by scenario_id, source_table
    )

    select {{ fault('parameter_sets', none, none, message(
        'Scenario {scenario_id} no longer reproduces its source. In {counted.source_table}, '
        '{matching_now} cells match and {unexplained_now} are unexplained; the baseline has '
        '{coalesce(matching_cells, 0)} and {coalesce(unexplained_cells, 0)}. Restore the shipped '
        'parameters, and put your own values in a set that is based_on them.'
    )) }}
    from counted
    left join {{ ref(baseline_seed) }} as baseline on counted.source_table = baseline.source_table
    where baseline.source_table is null or matching_now < matching_cells or unexplained_now > unexplained_cells
{% endmacro %}
