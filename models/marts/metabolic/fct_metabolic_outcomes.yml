version: 2

models:
  - name: fct_metabolic_outcomes
    description: >-
      One row per scenario, arm and profile. Figures are per person; average them by weight.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: arm
        description: '{{ doc("arm") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: profile_id
        description: '{{ doc("profile_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: sex
        description: '{{ doc("sex") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: start_age
        description: '{{ doc("start_age") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: weight
        description: '{{ doc("weight") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: total_cost
        description: '{{ doc("total_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: qalys
        description: '{{ doc("qalys") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years
        description: '{{ doc("life_years") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: life_years_lost
        description: '{{ doc("life_years_lost") }}'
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
