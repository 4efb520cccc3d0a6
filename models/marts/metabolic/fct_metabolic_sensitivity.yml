version: 2

models:
  - name: fct_metabolic_sensitivity
    description: One row per scenario, analysis, arm and unit. Figures are per person.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: analysis
        description: '{{ doc("analysis") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: description
        description: What the analysis changes.
        data_type: string
      - name: arm
        description: '{{ doc("arm") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: unit
        description: '{{ doc("unit") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: total_cost
        description: '{{ doc("total_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qalys
        description: '{{ doc("qalys") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years_lost
        description: '{{ doc("life_years_lost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: cost_change
        description: Total cost less the base case's.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qaly_change
        description: QALYs less the base case's.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: cost_discount_rate
        description: '{{ doc("cost_discount_rate") }}'
        data_type: double
      - name: health_discount_rate
        description: '{{ doc("health_discount_rate") }}'
        data_type: double
