version: 2

models:
  - name: fct_impact_returns
    description: >-
      One row per scenario, risk factor and payer, over all years. The payer all is the others
      together, and the risk factor joint bears every cost, so never sum rows.
    columns:
      - name: scenario_id
        description: '{{ doc("scenario_id") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: risk_factor
        description: '{{ doc("risk_factor") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: payer
        description: '{{ doc("payer") }}'
        data_type: string
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: discounted_programme_cost
        description: '{{ doc("discounted_programme_cost") }}'
        data_type: double
      - name: discounted_cost_saved
        description: '{{ doc("discounted_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: net_present_value
        description: Discounted savings less the discounted cost of the programme.
        data_type: double
      - name: return_per_unit
        description: '{{ doc("return_per_unit") }}'
        data_type: double
      - name: break_even_year
        description: >-
          The year from which the discounted balance stays at zero or above. Empty if there is none.
        data_type: integer
      - name: discounted_qalys
        description: QALYs gained, discounted to year 0.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: icer
        description: '{{ doc("icer") }}'
        data_type: double
      - name: verdict
        description: '{{ doc("verdict") }}'
        data_type: string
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
