version: 2

models:
  - name: fct_life_extension
    description: One row per scenario. Figures are per person alive at the start.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_age
        description: '{{ doc("start_age") }}'
        data_type: integer
      - name: baseline_cost
        description: '{{ doc("baseline_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: baseline_life_years
        description: '{{ doc("baseline_life_years") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: morbidity_savings
        description: '{{ doc("morbidity_savings") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_extension_cost
        description: '{{ doc("life_extension_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: net_cost
        description: '{{ doc("net_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years_gained
        description: '{{ doc("life_years_gained") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: icer
        description: >-
          Net cost per life-year gained. Negative when prevention saves, and empty when no life is
          gained.
        data_type: double
      - name: savings_indicator
        description: '{{ doc("savings_indicator") }}'
        data_type: double
      - name: elasticity
        description: '{{ doc("elasticity") }}'
        data_type: double
      - name: verdict
        description: One of saves, breaks_even and costs_more.
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: threshold_shape
        description: '{{ doc("threshold_shape") }}'
        data_type: double
      - name: currency
        description: '{{ doc("currency") }}'
        data_type: string
      - name: price_year
        description: '{{ doc("price_year") }}'
        data_type: integer
      - name: life_table_years_gained
        description: '{{ doc("life_table_years_gained") }}'
        data_type: double
      - name: life_table_extension_cost
        description: '{{ doc("life_table_extension_cost") }}'
        data_type: double
      - name: life_table_net_cost
        description: '{{ doc("life_table_net_cost") }}'
        data_type: double
