version: 2

models:
  - name: int_impact__variation_returns
    description: >-
      One row per scenario, variation, programme, payer who spends on it or all, and measure.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
      - name: variation
        description: '{{ doc("variation") }}'
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
      - name: payer
        description: '{{ doc("payer") }}'
      - name: measure
        description: '{{ doc("measure") }}'
      - name: result
        description: The measure in the variation.
