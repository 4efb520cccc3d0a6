version: 2

models:
  - name: fct_impact_targets
    description: >-
      One row per scenario, risk factor and area in which the targets move prevalence, and one with
      no area for all of them. Never sum rows.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        description: The area. Empty for all areas together.
        data_type: string
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: persons
        description: People in the groups whose prevalence the targets move.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: is_uniform
        description: True when every group of the population aims for the same fall.
        data_type: boolean
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: target_year
        description: '{{ doc("target_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: target_fall
        description: '{{ doc("target_fall") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: last_year_fall
        description: The same mean in the last year of results, in percentage points.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: largest_fall
        description: >-
          The largest target_fall, in percentage points, that the targets can be scaled to with
          every group's prevalence from 0 to 1.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
