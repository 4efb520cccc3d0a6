version: 2

models:
  - name: fct_impact_tornado
    description: One row per scenario, risk factor or joint, payer, measure and parameter that moves it.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: measure
        description: '{{ doc("measure") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: parameter
        description: '{{ doc("parameter") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: base_result
        description: '{{ doc("base_result") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lower_value
        description: '{{ doc("lower_value") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: result_at_lower
        description: '{{ doc("result_at_lower") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: upper_value
        description: '{{ doc("upper_value") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: result_at_upper
        description: '{{ doc("result_at_upper") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: swing
        description: '{{ doc("swing") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: swing_rank
        description: '{{ doc("swing_rank") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: payer
        description: >-
          Whose cost, net present value or return it is, or all. Empty for the other measures.
        data_type: string
