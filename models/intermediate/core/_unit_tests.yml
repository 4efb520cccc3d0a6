version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: targets_are_read_by_their_type_and_the_more_specific_wins
    description: Tests fixed_fall, proportional_share, applies_to and specificity.
    model: int_core__targets
    given:
      - input: ref('int_core__exposures')
        format: sql
        rows: |
          select *, 's' as scenario_id, 'r' as risk_factor, 'a' as age_group, true as is_targeted from (values
            ('', 'male'),
            ('', 'female'),
            ('south', 'female')
          ) as given (target_area, sex)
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
        - {target_area: '', sex: male, to_fixed: 0.25, to_share: 0}
        - {target_area: '', sex: female, to_fixed: 0, to_share: 0.25}
        - {target_area: south, sex: female, to_fixed: -0.125, to_share: 1}
