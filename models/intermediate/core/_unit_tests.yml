version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: targets_are_read_by_their_type_and_the_more_specific_wins
    description: Tests prevalence_fall, applies_to and specificity.
    model: int_core__targets
    given:
      - input: ref('int_core__exposures')
        format: sql
        rows: |
          select *, 's' as scenario_id, 'r' as risk_factor, 'a' as age_group, 0.5 as current_prevalence from (values
            ('north', 'male'),
            ('north', 'female'),
            ('south', 'female')
          ) as given (area, sex)
      - input: ref('stg_core__scenarios')
        format: sql
        rows: select 's' as scenario_id, 's' as main_id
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
