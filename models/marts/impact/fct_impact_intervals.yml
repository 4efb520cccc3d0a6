version: 2

models:
  - name: fct_impact_intervals
    description: >-
      One row per scenario, risk factor or joint, total or disease or area or payer, horizon and
      measure. Never sum limits.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: breakdown
        description: One of total, disease, area and payer. A payer has the returns on what it spends.
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: member
        description: The disease, the area or the payer, or total.
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: horizon_year
        description: '{{ doc("horizon_year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: measure
        description: '{{ doc("measure") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: base_result
        description: '{{ doc("base_result") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: mean
        description: '{{ doc("mean") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: lower_95
        description: '{{ doc("lower_95") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: upper_95
        description: '{{ doc("upper_95") }}'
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
      - name: probability_pays
        description: '{{ doc("probability_pays") }}'
        data_type: double
