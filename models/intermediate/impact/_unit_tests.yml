version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
# Models are given as SQL, which needs no working table. A file that rhs run built has none.
unit_tests:
  - name: each_year_lies_on_one_line_and_the_last_line_goes_on
    model: int_impact__target_years
    given:
      - input: ref('stg_impact__years')
        format: sql
        rows: select 's' as scenario_id, * from (values (0), (1), (2), (4), (5)) as given (year)
      - input: ref('int_core__target_segments')
        format: sql
        rows: >-
          select 's' as scenario_id, * from (values (0, 2, false), (2, 4, true)) as given (from_year, to_year, is_last)
    expect:
      rows:
        - {fall_year: 0, to_year: 2}
        - {fall_year: 1, to_year: 2}
        - {fall_year: 2, to_year: 4}
        - {fall_year: 4, to_year: 4}
        - {fall_year: 5, to_year: 4}
