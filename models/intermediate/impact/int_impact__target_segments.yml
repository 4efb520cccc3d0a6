version: 2

models:
  - name: int_impact__target_segments
    description: One row per targeted exposure and target year.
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
      - name: from_year
        description: The year of the earlier target, or 0.
      - name: to_year
        description: The year of this target.
      - name: from_fall
        description: The fall at the earlier target.
      - name: to_fall
        description: The fall at this target.
      - name: from_share
        description: '{{ doc("proportional_share") }}'
      - name: to_share
        description: '{{ doc("proportional_share") }}'
      - name: is_last
        description: True for the group's last target.
      - name: seed_line
        description: '{{ doc("seed_line") }}'
