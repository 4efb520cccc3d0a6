version: 2

models:
  - name: int_impact__exposure_paths
    description: >-
      One row per targeted exposure and year of results. With lag curves the years start at 1.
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
      - name: year
        description: '{{ doc("year") }}'
      - name: persons
        description: '{{ doc("persons") }}'
      - name: current_prevalence
        description: '{{ doc("current_prevalence") }}'
      - name: prevalence_fall
        description: '{{ doc("prevalence_fall") }}'
      - name: proportional_share
        description: '{{ doc("proportional_share") }}'
