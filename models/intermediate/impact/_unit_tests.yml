version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: each_year_lies_on_one_line_and_the_last_line_goes_on
    model: int_impact__falls
    given:
      - input: ref('stg_impact__years')
        format: sql
        rows: select 's' as scenario_id, * from (values (0), (1), (2), (3), (4), (5)) as given (year)
      - input: ref('int_core__targets')
        format: sql
        rows: |
          select *, 's' as scenario_id, '' as target_area, 'r' as risk_factor, 'male' as sex, 'a' as age_group
          from (values (0, 2, 0, 0.5, 0, 0, false), (2, 4, 0.5, -0.25, 0, 1, true))
            as given (from_year, to_year, from_fixed, to_fixed, from_share, to_share, is_last)
      - input: ref('int_impact__lag_weights')
        format: sql
        rows: select 'other' as scenario_id, 'r' as risk_factor, 0 as curve_key, 1 as fall_year, 1 as year, 1 as added_share
    expect:
      rows:
        - {year: 0, fixed_fall: 0, proportional_share: 0}
        - {year: 1, fixed_fall: 0.25, proportional_share: 0}
        - {year: 2, fixed_fall: 0.5, proportional_share: 0}
        - {year: 3, fixed_fall: 0.125, proportional_share: 0.5}
        - {year: 4, fixed_fall: -0.25, proportional_share: 1}
        - {year: 5, fixed_fall: -0.25, proportional_share: 1}
