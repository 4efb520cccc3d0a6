version: 2

models:
  - name: fct_life_extension_intervals
    description: One row per scenario and measure.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: measure
        description: '{{ doc("measure") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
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
      - name: probability_pays
        description: '{{ doc("probability_pays") }}'
        data_type: double
