version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: targets_are_read_by_their_type_and_the_more_specific_wins
    description: Tests prevalence_fall, applies_to and specificity.
    model: int_impact__targets
    given:
      - input: ref('int_impact__exposures')
        format: sql
        rows: |
          select *, 's' as scenario_id, 'r' as risk_factor, 'a' as age_group, 0.5 as current_prevalence from (values
            ('north', 'male'),
            ('north', 'female'),
            ('south', 'female')
          ) as given (area, sex)
      - input: ref('targets')
        rows:
          - {scenario_id: s, risk_factor: r, year: 4, change_type: absolute, value: -0.25}
          - {scenario_id: s, risk_factor: r, sex: female, year: 4, change_type: relative, value: -0.25}
          - {scenario_id: s, risk_factor: r, area: south, sex: female, year: 4, change_type: level, value: 0.125}
    expect:
      rows:
        - {area: north, sex: male, prevalence_fall: 0.25}
        - {area: north, sex: female, prevalence_fall: 0.125}
        - {area: south, sex: female, prevalence_fall: 0.375}

  - name: prevalence_ramps_through_each_target_and_then_stays
    description: Tests interpolate.
    model: int_impact__exposure_paths
    given:
      - input: ref('stg_core__scenarios')
        format: sql
        rows: >-
          select 's' as scenario_id, 'impact' as model, true as is_selected, 0 as first_year, 5 as last_year,
          'none' as risk_lag
      - input: ref('int_impact__target_segments')
        format: sql
        rows: |
          select
            *, 's' as scenario_id, 'n' as area, 'r' as risk_factor, 'male' as sex, 'a' as age_group,
            64 as persons, 0.5 as current_prevalence, 0 as from_share, 0 as to_share
          from (values (0, 0, 2, 0.25, false), (2, 0.25, 4, 0.375, true))
            as given (from_year, from_fall, to_year, to_fall, is_last)
    expect:
      rows:
        - {year: 0, prevalence_fall: 0}
        - {year: 1, prevalence_fall: 0.125}
        - {year: 2, prevalence_fall: 0.25}
        - {year: 3, prevalence_fall: 0.3125}
        - {year: 4, prevalence_fall: 0.375}
        - {year: 5, prevalence_fall: 0.375}
