version: 2

models:
  - name: fct_impact_per_point
    description: >-
      One row per scenario, area, risk factor and year. The effect of a prevalence one percentage
      point lower, by the first year of results, in every group where anybody is exposed. Multiply by
      any fall up to largest_fall. Never sum over risk factors.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: area
        description: '{{ doc("area") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: year
        description: '{{ doc("year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: cases_avoided
        description: '{{ doc("cases_avoided") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: medical_cost_saved
        description: '{{ doc("medical_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: municipal_cost_saved
        description: '{{ doc("municipal_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sickness_insurance_saved
        description: '{{ doc("sickness_insurance_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: total_cost_saved
        description: '{{ doc("total_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qalys_gained
        description: '{{ doc("qalys_gained") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: dalys_averted
        description: '{{ doc("dalys_averted") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: largest_fall
        description: '{{ doc("largest_fall") }}'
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
