version: 2

models:
  - name: int_metabolic__intervals
    description: One row per selected scenario and value that has an interval.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: value_id
        description: '{{ doc("value_id") }}'
      - name: parameter_table
        description: '{{ doc("parameter_table") }}'
      - name: value
        description: '{{ doc("value") }}'
      - name: parameter
        description: '{{ doc("parameter") }}'
      - name: distribution
        description: '{{ doc("distribution") }}'
      - name: scale
        description: '{{ doc("scale") }}'
      - name: lower_limit
        description: '{{ doc("lower_limit") }}'
      - name: upper_limit
        description: '{{ doc("upper_limit") }}'
      - name: specificity
        description: '{{ doc("specificity") }}'
      - name: source_id
        description: '{{ doc("source_id") }}'
      - name: seed_line
        description: '{{ doc("seed_line") }}'
      - name: precedence
        description: '{{ doc("precedence") }}'
      - name: point
        description: '{{ doc("point") }}'
      - name: own_name
        description: '{{ doc("own_name") }}'
      - name: draw_key
        description: '{{ doc("draw_key") }}'
