version: 2

# dbt compares numbers exactly, so the figures are sums of powers of two.
unit_tests:
  - name: targets_are_read_by_their_type_and_the_more_specific_wins
    description: Tests prevalence_fall, applies_to and specificity.
    model: int_impact__targets
    given:
      - input: ref('int_impact__exposures')
        rows:
          - {scenario_id: s, area: north, risk_factor: r, sex: male, age_group: a, current_prevalence: 0.5}
          - {scenario_id: s, area: north, risk_factor: r, sex: female, age_group: a, current_prevalence: 0.5}
          - {scenario_id: s, area: south, risk_factor: r, sex: female, age_group: a, current_prevalence: 0.5}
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
        rows: [{scenario_id: s, model: impact, is_selected: true, first_year: 0, last_year: 5}]
      - input: ref('int_impact__target_segments')
        rows:
          - {scenario_id: s, from_year: 0, from_fall: 0, to_year: 2, to_fall: 0.25, is_last: false}
          - {scenario_id: s, from_year: 2, from_fall: 0.25, to_year: 4, to_fall: 0.375, is_last: true}
    expect:
      rows:
        - {year: 0, prevalence_fall: 0}
        - {year: 1, prevalence_fall: 0.125}
        - {year: 2, prevalence_fall: 0.25}
        - {year: 3, prevalence_fall: 0.3125}
        - {year: 4, prevalence_fall: 0.375}
        - {year: 5, prevalence_fall: 0.375}
