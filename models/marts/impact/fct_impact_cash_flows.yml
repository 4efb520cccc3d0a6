version: 2

models:
  - name: fct_impact_cash_flows
    description: >-
      One row per scenario, risk factor, payer and year from 0. The risk factor joint is all of them
      together, and bears every cost. Never sum over risk factors.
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
      - name: year
        description: '{{ doc("year") }}'
        data_type: integer
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: programme_cost
        description: '{{ doc("programme_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: cost_saved
        description: >-
          The payer's undiscounted savings in the year, in the row's currency and price year.
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: discounted_programme_cost
        description: '{{ doc("discounted_programme_cost") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: discounted_cost_saved
        description: '{{ doc("discounted_cost_saved") }}'
        data_type: double
        constraints: [{type: not_null, warn_unsupported: false}]
      - name: discounted_qalys
        description: >-
          Discounted QALYs gained in the year. The figure repeats for each payer, so never sum it
          over payers.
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
