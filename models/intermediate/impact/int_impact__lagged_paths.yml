version: 2

models:
  - name: int_impact__lagged_paths
    description: One row per targeted exposure, lag curve and year of results.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: area
        description: '{{ doc("area") }}'
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
      - name: sex
        description: '{{ doc("sex") }}'
      - name: age_group
        description: '{{ doc("age_group") }}'
      - name: persons
        description: '{{ doc("persons") }}'
      - name: current_prevalence
        description: '{{ doc("current_prevalence") }}'
      - name: curve_key
        description: '{{ doc("curve_key") }}'
      - name: year
        description: '{{ doc("year") }}'
      - name: prevalence_fall
        description: >-
          The part of the fall in prevalence that has come to act, as a fraction of the group.
      - name: proportional_share
        description: '{{ doc("proportional_share") }}'
